// A gradient fill or stroke. CSS can move only the colours of a gradient and its transform, so all that moves in
// one is expressed through those.
import { clamp, lerp, round } from "keyspring/studio"
import { degrees, radians } from "../../figures/affine.ts"
import { distance, type Vector } from "../../figures/cubic.ts"
import { figure, type Figure } from "../../figures/figure.ts"
import { constant, derive, isConstant, samplesOf, type Varying } from "../../figures/varying.ts"
import { animate, COLOR, keyframesOf, listKind, OPACITY } from "./animate.ts"
import { fieldsIn, numberIn, type Fields } from "./fields.ts"
import { readNumber, readPart, readProperty, readVector } from "./property.ts"
import { noteOn, type Scope } from "./scope.ts"

/** Each stop is its offset, and then its levels. */
interface Ramp {
  colors: number[][]
  alphas: number[][]
}

const RADIAL = 2

/** Stops that slide are replaced by this many even steps, whose colours change instead. */
const EVEN_STEPS = 32

function inRows(numbers: number[], width: number): number[][] {
  const length = Math.floor(numbers.length / width)
  return Array.from({ length }, (_, row) => numbers.slice(row * width, (row + 1) * width))
}

/** The levels at `offset`. Where two stops share it, `isSecond` asks for those of the later. */
function levelsAt(stops: number[][], offset: number, isSecond: boolean): number[] | undefined {
  const next = stops.findIndex(([place]) => (isSecond ? place > offset : place >= offset))
  if (next <= 0) return stops.at(next)?.slice(1)
  const [[start, ...from], [end, ...to]] = [stops[next - 1], stops[next]]
  return from.map((level, index) => lerp(level, to[index], (offset - start) / (end - start)))
}

/** The offsets of all colour and alpha stops. One that is a hard edge comes twice. */
function offsetsOf({ colors, alphas }: Ramp): number[] {
  const lists = [colors, alphas].map((stops) => stops.map(([offset]) => offset))
  const edges = lists.flatMap((offsets) => offsets.filter((offset, index) => offset === offsets[index - 1]))
  return [...new Set(lists.flat()), ...new Set(edges)].sort((a, b) => a - b)
}

function readStops(item: Fields, scope: Scope): Figure[] {
  const fields = fieldsIn(item, "g")
  const numbers = readProperty(fields, "k", scope)?.value ?? constant([])
  const ramp = derive([numbers], (all): Ramp => {
    const length = 4 * numberIn(fields, "p", Math.floor(all.length / 4))
    return { colors: inRows(all.slice(0, length), 4), alphas: inRows(all.slice(length), 2) }
  })
  const [first, ...later] = samplesOf(ramp).map(offsetsOf)
  const slides = later.some((offsets) => `${offsets}` !== `${first}`)
  const offsets = slides ? Array.from({ length: EVEN_STEPS + 1 }, (_, step) => step / EVEN_STEPS) : first
  scope.file.spend("numbers", offsets.length * first.length)
  return offsets.map((offset, index) => {
    const stop = figure("stop", { attributes: { offset: `${round(offset, 4)}` } })
    const isSecond = offset === offsets[index - 1]
    const color = derive([ramp], ({ colors }) => levelsAt(colors, offset, isSecond) ?? [0, 0, 0])
    const alpha = derive([ramp], ({ alphas }) => levelsAt(alphas, offset, isSecond)?.[0] ?? 1)
    animate(stop, "stopColor", color, COLOR, scope)
    animate(stop, "stopOpacity", alpha, OPACITY, scope)
    return stop
  })
}

/** The bright spot of a radial gradient that reaches from `start` to `end`. */
function focusOf(item: Fields, [start, end]: Vector[], scope: Scope): Record<string, number> {
  const highlight = derive([readPart(item, "h", scope), readNumber(item, "a", scope)], (...both) => both)
  if (!isConstant(highlight)) noteOn(scope, "the highlight of a gradient stands still")
  const [part, turn] = highlight.at(0)
  const angle = Math.atan2(end[1] - start[1], end[0] - start[0]) + radians(turn)
  const reach = clamp(part, -0.99, 0.99) * distance(start, end)
  return part ? { fx: start[0] + reach * Math.cos(angle), fy: start[1] + reach * Math.sin(angle) } : {}
}

/** The length of a gradient that its transform lays out. */
const UNIT = 100

/** Lays a gradient from the origin along x between two points that move. */
function addPlacement(gradient: Figure, ends: Varying<Vector[]>, scope: Scope): void {
  const numbers = derive([ends], ([start, end]) => {
    const angle = degrees(Math.atan2(end[1] - start[1], end[0] - start[0]))
    return [...start, angle, Math.max(distance(start, end), 0.01)]
  })
  const kind = listKind(
    scope.tolerance * 4,
    ([x, y, angle, length]) =>
      `translate(${x}px, ${y}px) rotate(${angle}deg) scale(${round(length / UNIT, 5)})`,
  )
  gradient.tracks.push({ property: "transform", keyframes: keyframesOf(numbers, kind, scope) })
}

/** Defines the gradient of `item`, and returns the paint that refers to it. */
export function readGradient(item: Fields, scope: Scope): string {
  const isRadial = numberIn(item, "t", 1) === RADIAL
  const ends = derive([readVector(item, "s", scope), readVector(item, "e", scope)], (...both) => both)
  const [start, end] = isConstant(ends) ? ends.at(0) : [0, UNIT].map((x) => [x, 0])
  const geometry = isRadial
    ? { cx: start[0], cy: start[1], r: distance(start, end), ...focusOf(item, [start, end], scope) }
    : { x1: start[0], y1: start[1], x2: end[0], y2: end[1] }
  const attributes = Object.entries(geometry).map(([name, value]) => [name, `${round(value, 3)}`])
  const gradient = figure(isRadial ? "radialGradient" : "linearGradient", {
    attributes: { gradientUnits: "userSpaceOnUse", ...Object.fromEntries(attributes) },
    children: readStops(item, scope),
  })
  if (!isConstant(ends)) addPlacement(gradient, ends, scope)
  return scope.file.define(gradient)
}
