import type { Keyframe } from "keyspring"
import { cssPropertyOf } from "keyspring/studio"
import { CHANNEL_VARIABLE_PREFIX } from "../export/conventions.ts"
import { groupBy } from "../group-by.ts"
import { splitTransform } from "./transform.ts"
import type { Tween } from "./tweens.ts"
import { splitValue, toValue } from "./values.ts"

/** `translate: 1px 2px` and `scale: 1 2` as the transform functions that they stand for. */
function asFunctions({ property, keyframes }: Tween): Keyframe[] | undefined {
  const parts = keyframes.map(({ value }) =>
    value === null || value === "none" ? [] : splitValue(`${value}`, " "),
  )
  const isPair = property === "translate" || (property === "scale" && parts.some(({ length }) => length > 1))
  // A third length moves an element outside its own perspective, as no channel does.
  if (!isPair || parts.some(([, , depth]) => depth && toValue("z", depth) !== +(property === "scale"))) return
  return keyframes.map((keyframe, index) => ({
    ...keyframe,
    value: parts[index].length ? `${property}(${parts[index].slice(0, 2).join(", ")})` : null,
  }))
}

function split(tween: Tween, neighbours: Tween[]): Map<string, Keyframe[]> | undefined {
  if (tween.isWhole) return
  if (tween.property !== "transform") {
    const functions = asFunctions(tween)
    return functions && splitTransform(functions)
  }
  const channels = splitTransform(tween.keyframes)
  const others = neighbours
    .filter((other) => other !== tween && !other.stagger === !tween.stagger)
    .map(({ property }) => cssPropertyOf(property))
  if (!channels || others.includes("transform")) return
  // `transform` applies after `translate`, `rotate` and `scale`, so its parts must not overtake them.
  const overtakes = [...channels.keys()].some((channel) => cssPropertyOf(channel) !== "transform")
  return overtakes && others.some((other) => /^(translate|rotate|scale)$/.test(other)) ? undefined : channels
}

/** Tidies the values of `tweens`, and splits their transforms into channels wherever that plays the same. */
export function toChannels(tweens: Tween[]): Tween[] {
  const tidied = tweens.map((tween) => {
    const property = tween.property.replace(CHANNEL_VARIABLE_PREFIX, "")
    const keyframes = tween.keyframes.map((keyframe) => {
      const value = keyframe.value === null ? null : toValue(property, keyframe.value)
      return {
        ...keyframe,
        value: value === "none" && /^(rotate|scale)$/.test(property) ? +(property === "scale") : value,
      }
    })
    return { ...tween, property, keyframes }
  })
  const byLayer = groupBy(tidied, ({ layer }) => layer)
  return tidied.flatMap((tween) => {
    const channels = split(tween, byLayer.get(tween.layer)!)
    return channels
      ? [...channels].map(([property, keyframes]) => ({ ...tween, property, keyframes }))
      : tween
  })
}
