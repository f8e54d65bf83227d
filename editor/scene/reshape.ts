// What the pointer does to one contour. Each function returns a new one.
import { clamp, splitCurve } from "keyspring/studio"
import { curveOf, distanceOf, handlesOf, segmentsOf, shifted, type Anchor, type Contour } from "./contours.ts"
import type { Point } from "./point.ts"

export type Side = "entering" | "leaving"

/** A place on a contour: a segment, and the parameter of its curve from 0 to 1. */
export interface Spot {
  segment: number
  part: number
}

const NOWHERE: Point = { x: 0, y: 0 }

/** A segment is searched at this many places for the one that is nearest to the pointer. */
const SEARCH_STEPS = 200

/** Nearer to an end than this, a small drag would throw the handles far away. */
const LEAST_PART = 0.12

const lengthOf = (handle: Point): number => distanceOf(NOWHERE, handle)

function withAnchor(contour: Contour, index: number, changes: Partial<Anchor>): Contour {
  const place = index % contour.anchors.length
  return { ...contour, anchors: contour.anchors.with(place, { ...contour.anchors[place], ...changes }) }
}

export function moveAnchor(contour: Contour, index: number, by: Point): Contour {
  return withAnchor(contour, index, shifted(contour.anchors[index], by))
}

/** Whether the path runs through the anchor without a corner. */
export function isSmooth({ entering, leaving }: Anchor): boolean {
  if (!entering || !leaving) return false
  const cosine = (entering.x * leaving.x + entering.y * leaving.y) / (lengthOf(entering) * lengthOf(leaving))
  return cosine < -0.999
}

/** Moves a handle. On a smooth anchor the other handle turns with it, unless it is moved `alone`. */
export function moveHandle(contour: Contour, index: number, side: Side, by: Point, alone = false): Contour {
  const anchor = contour.anchors[index]
  const handle = shifted(anchor[side] ?? NOWHERE, by)
  const otherSide = side === "entering" ? "leaving" : "entering"
  if (alone || !isSmooth(anchor) || !lengthOf(handle)) return withAnchor(contour, index, { [side]: handle })
  const other = shifted(NOWHERE, handle, -lengthOf(anchor[otherSide]!) / lengthOf(handle))
  return withAnchor(contour, index, { [side]: handle, [otherSide]: other })
}

/** Moves the handles of a segment, so that its point at `spot` moves by `by`. */
export function bendSegment(contour: Contour, { segment, part: given }: Spot, by: Point): Contour {
  const [from, to] = segmentsOf(contour)[segment]
  const [, first, second] = curveOf(from, to).map(([x, y]) => ({ x, y }))
  const part = clamp(given, LEAST_PART, 1 - LEAST_PART)
  // Each handle moves as much as it weighs on that point, which is the least movement that gets the point there.
  const weights = [3 * (1 - part) ** 2 * part, 3 * (1 - part) * part ** 2]
  const [firstShare, secondShare] = weights.map((weight) => weight / (weights[0] ** 2 + weights[1] ** 2))
  const pull = (bent: Contour, index: number, side: Side, handle: Point): Contour => {
    const place = index % bent.anchors.length
    const anchor = bent.anchors[place]
    return moveHandle(bent, place, side, shifted(handle, shifted(anchor, anchor[side] ?? NOWHERE), -1))
  }
  const begun = pull(contour, segment, "leaving", shifted(first, by, firstShare))
  return pull(begun, segment + 1, "entering", shifted(second, by, secondShare))
}

export function nearestSpot(contour: Contour, point: Point): Spot & { distance: number } {
  let nearest = { segment: 0, part: 0, distance: Infinity }
  segmentsOf(contour).forEach(([from, to], segment) => {
    const curve = curveOf(from, to)
    for (let step = 0; step <= SEARCH_STEPS; step++) {
      const part = step / SEARCH_STEPS
      const [, [[x, y]]] = splitCurve(curve, part)
      const distance = distanceOf(point, { x, y })
      if (distance < nearest.distance) nearest = { segment, part, distance }
    }
  })
  return nearest
}

/** Adds an anchor after the first of the spot's segment. The outline stays as it is. */
export function insertAnchor(contour: Contour, { segment, part }: Spot): Contour {
  const [before, after] = splitCurve(curveOf(...segmentsOf(contour)[segment]), part)
  const [[leaving, entering], [onward, arriving]] = [handlesOf(before), handlesOf(after)]
  const added = { x: after[0][0], y: after[0][1], entering, leaving: onward }
  const { anchors } = withAnchor(withAnchor(contour, segment, { leaving }), segment + 1, {
    entering: arriving,
  })
  return { ...contour, anchors: anchors.toSpliced(segment + 1, 0, added) }
}

export function removeAnchor(contour: Contour, index: number): Contour {
  return { ...contour, anchors: contour.anchors.toSpliced(index, 1) }
}

/** Makes an anchor with handles a corner, and a corner smooth. */
export function convertAnchor(contour: Contour, index: number): Contour {
  const { anchors, isClosed } = contour
  const anchor = anchors[index]
  if (anchor.entering || anchor.leaving)
    return withAnchor(contour, index, { entering: undefined, leaving: undefined })
  const [before, after] = [index - 1, index + 1].map(
    (place) => (isClosed ? anchors.at(place % anchors.length) : anchors[place]) ?? anchor,
  )
  const direction = shifted(after, before, -1)
  const handleTo = (neighbour: Point, sign: number): Point | undefined =>
    neighbour === anchor
      ? undefined
      : shifted(NOWHERE, direction, (sign * distanceOf(anchor, neighbour)) / (3 * lengthOf(direction) || 1))
  return withAnchor(contour, index, { entering: handleTo(before, -1), leaving: handleTo(after, 1) })
}
