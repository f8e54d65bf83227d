// Turns the tweens of a box, which are in CSS's own terms, into those that a document holds.
import type { Keyframe } from "keyspring"
import { camelCase } from "../../names.ts"
import type { Report } from "../draft.ts"
import type { Tween } from "../tweens.ts"
import { splitValue } from "../values.ts"
import type { BoxStyle } from "./box-style.ts"
import { joinSides, SIDE_GROUPS } from "./longhands.ts"

export const TRANSFORMS = ["transform", "translate", "rotate", "scale"]

/** All that must be alike for tweens to be one. */
function timingKey({ start, duration, plays, alternate, keyframes }: Tween): string {
  return JSON.stringify([
    start,
    duration,
    plays,
    alternate,
    keyframes.map(({ time, ease, value }) => [time, ease, value === null]),
  ])
}

/** Four sides that move in step become their shorthand, which is one row of the timeline. */
function joinSideTweens(given: Tween[]): Tween[] {
  let tweens = given
  for (const [shorthand, longhands] of SIDE_GROUPS) {
    const sides = longhands.map((longhand) => tweens.filter(({ property }) => property === longhand))
    const [first, ...others] = sides.map((side) => side.map(timingKey).join())
    if (!first || others.some((key) => key !== first)) continue
    const joined = sides[0].map((tween, place) => ({
      ...tween,
      property: shorthand,
      keyframes: tween.keyframes.map((keyframe, index): Keyframe => {
        const values = sides.map((side) => `${side[place].keyframes[index].value}`)
        return keyframe.value === null ? keyframe : { ...keyframe, value: joinSides(values) }
      }),
    }))
    tweens = [...tweens.filter(({ property }) => !longhands.includes(property)), ...joined]
  }
  return tweens
}

/** A shorthand in a keyframe sets many longhands, and most of them to what they are anyway. */
function withoutIdle(tweens: Tween[], style: BoxStyle): Tween[] {
  const ownValue = (property: string): string | null => {
    const sides = SIDE_GROUPS.get(property)?.map((side) => `${style.resolve(side, style.value(side))}`)
    return sides ? joinSides(sides) : style.resolve(property, style.value(property))
  }
  const moves = ({ property, keyframes }: Tween): boolean =>
    keyframes.some(({ value }) => value !== null && value !== ownValue(property))
  const moving = new Set(tweens.filter(moves).map(({ property }) => property))
  return tweens.filter(({ property }) => moving.has(property))
}

/** `x` and `y` of SVG share their names with channels, so they move the shape by how far they are from their own. */
function asShift(tween: Tween, style: BoxStyle, note: Report): Tween[] {
  const own = parseFloat(style.value(tween.property) ?? "0")
  const isPlain = tween.keyframes.every(({ value }) => /^([-+\d.e]+(px)?|null)$/.test(`${value}`))
  if (!isPlain || !/^(rect|image|use|text|svg|foreignObject)$/.test(style.box.element.name)) {
    note(tween.line, `This animation of ${tween.property} cannot be a track, and is left out`)
    return []
  }
  const keyframes = tween.keyframes.map((key) => ({
    ...key,
    value: key.value === null ? null : parseFloat(`${key.value}`) - own,
  }))
  if (!/^(none|translate\([^)]*\))$/.test(style.value("transform")!))
    note(tween.line, `${tween.property} now moves the shape outside its own transform`)
  return [{ ...tween, keyframes }]
}

/** The keyframes of `translate` with the same axes in each, since a spring needs like numbers at both ends. */
function withEveryAxis(keyframes: Keyframe[]): Keyframe[] {
  const axes = keyframes.map(({ value }) => (value === "none" ? [] : splitValue(`${value}`, " ")))
  const length = Math.max(2, ...axes.map((given) => given.length))
  return keyframes.map((key, index) => {
    const value = Array.from({ length }, (_, axis) => axes[index][axis] ?? "0px").join(" ")
    return key.value === null ? key : { ...key, value }
  })
}

/** Whether the page gives the box a transform of any kind in one of `styles`. */
export function hasOwnTransform(styles: BoxStyle[]): boolean {
  return styles.some((style) => TRANSFORMS.some((property) => style.value(property) !== "none"))
}

/**
 * `tweens` on the part `layer`. With `isWhole`, a transform stays one track, which takes the place of the
 * page's own transform as the original did; channels would add to it.
 */
export function toPartTweens(tweens: Tween[], style: BoxStyle, isWhole: boolean, note: Report): Tween[] {
  const shifts = tweens.some(({ property }) => /^[xy]$/.test(property))
  return joinSideTweens(tweens).flatMap((tween) => {
    if (/^[xy]$/.test(tween.property)) return asShift(tween, style, note)
    if (tween.property === "rotate" && tween.keyframes.some(({ value }) => /^[xyz\d. ]+ /.test(`${value}`))) {
      note(tween.line, "A rotate about another axis is left out. Write it as a transform")
      return []
    }
    // `scale` and `rotate` are channels by their very names.
    const stays = (isWhole || shifts) && /^(transform|translate)$/.test(tween.property)
    const keyframes = tween.property === "translate" ? withEveryAxis(tween.keyframes) : tween.keyframes
    return { ...tween, property: camelCase(tween.property), keyframes, isWhole: stays }
  })
}

/** The tweens of an animation, less those that change nothing. */
export function tidyAnimation(tweens: Tween[], style: BoxStyle): Tween[] {
  return withoutIdle(joinSideTweens(tweens), style)
}
