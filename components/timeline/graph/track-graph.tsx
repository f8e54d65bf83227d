import type { Track } from "keyspring"
import { round } from "keyspring/studio"
import { useMemo, type PointerEvent, type ReactNode } from "react"
import { selectOne, trackId } from "@/editor/edits/key-selection.ts"
import { updateKeys } from "@/editor/edits/keys.ts"
import { moveKeys } from "@/editor/edits/retime.ts"
import { sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/state/view-store.ts"
import { constrained } from "../../editor/drag-edit.ts"
import { KeyButton } from "../key-button.tsx"
import { dragTime, pressKeys } from "../time-gestures.ts"
import { useTimeScale } from "../time-scale.ts"
import { asNumbers, isNumeric, toPath, trace, visibleKeys } from "../track-shape.ts"
import { BezierHandle } from "./bezier-handles.tsx"
import { signalOf, type Axis, type GraphKind } from "./plot.ts"

/** With more selected keys than this, their handles would hide the curve. */
const MOST_HANDLED_KEYS = 12

/** On the value graph a key stands at its own value, which a spring may reach only later. */
export function keyHeight(track: Track, index: number, kind: GraphKind, axis: Axis): number {
  return axis.y(kind === "value" ? Number(asNumbers(track).keyframes[index].value) : 0)
}

interface TrackGraphProps {
  track: Track
  kind: GraphKind
  axis: Axis
  color: string
}

export function TrackGraph({ track, kind, axis, color }: TrackGraphProps): ReactNode {
  const scale = useTimeScale()
  const selected = useView(({ keys }) => keys.get(trackId(track))) ?? []
  const path = useMemo(
    () => toPath(trace(signalOf(track, kind), 0, scale.time(scale.width), scale), axis.y),
    [track, kind, axis, scale],
  )
  const segments =
    selected.length > MOST_HANDLED_KEYS
      ? []
      : [...new Set(selected.flatMap((index) => [index - 1, index]))].filter((index) => index >= 0)

  /** Raises the selected keys of this track. Other tracks have other units. */
  const raise =
    (pixels: number): Edit =>
    (state) => {
      if (kind === "speed" || !isNumeric(track) || !pixels) return {}
      const digits = Math.max(Math.ceil(Math.log10(axis.pixelsPerUnit)), 0)
      const own = new Map([[trackId(track), state.keys.get(trackId(track)) ?? []]])
      return updateKeys(own, ({ value }) => ({
        value: round(Number(value) + pixels / axis.pixelsPerUnit, digits),
      }))(state)
    }

  function dragKey(press: PointerEvent, index: number): void {
    const from = track.keyframes[index].time
    dragTime(press, scale, {
      label: "Move keyframes",
      from,
      click: pressKeys(selectOne(track, index), press),
      edit(time, drag) {
        const [dx, dy] = constrained(drag)
        return sequence(raise(-dy), moveKeys(dx && time - from))
      },
    })
  }

  return (
    <>
      <svg aria-hidden className="pointer-events-none absolute inset-0 size-full">
        <path
          data-curve={track.property}
          d={path}
          fill="none"
          stroke={color}
          strokeWidth={1.5}
          strokeLinejoin="round"
        />
      </svg>
      {segments.flatMap((index) =>
        ([0, 1] as const).map((end) => (
          <BezierHandle
            key={`${index} ${end}`}
            track={track}
            index={index}
            end={end}
            kind={kind}
            axis={axis}
          />
        )),
      )}
      {visibleKeys(track.keyframes, scale).map((index) => (
        <KeyButton
          key={index}
          track={track}
          index={index}
          isSelected={selected.includes(index)}
          x={scale.x(track.keyframes[index].time)}
          y={keyHeight(track, index, kind, axis)}
          height={16}
          onPointerDown={(press) => dragKey(press, index)}
        />
      ))}
    </>
  )
}
