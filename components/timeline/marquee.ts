import type { PointerEvent } from "react"
import { create } from "zustand"
import { selectKeys } from "@/editor/actions/selection.ts"
import { combine, NO_KEYS, type KeySelection } from "@/editor/edits/key-selection.ts"
import { useView } from "@/editor/state/view-store.ts"
import { trackDrag, type Drag } from "../ui/track-drag.ts"
import { createEdgeScroll, rowsElement, timeAt } from "./edge-scroll.ts"
import { liveScale, type TimeScale } from "./time-scale.ts"

/** Held in time and in pixels from the top of what is dragged over, so that it stays put while that scrolls. */
export interface Marquee {
  from: number
  to: number
  top: number
  bottom: number
}

export const useMarquee = create<{ marquee?: Marquee }>(() => ({}))

/** A key counts as inside when any of it is. */
const KEY_RADIUS = 4

/** Selects the keys that `find` finds in the rectangle dragged over the pressed element. Shift adds them. */
export function dragMarquee(
  press: PointerEvent,
  scale: TimeScale,
  find: (marquee: Marquee) => KeySelection,
  click: (at: Marquee) => KeySelection = () => NO_KEYS,
): void {
  const area = press.currentTarget
  const rows = rowsElement(area)
  const scrolling = createEdgeScroll(rows, scale, rows.contains(area))
  const { keys, layers } = useView.getState()
  const kept = press.shiftKey ? keys : NO_KEYS
  const place = (x: number, y: number): [number, number] => [
    timeAt(rows, scale, x),
    y - area.getBoundingClientRect().top,
  ]
  const [time, top] = place(press.clientX, press.clientY)

  const move = (drag: Drag): void => {
    scrolling.follow(drag, () => move(drag))
    const [now, y] = place(drag.x, drag.y)
    const marquee = {
      from: Math.min(time, now),
      to: Math.max(time, now),
      top: Math.min(top, y),
      bottom: Math.max(top, y),
    }
    const reach = KEY_RADIUS / liveScale(scale).pixelsPerSecond
    useMarquee.setState({ marquee })
    selectKeys(combine(kept, find({ ...marquee, from: marquee.from - reach, to: marquee.to + reach })))
  }
  const end = (): void => {
    scrolling.stop()
    useMarquee.setState({ marquee: undefined })
  }
  trackDrag(press, {
    move,
    click: () => selectKeys(combine(kept, click({ from: time, to: time, top, bottom: top }))),
    commit: end,
    cancel() {
      end()
      useView.setState({ keys, layers })
    },
  })
}
