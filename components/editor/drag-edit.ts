import type { PointerEvent } from "react"
import { cancel, commit, preview } from "@/editor/state/document-store.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { pause } from "@/editor/time/transport.ts"
import { trackDrag, type Drag, type DragHandlers } from "../ui/track-drag.ts"

export interface DragEdit extends Pick<DragHandlers, "click" | "start"> {
  label: string
  /** The whole edit so far, from the state in which the drag began. */
  edit(drag: Drag): Edit
  /** After it has been committed or cancelled. */
  end?(): void
}

/** Makes a drag one undo step, which Escape cancels. */
export function dragEdit(press: PointerEvent, { label, edit, start, click, end }: DragEdit): void {
  if (press.button !== 0) return
  press.stopPropagation()
  trackDrag(press, {
    click,
    start(drag) {
      pause()
      start?.(drag)
    },
    move: (drag) => preview(edit(drag)),
    commit() {
      commit(label)
      end?.()
    },
    cancel() {
      cancel()
      end?.()
    },
  })
}

/** Holding Mod suspends snapping. */
export function snaps({ metaKey, ctrlKey }: Pick<MouseEvent, "metaKey" | "ctrlKey">): boolean {
  return usePreferences.getState().snapping && !metaKey && !ctrlKey
}

/** With Shift held, a drag keeps to the direction in which it has gone furthest. */
export function constrained({ dx, dy, event }: Drag): [dx: number, dy: number] {
  if (!event.shiftKey) return [dx, dy]
  return Math.abs(dx) > Math.abs(dy) ? [dx, 0] : [0, dy]
}
