// Motion hands transforms to the compositor as straight lines between samples. This works out whether those lines
// would stray from the stage by more than is promised, in which case the element is kept on the main thread.
import type { Layer } from "keyspring"
import { rowAt, type Segment, type SolvedTrack } from "keyspring/studio"

/** What is left of the promised half pixel, once a spring has been let rest. */
const TOLERANCE = 0.4

/** Motion's steps in seconds: along one spring, and where values are on different timing. It takes at most 50. */
const SAMPLING = { spring: 0.01, mixed: 0.032, most: 50 }

/** How far from its origin the engine reckons a point of a layer to be. */
const RECKONED_RADIUS = 500

const TRANSFORM = /^([xyz]|(scale|rotate|skew)[XY]?|perspective)$/

/** Motion plays these in one animation with the element's transform. */
const COMPANION = /^(opacity|filter|clipPath)$/

interface Sampled {
  track: SolvedTrack
  /** Motion is given its curves as they are, and not as a list of points. */
  isExact: boolean
  /** Two of its keyframes are at one time. Motion then samples all of the element, and smears the jump. */
  jumps: boolean
}

const timingOf = ({ start, gap, ease }: Segment): string =>
  JSON.stringify([start, ease, typeof ease === "object" && "stiffness" in ease ? 0 : gap])

/** The stretches of time in which some of `tracks` move otherwise than the others. */
function findClashes(tracks: SolvedTrack[]): [start: number, end: number][] {
  const moves = tracks.flatMap(({ segments }) => segments).sort((a, b) => a.start - b.start)
  const clashes: [number, number][] = []
  let running: Segment[] = []
  for (const move of moves) {
    running = running.filter(({ end }) => end > move.start + 1e-6).slice(-8)
    const rivals = running.filter(
      (other) => timingOf(other) !== timingOf(move) && (other.ease !== "linear" || move.ease !== "linear"),
    )
    // A curve that another one cuts into is sampled from end to end.
    for (const other of rivals) clashes.push([other.start, Math.max(other.end, move.end)])
    running.push(move)
  }
  return clashes
}

/** The most that a track strays from straight lines `step` seconds long, in the engine's pixels. */
function strayOf(track: SolvedTrack, [start, end]: [number, number], step: number): number {
  const slots = track.segments[0]?.mixer?.slots ?? []
  let worst = 0
  for (let time = start; time < end; time += step) {
    const [from, middle, to] = [0, 0.5, 1].map((part) => rowAt(track, time + part * step))
    slots.forEach(({ pixels }, slot) => {
      worst = Math.max(worst, pixels * Math.abs(middle[slot] - (from[slot] + to[slot]) / 2) || 0)
    })
  }
  return worst
}

/** How far a corner of the layer is from its origin, if the scene tells. */
function radiusOf({ style = {}, children }: Layer, tracks: SolvedTrack[]): number {
  const isOffCentre =
    "transformOrigin" in style || tracks.some(({ property }) => property === "transformOrigin")
  const radius = Math.hypot(+style.width, +style.height) / (isOffCentre ? 1 : 2)
  const overflows = children?.some((child) => +(child.style?.left ?? 0) < 0 || +(child.style?.top ?? 0) < 0)
  return radius && !overflows ? radius : RECKONED_RADIUS
}

function errorOf({ track, isExact }: Sampled, clashes: [number, number][]): number {
  const { spring, mixed, most } = SAMPLING
  const clashing = clashes.reduce((latest, [, end]) => Math.max(latest, end), 0) - (clashes[0]?.[0] ?? 0)
  const mixedErrors = clashes
    .slice(0, most)
    .map((span) => strayOf(track, span, Math.max(mixed, (2 * clashing) / most)))
  const springs = isExact ? track.segments.filter(({ ease }) => typeof ease === "object") : []
  // Motion lets a spring run on for somewhat longer than the engine does.
  const springErrors = springs
    .slice(0, most)
    .map(({ start, end }) => strayOf(track, [start, end], Math.max(spring, (1.3 * (end - start)) / most)))
  return Math.max(0, ...mixedErrors, ...springErrors)
}

/** Whether Motion must keep an element off the compositor to play `values` as the stage does. */
export function needsMainThread(values: Sampled[], layer: Layer | undefined): boolean {
  const moving = values.filter(({ track }) => track.segments.length)
  const transforms = moving.filter(({ track }) => TRANSFORM.test(track.property))
  if (!transforms.length) return false
  const companions = moving.filter(({ track }) => COMPANION.test(track.property))
  if ([...transforms, ...companions].some(({ jumps }) => jumps)) return true
  const clashes = findClashes([...transforms, ...companions].map(({ track }) => track))
  const radius = layer
    ? radiusOf(
        layer,
        values.map(({ track }) => track),
      )
    : RECKONED_RADIUS
  const moved = transforms.reduce((sum, value) => {
    const isShift = /^[xyz]$/.test(value.track.property)
    return sum + errorOf(value, clashes) * (isShift ? 1 : radius / RECKONED_RADIUS)
  }, 0)
  return moved > TOLERANCE || companions.some((value) => errorOf(value, clashes) > TOLERANCE)
}
