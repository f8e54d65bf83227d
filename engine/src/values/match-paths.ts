import { round } from "../math.ts"
import { line, readSubpaths, sizeOf, splitCurve, type Cubic, type Subpath } from "./path-curves.ts"

function cutEvenly(curve: Cubic, count: number): Cubic[] {
  const [first, rest] = splitCurve(curve, 1 / count)
  return count > 1 ? [first, ...cutEvenly(rest, count - 1)] : [curve]
}

/** The same outline in at least `count` curves, which are as alike in size as they can be. */
export function divide({ start, curves }: Subpath, count: number): Cubic[] {
  const whole = curves.length ? curves : [line(start, start)]
  const sizes = whole.map(sizeOf)
  const pieces = whole.map(() => 1)
  for (let total = whole.length; total < count; total++) {
    const each = sizes.map((size, index) => size / pieces[index])
    pieces[each.indexOf(Math.max(...each))]++
  }
  return whole.flatMap((curve, index) => cutEvenly(curve, pieces[index]))
}

/** Curves that follow one another, as path data. */
export function writeCurves(curves: Cubic[], isClosed: boolean): string {
  const write = (points: number[][]): string =>
    points
      .flat()
      .map((number) => round(number, 3))
      .join(" ")
  const commands = curves.map((curve) => `C${write(curve.slice(1))}`)
  return `M${write([curves[0][0]])}${commands.join("")}${isClosed ? "Z" : ""}`
}

/** Rewrites SVG paths with the same commands, so that any of them morphs into any other. Their shapes stay. */
export function matchPaths(paths: readonly string[]): string[] {
  const shapes = paths.map(readSubpaths)
  const texts = paths.map(() => "")
  for (let place = 0; shapes.some((subpaths) => subpaths[place]); place++) {
    // A subpath that a shape lacks grows out of a point of its last one.
    const column = shapes.map(
      (subpaths) => subpaths[place] ?? { start: subpaths.at(-1)!.start, curves: [], isClosed: true },
    )
    const count = Math.max(...column.map(({ curves }) => curves.length))
    const areClosed = column.every(({ isClosed }) => isClosed)
    column.forEach((subpath, index) => (texts[index] += writeCurves(divide(subpath, count), areClosed)))
  }
  return texts
}
