// What cuts a stroke into pieces: the trims, `pathLength` and dashes.
import { clamp, restOf, TRIMS } from "keyspring/studio"
import type { Outline } from "../../figures/outline.ts"
import { constant, derive, type Varying } from "../../figures/varying.ts"
import {
  inheritedValue,
  lengthOf,
  numberOf,
  trackOf,
  trackValue,
  type Context,
  type Json,
} from "./context.ts"
import { contourLength } from "./geometry.ts"
import { scalar, slackOf, TOLERANCE } from "./properties.ts"

/** The start, the end and the offset, as parts of the length. */
export type Trim = Varying<number>[]

function channel(context: Context, name: string): Varying<number> {
  return derive([trackValue(context, name)], (value) => numberOf(value, Number(restOf(name))))
}

/** The part of its stroke that the figure shows, unless that is all of it or a pattern of dashes. */
export function trimOf(context: Context): Trim | undefined {
  if (TRIMS.some((name) => trackOf(context, name))) return TRIMS.map((name) => channel(context, name))
  if (trackOf(context, "pathSpacing") || !trackOf(context, "pathLength")) return
  const [length, offset] = [channel(context, "pathLength"), channel(context, "pathOffset")]
  return [offset, derive([offset, length], (start, shown) => start + Math.max(shown, 0)), constant(0)]
}

/** The trim of one contour. A browser starts its dashes again on each, and measures them by the length of all. */
export function trimShape(
  [start, end, offset]: Trim,
  outline: Outline,
  place: number,
  context: Context,
): Json {
  const lengths = outline.map(contourLength)
  const total = lengths.reduce((sum, length) => sum + length, 0) || 1
  const share = total / (lengths[place] || total)
  const tolerance = Math.min((100 * slackOf(context) * share) / total, 0.5)
  const edge = (part: Varying<number>): Json =>
    scalar(
      derive([part], (value) => clamp(value * share, 0, 1) * 100),
      tolerance,
      context,
    )
  const angle = scalar(
    derive([offset], (turns) => turns * 360),
    Math.max(tolerance * 3.6, TOLERANCE.degrees),
    context,
  )
  return { ty: "tm", s: edge(start), e: edge(end), o: angle, m: 1 }
}

function patternOf(context: Context): { lengths: Varying<number[]>; offset: Varying<number>; unit?: number } {
  if (trackOf(context, "pathSpacing") || trackOf(context, "pathOffset")) {
    const lengths = derive(
      [channel(context, "pathLength"), channel(context, "pathSpacing")],
      (...both) => both,
    )
    return { lengths, offset: derive([channel(context, "pathOffset")], (start) => -start), unit: 1 }
  }
  const diagonal = Math.hypot(...context.viewport) / Math.SQRT2
  const lengths = derive([inheritedValue(context, "strokeDasharray")], (value = "none") =>
    value === "none" ? [] : `${value}`.split(/[\s,]+/).map((word) => lengthOf(word, diagonal)),
  )
  const offset = derive([inheritedValue(context, "strokeDashoffset")], (value) => lengthOf(value, diagonal))
  return { lengths, offset, unit: Number(context.figure.attributes.pathLength) || undefined }
}

/** The `d` of a Lottie stroke, unless the figure has no dashes. */
export function dashesOf(outline: Varying<Outline>, context: Context): Json[] | undefined {
  const { lengths, offset, unit } = patternOf(context)
  const { length: given } = lengths.at(0)
  if (!given) return
  const scale = unit
    ? derive(
        [outline],
        (contours) => contours.reduce((sum, contour) => sum + contourLength(contour), 0) / unit,
      )
    : constant(1)
  const write = (length: Varying<number>): Json =>
    scalar(
      derive([length, scale], (value, factor) => value * factor),
      slackOf(context),
      context,
    )
  // An odd list is played twice, with its dashes and gaps changing places.
  const dashes = Array.from({ length: given % 2 ? 2 * given : given }, (_, index) => ({
    n: index % 2 ? "g" : "d",
    nm: `${index % 2 ? "gap" : "dash"} ${Math.floor(index / 2) + 1}`,
    v: write(derive([lengths], (all) => Math.max(all[index % all.length] ?? 0, 0))),
  }))
  return [...dashes, { n: "o", nm: "offset", v: write(offset) }]
}
