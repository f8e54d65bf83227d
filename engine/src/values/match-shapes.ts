// Prepares a row of shapes for morphing. Unlike `matchPaths`, it may reorder, reverse and restart subpaths, so that
// each point travels a short way and the outline does not turn inside out. The first shape keeps its direction.
import { divide, writeCurves } from "./match-paths.ts"
import { distanceBetween, readSubpaths, sizeOf, type Cubic, type Subpath } from "./path-curves.ts"

const sumOf = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0)

const reversed = (curves: Cubic[]): Cubic[] => curves.map((curve) => [...curve].reverse()).reverse()

function cheapest<Item>(items: Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf)
  return items[costs.indexOf(Math.min(...costs))]
}

/** Whether a shape runs clockwise on the whole. Its holes run the other way, and are smaller. */
function isClockwise(subpaths: Subpath[]): boolean {
  const curves = subpaths.flatMap((subpath) => subpath.curves)
  const swept = curves.flatMap((curve) =>
    curve.slice(1).map(([x, y], index) => curve[index][0] * y - x * curve[index][1]),
  )
  return sumOf(swept) > 0
}

/** The subpaths from the longest to the shortest, so that outlines meet outlines and holes meet holes. */
function bySize(subpaths: Subpath[]): Subpath[] {
  const sizeOfSubpath = ({ curves }: Subpath): number => Math.round(sumOf(curves.map(sizeOf)))
  return subpaths.sort((a, b) => sizeOfSubpath(b) - sizeOfSubpath(a))
}

/** `curves` from the start, or in the direction, in which their points lie nearest to those of `previous`. */
function alignWith(previous: Cubic[], curves: Cubic[]): Cubic[] {
  const isLoop = distanceBetween(curves[0][0], curves.at(-1)![3]) < 0.01
  const ways = isLoop
    ? curves.map((_, shift) => [...curves.slice(shift), ...curves.slice(0, shift)])
    : [curves, reversed(curves)]
  return cheapest(ways, (way) =>
    sumOf(way.map(([start], index) => distanceBetween(start, previous[index][0]) ** 2)),
  )
}

/** A missing subpath is a point on the shape's edge, where a stroke covers the dot that a round cap leaves. */
function collapsed([outline]: Subpath[], { start: near }: Subpath): Subpath {
  const [start] = cheapest(divide(outline, 1), ([point]) => distanceBetween(point, near))
  return { start, curves: [], isClosed: true }
}

/** Rewrites `paths` with the same commands, so that each morphs smoothly into the next. Their shapes stay. */
export function matchShapes(paths: readonly string[]): string[] {
  const shapes = paths.map(readSubpaths).map(bySize)
  const directions = shapes.map(isClockwise)
  const texts = paths.map(() => "")
  for (let place = 0; shapes.some((shape) => shape[place]); place++) {
    const present = shapes.flatMap((shape) => shape[place] ?? [])
    // With twice the curves, each corner of one outline finds a point near it in the other.
    const count = 2 * Math.max(1, ...present.map(({ curves }) => curves.length))
    const areClosed = present.every(({ isClosed }) => isClosed)
    let previous: Cubic[] | undefined
    shapes.forEach((shape, index) => {
      const curves = divide(shape[place] ?? collapsed(shape, present[0]), count)
      // All the subpaths of a shape turn round together, so that its holes stay holes.
      const directed = directions[index] === directions[0] ? curves : reversed(curves)
      previous = previous ? alignWith(previous, directed) : curves
      texts[index] += writeCurves(previous, areClosed)
    })
  }
  return texts
}
