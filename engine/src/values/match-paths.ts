import { round } from "../math.ts"
import { between, line, readSubpaths, type Cubic, type Subpath } from "./path-curves.ts"

/** De Casteljau's construction, at the middle. */
function halve([a, b, c, d]: Cubic): Cubic[] {
  const [ab, bc, cd] = [between(a, b, 0.5), between(b, c, 0.5), between(c, d, 0.5)]
  const [abc, bcd] = [between(ab, bc, 0.5), between(bc, cd, 0.5)]
  const middle = between(abc, bcd, 0.5)
  return [
    [a, ab, abc, middle],
    [middle, bcd, cd, d],
  ]
}

/** The length of the polygon through its handles, which is near enough to compare curves by. */
function sizeOf(curve: Cubic): number {
  return curve
    .slice(1)
    .reduce((sum, [x, y], index) => sum + Math.hypot(x - curve[index][0], y - curve[index][1]), 0)
}

/** The same outline in `count` curves, by halving the longest. */
function divide({ start, curves }: Subpath, count: number): Cubic[] {
  const divided = curves.length ? [...curves] : [line(start, start)]
  while (divided.length < count) {
    const sizes = divided.map(sizeOf)
    const longest = sizes.indexOf(Math.max(...sizes))
    divided.splice(longest, 1, ...halve(divided[longest]))
  }
  return divided
}

/** Rewrites SVG paths with the same commands, so that any of them morphs into any other. Their shapes stay. */
export function matchPaths(paths: readonly string[]): string[] {
  const shapes = paths.map(readSubpaths)
  const texts = paths.map(() => "")
  const write = (points: number[][]): string =>
    points
      .flat()
      .map((number) => round(number, 3))
      .join(" ")
  for (let place = 0; shapes.some((subpaths) => subpaths[place]); place++) {
    // A subpath that a shape lacks grows out of a point of its last one.
    const column = shapes.map(
      (subpaths) => subpaths[place] ?? { start: subpaths.at(-1)!.start, curves: [], isClosed: true },
    )
    const count = Math.max(...column.map(({ curves }) => curves.length))
    const close = column.every(({ isClosed }) => isClosed) ? "Z" : ""
    column.forEach((subpath, index) => {
      const curves = divide(subpath, count).map((curve) => `C${write(curve.slice(1))}`)
      texts[index] += `M${write([subpath.start])}${curves.join("")}${close}`
    })
  }
  return texts
}
