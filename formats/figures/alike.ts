// The keys of one path must all have the same vertices, even where the path jumps from one to the next.
import { contourOf, corner, curvesOf, formOf, type Contour, type Outline } from "./outline.ts"

/** Where a path waits while it is to show nothing. Anywhere nearer, a round cap would show as a dot. */
const OUT_OF_SIGHT = [-9999, -9999]

function opened(contour: Contour): Contour {
  return contour.isClosed ? contourOf(curvesOf(contour), false) : contour
}

/** The same shape in `count` vertices. The added ones lie on its last. */
function padded({ vertices, isClosed }: Contour, count: number): Contour {
  if (vertices.length === count) return { vertices, isClosed }
  const last = vertices.at(-1)!
  const added = Array.from({ length: count - vertices.length }, () => corner(last.point))
  added[added.length - 1].after = last.after
  return { vertices: [...vertices.slice(0, -1), { ...last, after: last.point }, ...added], isClosed }
}

/** `outlines` with the same shapes as before, and all of one form. Those that had one form still mix as they did. */
export function alike(outlines: Outline[]): Outline[] {
  if (new Set(outlines.map(formOf)).size < 2) return outlines
  const drawn = outlines.map((outline) => outline.filter(({ vertices }) => vertices.length))
  const length = drawn.reduce((most, outline) => Math.max(most, outline.length), 0)
  const columns = Array.from({ length }, (_, place) => {
    const isClosed = drawn.every((outline) => outline[place]?.isClosed ?? true)
    const contours = drawn.map((outline) => {
      const spare = { vertices: [corner(outline[0]?.vertices[0].point ?? OUT_OF_SIGHT)], isClosed }
      return isClosed ? (outline[place] ?? spare) : opened(outline[place] ?? spare)
    })
    const count = contours.reduce((most, { vertices }) => Math.max(most, vertices.length), 0)
    return contours.map((contour) => padded(contour, count))
  })
  return outlines.map((_, index) => columns.map((contours) => contours[index]))
}
