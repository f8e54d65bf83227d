// What `#color-names` is in a bundle for browsers (see ../package.json). A canvas knows every name, which spares pages
// the table that servers need. It needs no DOM, so it serves in a worker too.
let context: OffscreenCanvasRenderingContext2D | null | undefined

/** A canvas keeps its colour when it cannot read a new one, and no name stands for this one. */
const UNCHANGED = "#010203"

/** The colour that a lower-case name stands for. */
export function colorNamed(name: string): string | undefined {
  if (!/^[a-z]{3,}$/.test(name) || name === "currentcolor") return
  context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext("2d")
  if (!context) return
  context.fillStyle = UNCHANGED
  context.fillStyle = name
  return context.fillStyle === UNCHANGED ? undefined : context.fillStyle
}
