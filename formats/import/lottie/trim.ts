// A trim shows only a part of each path. A plain stroke gets the trim channels; for anything else the path is cut.
import { clamp } from "keyspring/studio"
import { measureCubic, sliceCubic, type Cubic, type MeasuredCubic } from "../../figures/cubic.ts"
import { contourOf, curvesOf, type Contour, type Outline } from "../../figures/outline.ts"
import { constant, derive, isConstant, samplesOf, type Varying } from "../../figures/varying.ts"
import { numberIn, type Fields } from "./fields.ts"
import { readNumber, readPart } from "./property.ts"
import type { Scope } from "./scope.ts"

/** As parts of the path's length. */
export interface Trim {
  trimStart: Varying<number>
  trimEnd: Varying<number>
  trimOffset: Varying<number>
}

/** A path on its way through the modifiers. */
export interface Shape {
  name: string
  outline: Varying<Outline>
  /** Set if the last modifier was a trim that the channels can play, with the path as it was before. */
  whole?: Trim & { outline: Varying<Outline> }
  /** It has been cut, so it may have any number of contours. */
  isCut?: boolean
}

/** Two distances along a path. */
type Range = [from: number, to: number]

const measurements = new WeakMap<Contour, MeasuredCubic[]>()

function measure(contour: Contour): MeasuredCubic[] {
  if (!measurements.has(contour)) measurements.set(contour, curvesOf(contour).map(measureCubic))
  return measurements.get(contour)!
}

function lengthOf(outline: Outline): number {
  return outline.flatMap(measure).reduce((sum, { length }) => sum + length, 0)
}

function cutCurves(contour: Contour, [from, to]: Range): Cubic[] {
  let start = 0
  return measure(contour).flatMap(({ curve, length, parameterAt }) => {
    const [first, last] = [Math.max(from - start, 0), Math.min(to - start, length)]
    start += length
    return last - first > 1e-6 ? [sliceCubic(curve, parameterAt(first), parameterAt(last))] : []
  })
}

/** What `ranges` leave of `outline`, which starts at the distance `origin`. */
function cutOutline(outline: Outline, ranges: Range[], origin: number): Outline {
  let start = origin
  return outline.flatMap((contour) => {
    const length = lengthOf([contour])
    const own = ranges.map(([from, to]): Range => [from - start, to - start])
    start += length
    if (own.some(([from, to]) => from <= 1e-6 && to >= length - 1e-6)) return contour
    const pieces = own.map((range) => cutCurves(contour, range)).filter((curves) => curves.length)
    // On a closed path, a trim that wraps goes through the start without a break.
    return (contour.isClosed && pieces.length ? [pieces.flat()] : pieces).map((curves) =>
      contourOf(curves, false),
    )
  })
}

/** The one or two ranges that a trim shows of a path of `length`. */
function rangesOf(start: number, end: number, offset: number, length: number): Range[] {
  const span = Math.abs(end - start)
  if (span >= 1) return [[0, length]]
  const shifted = Math.min(start, end) + offset
  const from = shifted - Math.floor(shifted)
  const shown: Range = [from * length, Math.min(from + span, 1) * length]
  return from + span > 1 ? [shown, [0, (from + span - 1) * length]] : [shown]
}

function readTrim(item: Fields, scope: Scope): Trim {
  const [start, end] = [readPart(item, "s", scope), readPart(item, "e", scope, 1)].map((value) =>
    derive([value], (part) => clamp(part, 0, 1)),
  )
  return {
    trimStart: start,
    trimEnd: end,
    trimOffset: derive([readNumber(item, "o", scope)], (angle) => angle / 360),
  }
}

/** Where a shape starts among those that are trimmed as one, its own length, and the length of them all. */
type Share = [origin: number, length: number, total: number]

function sharesOf(shapes: Shape[]): Varying<Share>[] {
  const lengths = shapes.map(({ outline }) => derive([outline], lengthOf))
  const starts = derive(lengths, (...all) => {
    const sums = [0]
    for (const length of all) sums.push(sums.at(-1)! + length)
    return sums
  })
  return shapes.map((_, index) =>
    derive([starts], (sums): Share => [sums[index], sums[index + 1] - sums[index], sums.at(-1)!]),
  )
}

/** The trim of one shape that plays its share of a trim over several. With an offset it could need two ranges. */
function trimOfShare(trim: Trim, share: Varying<Share>): Trim | undefined {
  if (samplesOf(trim.trimOffset).some((turns) => turns % 1)) return
  const own = (value: Varying<number>): Varying<number> =>
    derive([value, share], (part, [origin, length, total]) =>
      clamp((part * total - origin) / (length || 1), 0, 1),
    )
  return { trimStart: own(trim.trimStart), trimEnd: own(trim.trimEnd), trimOffset: constant(0) }
}

const ONE_AFTER_ANOTHER = 2

/** Applies the trim `item` to each of `shapes`. */
export function applyTrim(item: Fields, shapes: Shape[], scope: Scope): void {
  const trim = readTrim(item, scope)
  const span = derive([trim.trimStart, trim.trimEnd], (start, end) => Math.abs(end - start))
  if (isConstant(span) && span.at(0) === 1) return
  const settings = derive([trim.trimStart, trim.trimEnd, trim.trimOffset], (...numbers) => numbers)
  const isJoint = numberIn(item, "m", 1) === ONE_AFTER_ANOTHER && shapes.length > 1
  const shares = isJoint ? sharesOf(shapes) : shapes.flatMap((shape) => sharesOf([shape]))

  shapes.forEach((shape, index) => {
    const { outline, isCut } = shape
    shape.outline = derive([outline, settings, shares[index]], (whole, numbers, [origin, , total]) =>
      cutOutline(whole, rangesOf(...numbers, total), origin),
    )
    shape.isCut = true
    const isOneContour = !isCut || (isConstant(outline) && outline.at(0).length === 1)
    const own = isJoint ? trimOfShare(trim, shares[index]) : trim
    shape.whole = own && isOneContour && !isConstant(shape.outline) ? { ...own, outline } : undefined
  })
}
