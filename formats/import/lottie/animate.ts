// Gives a figure a varying value: as its style if the value stays the same, and else as a track.
import type { Value } from "keyspring"
import { clamp, round } from "keyspring/studio"
import { onClock } from "../../figures/clock.ts"
import type { Figure, FigureTrack } from "../../figures/figure.ts"
import { fitKeys, type FitOptions } from "../../figures/fit.ts"
import { toHex } from "../../figures/hex.ts"
import { toKeyframes } from "../../figures/keyframes.ts"
import { alike } from "../../figures/alike.ts"
import { mixableOutline, writeOutlines, type Outline } from "../../figures/outline.ts"
import type { Varying } from "../../figures/varying.ts"
import { Damage } from "./fields.ts"
import type { Scope } from "./scope.ts"

/** How one kind of value is compared and written. */
export interface Kind<Given> extends Pick<FitOptions<Given>, "mixable" | "tolerance"> {
  write(values: Given[]): Value[]
}

/** The decimals that keep a number well within `tolerance`. */
export function digitsFor(tolerance: number): number {
  return clamp(Math.ceil(-Math.log10(tolerance) + 0.5), 2, 6)
}

export function numberKind(tolerance: number): Kind<number> {
  return {
    tolerance,
    mixable: (value) => ({ numbers: [value] }),
    write: (values) => values.map((value) => round(value, digitsFor(tolerance))),
  }
}

/** Numbers that `write` makes into one piece of CSS. */
export function listKind(tolerance: number, write: (numbers: number[]) => string): Kind<number[]> {
  return {
    tolerance,
    mixable: (numbers) => ({ numbers }),
    write: (lists) => lists.map((numbers) => write(numbers.map((each) => round(each, digitsFor(tolerance))))),
  }
}

export const OPACITY = numberKind(0.004)
export const ANGLE = numberKind(0.05)
export const RATIO = numberKind(0.001)

export const COLOR = listKind(0.004, toHex)

export function outlineKind({ tolerance }: Scope): Kind<Outline> {
  return {
    tolerance,
    mixable: mixableOutline,
    write: (outlines) => writeOutlines(alike(outlines), digitsFor(tolerance)),
  }
}

/** The keyframes that play `value` in the clip. There is one if it does not change there. */
export function keyframesOf<Given>(
  value: Varying<Given>,
  kind: Kind<Given>,
  { file, clock }: Scope,
): FigureTrack["keyframes"] {
  const mixable: typeof kind.mixable = (given) => {
    const read = kind.mixable(given)
    file.spend("numbers", read.numbers.length + 20)
    if (!read.numbers.every(Number.isFinite)) throw new Damage("A value is too large to be drawn")
    return read
  }
  const options = { ...kind, mixable, duration: file.duration, frame: 1 / file.frameRate }
  const keys = fitKeys(onClock(value, clock), options)
  if (keys.length > 1) file.spend("keyframes", keys.length)
  else mixable(keys[0].value)
  return toKeyframes(keys, kind.write(keys.map((key) => key.value)))
}

/** What a property is if nothing sets it. */
const INITIAL: Record<string, Value | undefined> = {
  opacity: 1,
  fillOpacity: 1,
  strokeOpacity: 1,
  stopOpacity: 1,
  strokeDashoffset: 0,
}

export function animate<Given>(
  target: Figure,
  property: string,
  value: Varying<Given>,
  kind: Kind<Given>,
  scope: Scope,
): void {
  const keyframes = keyframesOf(value, kind, scope)
  const first = keyframes[0].value!
  const moves = keyframes.length > 1
  if (moves) target.tracks.push({ property, keyframes })
  if (property === "d") target.attributes.d = `${first}`
  // An opacity in the style would hide the layer wherever its clip does not play.
  else if (first !== INITIAL[property] && !(moves && property in INITIAL)) target.style[property] = first
}
