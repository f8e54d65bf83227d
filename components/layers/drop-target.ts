import { canHoldLayers, isWithin } from "@/editor/edits/layers.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"

export const ROW_HEIGHT = 28
export const INDENT = 16

export interface DropTarget {
  parent?: LayerEntry
  /** Among the parent's other children. */
  index: number
  /** Where the line that shows it is drawn: after this many rows, at this depth. */
  row: number
  depth: number
}

/** Where a row lands when dragged by `x`, `y`: up and down choose the gap, and sideways chooses the depth. */
export function dropTarget(rows: readonly LayerEntry[], id: string, x: number, y: number): DropTarget {
  const from = rows.findIndex(({ layer }) => layer.id === id)
  const others = rows.filter((entry) => !isWithin(entry, [id]))
  const steps = Math.round(y / ROW_HEIGHT)
  const carried = rows.length - others.length - 1
  let gap = Math.min(Math.max(from + (steps > 0 ? Math.max(steps - carried, 0) : steps), 0), others.length)
  // The parts of a markup layer are fixed, so nothing lands among them.
  while (others[gap]?.isPart) gap++

  let above: LayerEntry | undefined = others[gap - 1]
  while (above?.isPart) above = above.parent
  const deepest = above ? above.depth + +canHoldLayers(above) : 0
  const depth = Math.max(
    Math.min(rows[from].depth + Math.round(x / INDENT), deepest),
    others[gap]?.depth ?? 0,
  )

  let sibling: LayerEntry | undefined
  let parent: LayerEntry | undefined = above
  while (parent && parent.depth >= depth) [sibling, parent] = [parent, parent.parent]
  const siblings = others.filter((entry) => entry.parent === parent)
  return {
    parent,
    depth,
    index: sibling ? siblings.indexOf(sibling) + 1 : 0,
    row: gap > from ? gap + carried + 1 : gap,
  }
}
