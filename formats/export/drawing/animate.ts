// Figures that are drawn afresh for each moment, as figures with tracks.
import type { Value } from "keyspring"
import { round } from "keyspring/studio"
import type { Figure } from "../../figures/figure.ts"
import { fitKeys, type Mixable } from "../../figures/fit.ts"
import { toKeyframes } from "../../figures/keyframes.ts"
import { mixableText } from "../../figures/tracks.ts"
import { isConstant, type Varying } from "../../figures/varying.ts"
import { colorOf } from "./look.ts"

export const FRAME_RATE = 60

/** The clip that the tracks will belong to. */
export interface ClipSpan {
  clip: number
  duration: number
}

const COLOR = /^(fill|stroke|stopColor)$/

function toleranceOf(property: string): number {
  if (COLOR.test(property)) return 0.005
  return /opacity|^offset$|^strokeDash/i.test(property) ? 0.002 : 0.12
}

function mixableAs(property: string, value: Value): Mixable {
  const color = COLOR.test(property) && colorOf(`${value}`)
  return color ? { numbers: color } : mixableText(value)
}

/** The values that nothing needs to say. */
const INITIAL: Record<string, Value | undefined> = {
  fillOpacity: 1,
  strokeOpacity: 1,
  stopOpacity: 1,
  transform: "translate(0px, 0px)",
}

function addTracks(target: Figure, drawn: Varying<Figure | undefined>, { clip, duration }: ClipSpan): void {
  for (const holder of ["attributes", "style"] as const) {
    for (const [property, first] of Object.entries(target[holder])) {
      const at = (time: number): Value => drawn.at(time)?.[holder][property] ?? first
      const keys = fitKeys(
        { at, stretches: drawn.stretches },
        {
          mixable: (value) => mixableAs(property, value),
          tolerance: toleranceOf(property),
          // A jump at the very end of a clip is part of it.
          duration: duration + 1e-6,
          frame: 1 / FRAME_RATE,
        },
      )
      const values = keys.map(({ value }) => (typeof value === "number" ? round(value, 4) : value))
      const isAttribute = holder === "attributes" && property !== "d"
      if (keys.length > 1)
        target.tracks.push({ property, clip, isAttribute, keyframes: toKeyframes(keys, values) })
      else if (holder === "style" && first === INITIAL[property]) delete target.style[property]
    }
  }
}

function animateEach(drawn: Varying<Figure[]>, span: ClipSpan): Figure[] {
  return drawn.at(0).map((first, index) => {
    const own = { ...drawn, at: (time: number): Figure | undefined => drawn.at(time)[index] }
    const children = animateEach({ ...drawn, at: (time) => own.at(time)?.children ?? [] }, span)
    const animated = { ...first, style: { ...first.style }, tracks: [...first.tracks], children }
    addTracks(animated, own, span)
    return animated
  })
}

/** Each value that differs between moments becomes a track. `drawn` must have the same figures at all of them. */
export function animateFigures(drawn: Varying<Figure[]>, span: ClipSpan): Figure[] {
  return animateEach(isConstant(drawn) ? drawn : remembered(drawn), span)
}

/** `varying`, worked out once for each moment that is asked for. */
export function remembered<Each>({ at, stretches }: Varying<Each>): Varying<Each> {
  const known = new Map<number, Each>()
  const recall = (time: number): Each => {
    if (!known.has(time)) known.set(time, at(time))
    return known.get(time)!
  }
  return { at: recall, stretches }
}
