// Moves the edge of a shape outwards or inwards. Loops that this makes in a tight curve are not removed.
import { distance, headingOn, moved, sliceCubic, type Cubic, type Vector } from "../../figures/cubic.ts"
import { contourOf, curvesOf, reverseContour, type Contour } from "../../figures/outline.ts"

export interface Offset {
  amount: number
  /** Lottie's line join. */
  join: number
  miterLimit: number
}

const [MITER, ROUND] = [1, 2]

/** A piece of a curve this short is moved well enough by moving its ends. */
const PIECES = 4

const line = (from: Vector, to: Vector): Cubic => [from, from, to, to]
const isLine = ([start, first, second, end]: Cubic): boolean =>
  !distance(start, first) && !distance(second, end)

function offsetPiece(curve: Cubic, amount: number): Cubic {
  const [start, end] = [0, 1].map((t) => {
    const [x, y] = headingOn(curve, t)
    return moved(curve[t * 3], [y, -x], amount)
  })
  const growth = distance(start, end) / (distance(curve[0], curve[3]) || 1)
  const handle = (index: number, from: number): Vector => moved(curve[index], curve[from], -1)
  return [start, moved(start, handle(1, 0), growth), moved(end, handle(2, 3), growth), end]
}

function offsetCurve(curve: Cubic, amount: number): Cubic[] {
  if (isLine(curve)) return [offsetPiece(curve, amount)]
  return Array.from({ length: PIECES }, (_, piece) =>
    offsetPiece(sliceCubic(curve, piece / PIECES, (piece + 1) / PIECES), amount),
  )
}

/** The curves that lead from the end of `before` to the start of `after`. Where those cross, it shortens them. */
function joinCurves(before: Cubic, after: Cubic, { amount, join, miterLimit }: Offset): Cubic[] {
  const [from, to] = [before[3], after[0]]
  const [arriving, leaving] = [headingOn(before, 1), headingOn(after, 0)]
  const sine = arriving[0] * leaving[1] - arriving[1] * leaving[0]
  const cosine = arriving[0] * leaving[0] + arriving[1] * leaving[1]
  // At the end of an open path the edge turns right round, and always on the outside.
  const turn = cosine < -0.9999 ? Math.PI * Math.sign(amount) : Math.atan2(sine, cosine)
  if (distance(from, to) < 1e-3) return []

  const reach = amount * Math.tan(turn / 2)
  const tip = moved(from, arriving, reach)
  if (reach < 0 && isLine(before) && isLine(after)) {
    before.splice(2, 2, tip, tip)
    after.splice(0, 2, tip, tip)
    return []
  }
  if (reach > 0 && join === ROUND) {
    const handle = (4 / 3) * amount * Math.tan(turn / 4)
    return [[from, moved(from, arriving, handle), moved(to, leaving, -handle), to]]
  }
  const isMitred = reach > 0 && join === MITER && 1 / Math.cos(turn / 2) <= miterLimit
  return isMitred ? [line(from, tip), line(tip, to)] : [line(from, to)]
}

/** An open path becomes a closed one around both of its sides. */
export function offsetContour(contour: Contour, offset: Offset): Contour {
  const around = contour.isClosed ? [contour] : [contour, reverseContour(contour)]
  const sides = around
    .flatMap(curvesOf)
    .filter((curve) => curve.some((point) => distance(point, curve[0]) > 1e-6))
    .map((curve) => offsetCurve(curve, offset.amount))
  if (!offset.amount || !sides.length) return contour
  const joins = sides.map((side, index) =>
    joinCurves(side.at(-1)!, sides[(index + 1) % sides.length][0], offset),
  )
  const curves = sides.flatMap((side, index) => [...side, ...joins[index]])
  return contourOf(curves, true)
}
