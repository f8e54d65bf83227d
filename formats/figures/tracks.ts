// A document's tracks as varying values.
import type { Ease, Track, Value } from "keyspring"
import { sampleTrack, solveDocumentTrack, splitEasing } from "keyspring/studio"
import { LINEAR, type Bezier } from "./bezier.ts"
import type { Key, Mixable } from "./fit.ts"
import { constant, type Stretch, type Varying } from "./varying.ts"

type Keyed = Pick<Track, "property" | "keyframes">

/** `ease` as a cubic one, if it is one. */
function bezierOf(ease: Ease = "linear"): Bezier | undefined {
  if (typeof ease !== "string") return
  if (ease === "linear") return LINEAR
  const [name, numbers] = splitEasing(ease)
  const [x1, y1, x2, y2] = numbers.map(Number)
  return name === "cubic-bezier" ? [x1, y1, x2, y2] : undefined
}

/** The times at which an ease of `steps()` jumps. */
function stepTimes(ease: Ease | undefined, start: number, end: number): number[] {
  const [name, [count, position = ""] = []] = typeof ease === "string" ? splitEasing(ease) : []
  const length = name === "steps" && !/both|none/.test(position) ? Math.min(Number(count), 1000) : 0
  return Array.from({ length }, (_, step) => start + ((end - start) * step) / length)
}

/** What `track` shows at each moment of one play. `own` is the value that a key of `null` stands for. */
export function playTrack(track: Keyed, own?: Value): Varying<Value | undefined> {
  const solved = solveDocumentTrack({ layer: "", ...track }, own)
  const at = (time: number): Value | undefined => sampleTrack(solved, time) ?? undefined
  const stretches = solved.segments.flatMap(({ index, start, end, fade }): Stretch[] => {
    const { ease } = track.keyframes[index]
    const bezier = bezierOf(ease)
    const jumps = stepTimes(ease, start, end).map((time) => ({ start: time, end: time }))
    return [{ start, end: Math.max(end, fade), eases: bezier && [bezier] }, ...jumps]
  })
  return stretches.length ? { at, stretches } : constant(at(0))
}

/** The keys of a track that needs no fitting, since each of its eases is a cubic one or a hold. */
export function cubicKeysOf(track: Keyed, own?: Value): Key<Value>[] | undefined {
  const eases = track.keyframes.map(({ ease }) => (ease === "step-end" ? "hold" : bezierOf(ease)))
  if (eases.includes(undefined)) return
  const { keyframes } = solveDocumentTrack({ layer: "", ...track }, own)
  return keyframes.map(({ time, value }, index) => ({ time, value, ease: eases[index] }))
}

const NUMBER = /(?<![\w#.])-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/g
const PATH_NUMBER = /-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/g

/** Any text as its numbers, and as what is left without them. */
export function mixableText(value: Value | undefined): Mixable {
  const text = `${value}`
  const pattern = /^(path\(["'])?m[\s\d.-]/i.test(text) ? PATH_NUMBER : NUMBER
  return {
    numbers: text.match(pattern)?.map(Number) ?? [],
    form: text.replace(pattern, "").replace(/[\s,]/g, ""),
  }
}
