// The group that a block's own transforms and tracks move. SVG knows no box, so whatever CSS reckons from the size of
// one is put in pixels.
import type { Value } from "keyspring"
import { round } from "keyspring/studio"
import type { FigureTrack } from "../../figures/figure.ts"
import { splitValue } from "../../import/values.ts"
import { camelCase } from "../../names.ts"
import type { Style } from "../../scene/style.ts"
import { positionOf, type Look } from "./look.ts"

const AXES: Record<string, number | undefined> = { x: 0, translateX: 0, y: 1, translateY: 1 }

const GROUP_STYLES = [
  "translate",
  "rotate",
  "scale",
  "transform",
  "opacity",
  "filter",
  "visibility",
  "mix-blend-mode",
  "isolation",
]

const TURNING = /^(rotate|scale|skew|transform$|along$|perspective$)/

function percentsOf(text: string, whole: number): string {
  return text.replace(/(\d*\.?\d+)%/g, (_, amount: string) => `${round((+amount * whole) / 100, 3)}px`)
}

/** A value of `property` with its percentages of `size` in pixels. */
export function inPixels(property: string, value: Value, size: number[]): Value {
  if (typeof value !== "string" || !value.includes("%")) return value
  const byAxis = (list: string, separator: " " | ",", first = 0): string =>
    splitValue(list, separator)
      .map((part, index) => percentsOf(part, size[first + index] ?? 0))
      .join(separator)
  if (Object.hasOwn(AXES, property)) return percentsOf(value, size[AXES[property]!])
  if (property === "translate") return byAxis(value, " ")
  if (property !== "transform") return value
  return value.replace(
    /(translate(Y?)\w*)\(((?:[^()]|\([^()]*\))*)\)/g,
    (_, name: string, isDown: string, list: string) => `${name}(${byAxis(list, ",", isDown ? 1 : 0)})`,
  )
}

export function tracksInPixels(tracks: FigureTrack[], size: number[]): FigureTrack[] {
  return tracks.map((track) => ({
    ...track,
    keyframes: track.keyframes.map((key) => ({
      ...key,
      value: key.value === null ? null : inPixels(track.property, key.value, size),
    })),
  }))
}

/** The style of the group of a box of `size` that `tracks` move. `corner` is where the box lies in the group. */
export function groupStyle(look: Look, tracks: FigureTrack[], size: number[], corner = [0, 0]): Style {
  const given = GROUP_STYLES.filter((name) => look[name] !== undefined && look[name] !== "none")
  const style = Object.fromEntries(given.map((name) => [camelCase(name), inPixels(name, look[name]!, size)]))
  if (![...given, ...tracks.map(({ property }) => property)].some((name) => TURNING.test(name))) return style
  const origin = positionOf(splitValue(look["transform-origin"] ?? "", " "), size)
  return {
    ...style,
    transformOrigin: origin.map((each, axis) => `${round(each + corner[axis], 2)}px`).join(" "),
  }
}
