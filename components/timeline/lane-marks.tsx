import { useEffect, useRef, type ReactNode } from "react"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { selectedSpan, trackId } from "@/editor/edits/key-selection.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { durationOf } from "@/editor/tracks/solved.ts"
import { useView } from "@/editor/state/view-store.ts"
import { useMarquee } from "./marquee.ts"
import type { Row } from "./rows.ts"
import { dragStretch, useSnapLine } from "./time-gestures.ts"
import { ROW_HEIGHT, spanStyle, timeTicks, useTimeScale } from "./time-scale.ts"

export function useOpenDuration(): number {
  const clip = useView((view) => view.clip)
  return useDocument(({ document }) => durationOf(document, clipOf({ document, clip })))
}

/** If the open clip follows the scroll: the seconds that stand for its whole range. */
export function useScrollLength(): number | undefined {
  const duration = useOpenDuration()
  return useOpenClip(({ trigger }) => (trigger?.type === "scroll" ? duration || 1 : undefined))
}

/** Behind the lanes: a line at each tick and marker, and shade beyond the clip's end. */
export function Grid(): ReactNode {
  const scale = useTimeScale()
  const duration = useOpenDuration()
  const markers = useOpenClip((clip) => clip.markers) ?? []
  const lines = (times: number[]): string =>
    times.map((time) => `M${Math.round(scale.x(time)) + 0.5} 0v9999`).join("")
  return (
    <svg aria-hidden className="absolute inset-0 size-full">
      {duration > 0 && (
        <rect
          x={Math.min(Math.max(scale.x(duration), 0), scale.width)}
          width="100%"
          height="100%"
          className="fill-ground/50"
        />
      )}
      <path d={lines(timeTicks(scale))} className="stroke-line/70" />
      <path d={lines(markers.map(({ time }) => time))} strokeDasharray="2 3" className="stroke-warning/60" />
    </svg>
  )
}

/** Over the lanes: the playhead's line, and the one that a drag has snapped to. */
export function Lines(): ReactNode {
  const scale = useTimeScale()
  const line = useRef<HTMLDivElement>(null)
  const snapped = useSnapLine(({ time }) => time)
  useEffect(
    () => playhead.follow((time) => line.current?.style.setProperty("translate", `${scale.x(time)}px`)),
    [scale],
  )
  return (
    <>
      {snapped !== undefined && (
        <div
          data-snap-line
          className="bg-text/60 absolute inset-y-0 w-px"
          style={{ left: scale.x(snapped) - 0.5 }}
        />
      )}
      <div
        ref={line}
        data-playhead-line
        className="bg-record absolute inset-y-0 -left-[0.75px] w-[1.5px] will-change-transform"
      />
    </>
  )
}

export function MarqueeBox(): ReactNode {
  const scale = useTimeScale()
  const marquee = useMarquee((state) => state.marquee)
  if (!marquee) return null
  const style = {
    ...spanStyle(scale, marquee.from, marquee.to),
    top: marquee.top,
    height: marquee.bottom - marquee.top,
  }
  return <div className="bg-accent/10 border-accent pointer-events-none absolute border" style={style} />
}

const HANDLE =
  "before:bg-accent pointer-events-auto absolute inset-y-0 flex w-2.5 cursor-ew-resize touch-none items-center justify-center before:h-[min(60%,20px)] before:w-[3px] before:rounded-full"

/** A frame round several selected keys, whose ends stretch them. */
export function SelectionBox({ rows }: { rows: Row[] }): ReactNode {
  const scale = useTimeScale()
  const clip = useOpenClip((open) => open)
  const keys = useView((view) => view.keys)
  const isMarqueeing = useMarquee(({ marquee }) => !!marquee)
  const [start, end] = selectedSpan(clip, keys)
  if (!(end > start) || isMarqueeing) return null
  const holdsKeys = (row: Row): boolean =>
    (row.kind === "track" || row.isCollapsed) && row.tracks.some((track) => keys.has(trackId(track)))
  const [first, last] = [rows.findIndex(holdsKeys), rows.findLastIndex(holdsKeys)]
  const { left, width } = spanStyle(scale, start, end)
  return (
    <div
      className="border-accent/40 absolute rounded-md border"
      style={{
        left: left - 12,
        width: width + 24,
        top: first * ROW_HEIGHT + 1,
        height: (last - first + 1) * ROW_HEIGHT - 2,
      }}
    >
      <div
        data-selection-handle="start"
        className={`${HANDLE} -left-1.5`}
        onPointerDown={(press) => dragStretch(press, scale, "start")}
      />
      <div
        data-selection-handle="end"
        className={`${HANDLE} -right-1.5`}
        onPointerDown={(press) => dragStretch(press, scale, "end")}
      />
    </div>
  )
}
