/** A moment of a signal that has any number of dimensions. */
export interface Reading {
  time: number
  values: number[]
}

/** Close enough to a corner to stand for "just before it", in seconds or in progress. */
export const INSTANT = 1e-7

/** Dense sampling stops refining here, so that no signal can make it hang. */
const MOST_SAMPLES = 60_000

/** Beyond this many points the tolerance gives way, so that no signal can emit megabytes. */
const MOST_POINTS = 4000

/**
 * Samples `signal` until straight lines between the samples follow it within `tolerance`.
 * Both sides of each corner are sampled, so that a jump becomes two points at one time.
 */
function sampleDensely(signal: (time: number) => number[], corners: number[], tolerance: number): Reading[] {
  const points: Reading[] = []
  const at = (time: number): Reading => ({ time, values: signal(time) })
  const refine = (from: Reading, to: Reading, depth: number, doubt: number): void => {
    const middle = at((from.time + to.time) / 2)
    // An S-shaped piece passes through the middle of its chord. So the first halvings are unconditional, and a
    // piece that strays far less than a quarter as much as the one that it is half of is not believed.
    let stray = doubt
    for (let slot = 0; slot < middle.values.length; slot++)
      stray = Math.max(stray, Math.abs(middle.values[slot] - (from.values[slot] + to.values[slot]) / 2))
    if (depth < 2 || (stray > tolerance && depth < 16 && points.length < MOST_SAMPLES)) {
      refine(from, middle, depth + 1, stray / 8)
      refine(middle, to, depth + 1, stray / 8)
    } else points.push(middle, to)
  }
  corners.forEach((time, index) => {
    const start = at(time)
    const before = points.at(-1)
    if (before?.values.every((value, slot) => Math.abs(value - start.values[slot]) < tolerance)) points.pop()
    points.push(start)
    const next = corners[index + 1]
    if (next !== undefined) refine(start, { time: next, values: signal(next - INSTANT) }, 0, 0)
  })
  return points
}

/** Keeps the fewest points that it can: from each, the furthest whose chord passes near all those between. */
function simplify(points: Reading[], tolerance: number): Reading[] {
  const kept = [points[0]]
  for (let anchor = 0; anchor < points.length - 1;) {
    const from = points[anchor]
    const lowest = from.values.map(() => -Infinity)
    const highest = from.values.map(() => Infinity)
    let reach = anchor + 1
    for (let index = reach, open = true; open && index < points.length; index++) {
      const span = points[index].time - from.time
      if (!span) break
      let fits = true
      for (let slot = 0; slot < lowest.length; slot++) {
        const slope = (points[index].values[slot] - from.values[slot]) / span
        fits &&= slope >= lowest[slot] && slope <= highest[slot]
        lowest[slot] = Math.max(lowest[slot], slope - tolerance / span)
        highest[slot] = Math.min(highest[slot], slope + tolerance / span)
        open &&= lowest[slot] <= highest[slot]
      }
      if (fits) reach = index
    }
    kept.push(points[(anchor = reach)])
  }
  return kept
}

/**
 * A polyline that stays within `tolerance` of `signal` from the earliest of `corners` to the latest.
 * `corners` must hold every jump, and lie close enough that the signal cannot swing unseen between two.
 */
export function fitPolyline(
  signal: (time: number) => number[],
  corners: number[],
  tolerance: number,
): Reading[] {
  const sorted = corners
    .sort((a, b) => a - b)
    .filter((time, index) => !(corners[index + 1] - time < 2 * INSTANT))
  const dense = sampleDensely(signal, sorted, tolerance / 4)
  for (let slack = tolerance * 0.85; ; slack *= 4) {
    const points = simplify(dense, slack)
    if (points.length <= MOST_POINTS + sorted.length * 2) return points
  }
}
