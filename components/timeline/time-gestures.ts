import type { PointerEvent } from "react"
import { create } from "zustand"
import { selectKeys } from "@/editor/actions/selection.ts"
import { currentClip, preview } from "@/editor/state/document-store.ts"
import {
  combine,
  includesAll,
  NO_KEYS,
  selectedSpan,
  type KeySelection,
} from "@/editor/edits/key-selection.ts"
import { moveKeys, stretchKeys } from "@/editor/edits/retime.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { snapTime, snapTimes } from "@/editor/time/snapping.ts"
import { pause } from "@/editor/time/transport.ts"
import { useView } from "@/editor/state/view-store.ts"
import { dragEdit, snaps } from "../editor/drag-edit.ts"
import { trackDrag, type Drag } from "../ui/track-drag.ts"
import { createEdgeScroll, rowsElement, timeAt } from "./edge-scroll.ts"
import { liveScale, type TimeScale } from "./time-scale.ts"

const SNAP_PIXELS = 6

/** The time that a drag has snapped to, which a line shows. */
export const useSnapLine = create<{ time?: number }>(() => ({}))

interface TimeDrag {
  label: string
  /** The time of the thing that is held. */
  from: number
  edit(time: number, drag: Drag): Edit
  click?(event: globalThis.PointerEvent): void
  /** Whether the selected keys move, and so are nothing to snap to. */
  movesKeys?: boolean
}

/** Drags something through time as one undo step, with snapping and scrolling at the edges. */
export function dragTime(
  press: PointerEvent,
  scale: TimeScale,
  { label, from, edit, click, movesKeys = true }: TimeDrag,
): void {
  const rows = rowsElement(press.currentTarget)
  const grip = timeAt(rows, scale, press.clientX) - from
  const scrolling = createEdgeScroll(rows, scale)
  let targets: number[] = []
  const step = (drag: Drag): Edit => {
    scrolling.follow(drag, () => preview(step(drag)))
    const reach = SNAP_PIXELS / liveScale(scale).pixelsPerSecond
    const { time, isOnTarget } = snapTime(
      timeAt(rows, scale, drag.x) - grip,
      snaps(drag.event) ? targets : undefined,
      reach,
    )
    useSnapLine.setState({ time: isOnTarget ? time : undefined })
    return edit(time, drag)
  }
  dragEdit(press, {
    label,
    click,
    start: () =>
      (targets = snapTimes(currentClip(), movesKeys ? useView.getState().keys : NO_KEYS, [
        playhead.time,
        from,
      ])),
    edit: step,
    end() {
      scrolling.stop()
      useSnapLine.setState({ time: undefined })
    },
  })
}

/**
 * Selects `keys` as a press on them asks, and returns what a click then does. A press on a key that is
 * already selected keeps the others, so that they can be dragged together.
 */
export function pressKeys(keys: KeySelection, { shiftKey }: { shiftKey: boolean }): () => void {
  const selection = useView.getState().keys
  const wasSelected = includesAll(selection, keys)
  if (!wasSelected) selectKeys(shiftKey ? combine(selection, keys) : keys)
  return () => wasSelected && selectKeys(shiftKey ? combine(selection, keys, true) : keys)
}

/** Drags the selection by `keys`, which are at the time `from`. */
export function dragKeys(press: PointerEvent, scale: TimeScale, keys: KeySelection, from: number): void {
  const click = pressKeys(keys, press)
  dragTime(press, scale, { label: "Move keyframes", from, click, edit: (time) => moveKeys(time - from) })
}

/** Drags one end of the selection, and keeps the other where it is. */
export function dragStretch(press: PointerEvent, scale: TimeScale, end: "start" | "end"): void {
  const span = selectedSpan(currentClip(), useView.getState().keys)
  const [anchor, from] = end === "end" ? span : [span[1], span[0]]
  const least = 0.01 / Math.abs(from - anchor)
  dragTime(press, scale, {
    label: "Stretch keyframes",
    from,
    edit: (time) => stretchKeys(anchor, Math.max((time - anchor) / (from - anchor), least)),
  })
}

/** Puts `show` on the time under the pointer until it lifts. Escape goes back to `original`. */
export function scrub(
  press: PointerEvent,
  scale: TimeScale,
  original: number,
  show: (time: number) => void,
): void {
  if (press.button !== 0) return
  press.stopPropagation()
  pause()
  const rows = rowsElement(press.currentTarget)
  const scrolling = createEdgeScroll(rows, scale)
  const targets = snapTimes(currentClip(), NO_KEYS, [])
  const move = (drag: Drag): void => {
    if (drag.dx) scrolling.follow(drag, () => move(drag))
    const reach = SNAP_PIXELS / 2 / liveScale(scale).pixelsPerSecond
    show(snapTime(timeAt(rows, scale, drag.x), snaps(drag.event) ? targets : undefined, reach).time)
  }
  const cancel = (): void => {
    scrolling.stop()
    show(original)
  }
  trackDrag(press, { threshold: 0, move, commit: scrolling.stop, cancel })
}
