import type { PointerEvent, ReactNode } from "react"
import { playhead } from "@/editor/time/playhead.ts"
import { useView } from "@/editor/state/view-store.ts"
import { ContextMenu } from "../ui/menu.tsx"
import { useOpenDuration } from "./lane-marks.tsx"
import { Markers } from "./markers.tsx"
import { rulerMenu } from "./menus.ts"
import { PlayheadHandle } from "./playhead-handle.tsx"
import { scrub } from "./time-gestures.ts"
import { formatPercent, spanStyle, timeTicks, useTimeScale } from "./time-scale.ts"

const SHORTEST_LOOP = 0.01
const LOOP_END = "bg-accent pointer-events-auto absolute top-0 h-2.5 w-2 cursor-ew-resize touch-none"

function LoopRange(): ReactNode {
  const scale = useTimeScale()
  const duration = useOpenDuration()
  const loopStart = useView((view) => view.loopStart)
  const loopEnd = useView((view) => view.loopEnd)
  if ((loopStart ?? loopEnd) === undefined) return null
  const [start, end] = [loopStart ?? 0, loopEnd ?? duration]
  const dragStart = (press: PointerEvent): void =>
    scrub(press, scale, start, (time) => useView.setState({ loopStart: Math.min(time, end - SHORTEST_LOOP) }))
  const dragEnd = (press: PointerEvent): void =>
    scrub(press, scale, end, (time) => useView.setState({ loopEnd: Math.max(time, start + SHORTEST_LOOP) }))
  return (
    <div
      data-loop-range
      className="bg-accent/15 border-accent pointer-events-none absolute inset-y-0 border-t-2"
      style={spanStyle(scale, start, Math.max(start, end))}
    >
      <div className={`${LOOP_END} left-0 rounded-br-full`} onPointerDown={dragStart} />
      <div className={`${LOOP_END} right-0 rounded-bl-full`} onPointerDown={dragEnd} />
    </div>
  )
}

export function Ruler(): ReactNode {
  const scale = useTimeScale()
  return (
    <ContextMenu items={rulerMenu}>
      <div
        data-ruler
        className="relative h-full flex-1 touch-none overflow-clip"
        onPointerDown={(press) => scrub(press, scale, playhead.time, playhead.set)}
      >
        {timeTicks(scale).map((time) => (
          <span
            key={time}
            aria-hidden
            className="text-muted absolute bottom-1 -translate-x-1/2 text-[11px]"
            style={{ left: scale.x(time) }}
          >
            {scale.whole ? formatPercent(time, scale.whole, 3) : time}
          </span>
        ))}
        <PlayheadHandle />
        <LoopRange />
        <Markers />
      </div>
    </ContextMenu>
  )
}
