import type { MouseEvent } from "react"
import { pickLayer } from "@/editor/actions/selection.ts"

/** Selects a layer as the modifier keys of a click ask. */
export function pickByClick(id: string, { shiftKey, metaKey, ctrlKey }: MouseEvent): void {
  pickLayer(id, shiftKey ? "range" : metaKey || ctrlKey ? "toggle" : "alone")
}

/** For a row's buttons that show only while the row is pointed at or holds the focus. */
export const ON_HOVER =
  "opacity-0 group-hover:opacity-100 focus-visible:opacity-100 pointer-coarse:opacity-100"
