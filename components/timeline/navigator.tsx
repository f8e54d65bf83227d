import type { PointerEvent, ReactNode } from "react"
import { setTimeWindow } from "@/editor/time/time-window.ts"
import { useView } from "@/editor/state/view-store.ts"
import { trackDrag } from "../ui/track-drag.ts"
import { useOpenDuration } from "./lane-marks.tsx"
import { useTimeScale } from "./time-scale.ts"

/** A scrollbar through time, for when the clip is not all in sight. */
export function Navigator(): ReactNode {
  const { width } = useTimeScale()
  const { start, span } = useView(({ timeWindow }) => timeWindow)
  const total = Math.max(useOpenDuration(), start + span)
  if (total <= span) return null

  function drag(press: PointerEvent): void {
    const move = (dx: number): void => setTimeWindow(Math.min(start + (dx / width) * total, total - span))
    trackDrag(press, { move: ({ dx }) => move(dx), cancel: () => move(0) })
  }

  return (
    <div
      data-navigator
      onPointerDown={drag}
      className="bg-muted/40 hover:bg-muted/70 pointer-events-auto absolute bottom-0.5 h-1.5 min-w-6 touch-none rounded-full"
      style={{ left: Math.min((start / total) * width, width - 24), width: (span / total) * width }}
    />
  )
}
