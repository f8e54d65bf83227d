import type { Track } from "keyspring"
import { useMemo, type ReactNode } from "react"
import { selectOne, trackId } from "@/editor/edits/key-selection.ts"
import { solved } from "@/editor/tracks/solved.ts"
import { useView } from "@/editor/state/view-store.ts"
import { switchingSegments } from "@/editor/tracks/switches.ts"
import { KeyButton } from "./key-button.tsx"
import { dragKeys } from "./time-gestures.ts"
import { ROW_HEIGHT, useTimeScale, type TimeScale } from "./time-scale.ts"
import { numberAt, toPath, trace, visibleKeys } from "./track-shape.ts"
import { useShownTrack } from "./use-shown-track.ts"

const MIDDLE = ROW_HEIGHT / 2
const SWING = 9

/** The stretches in which a spring is moving the track, tails included. */
function springStretches(track: Track): [from: number, to: number][] {
  const stretches: [number, number][] = []
  for (const { ease, start, end } of solved(track).segments) {
    if (typeof ease !== "object") continue
    const last = stretches.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else stretches.push([start, end])
  }
  return stretches
}

/** Each stretch is drawn to rest on the row's middle line, where the keys are. */
function springsPath(track: Track, scale: TimeScale): string {
  const paths = springStretches(track).map(([from, to]) => {
    const rest = numberAt(track, to)
    const points = trace((time) => numberAt(track, time) - rest, from, to, scale)
    const start = numberAt(track, from) - rest
    const reach = points.reduce((most, [, value]) => Math.max(most, Math.abs(value)), Math.abs(start)) || 1
    return toPath(points, (value) => MIDDLE + (value / reach) * SWING * (start < 0 ? -1 : 1))
  })
  return paths.join("")
}

/** A line from each of the keys at `places` to the next. */
function linesPath({ keyframes }: Track, places: readonly number[], scale: TimeScale): string {
  const x = (index: number): number => Math.min(Math.max(scale.x(keyframes[index].time), -9), scale.width + 9)
  return places
    .map((index) =>
      keyframes[index] && keyframes[index + 1] ? `M${x(index)} ${MIDDLE}H${x(index + 1)}` : "",
    )
    .join("")
}

export function TrackLane({ track }: { track: Track }): ReactNode {
  const scale = useTimeScale()
  const selected = useView(({ keys }) => keys.get(trackId(track)))
  const shown = useShownTrack(track)
  const springs = useMemo(() => springsPath(shown, scale), [shown, scale])
  const { keyframes } = track
  const visible = visibleKeys(keyframes, scale)
  const isSelected = new Set(selected)
  // The segment that enters from the left starts at a key that is out of sight.
  const starts = [keyframes.findLastIndex(({ time }) => scale.x(time) <= -8), ...visible]
  const eased = starts.filter((index) => keyframes[index] && typeof keyframes[index].ease !== "object")
  const switches = useMemo(() => switchingSegments(track), [track])
  const switching = switches.filter(({ index }) => starts.includes(index))
  const isHeld = (index: number): boolean =>
    keyframes[index].value === keyframes[index + 1]?.value ||
    keyframes[index].ease === "step-end" ||
    switching.some((segment) => segment.index === index)

  return (
    <>
      <svg aria-hidden className="pointer-events-none absolute inset-0 size-full fill-none">
        <path
          d={linesPath(
            track,
            starts.filter((index) => isSelected.has(index)),
            scale,
          )}
          strokeWidth={20}
          className="stroke-accent/12"
        />
        <path
          d={linesPath(track, eased.filter(isHeld), scale)}
          strokeDasharray="2 3"
          className="stroke-muted/60"
        />
        <path
          d={linesPath(
            track,
            eased.filter((index) => !isHeld(index)),
            scale,
          )}
          strokeWidth={1.5}
          className="stroke-accent/70"
        />
        <path data-spring d={springs} strokeWidth={1.25} className="stroke-spring" />
      </svg>
      {switching.map(({ index, start, gap }) => (
        <span
          key={index}
          className="bg-panel text-warning pointer-events-none absolute top-1/2 -translate-1/2 truncate rounded-sm px-1 text-[10px]"
          style={{ left: scale.x(start + gap / 2), maxWidth: Math.max(gap * scale.pixelsPerSecond - 14, 8) }}
        >
          switches
        </span>
      ))}
      {visible.map((index) => {
        const { time } = keyframes[index]
        // The two keys of a jump stand one above the other.
        const lift = 5 * (+(keyframes[index + 1]?.time === time) - +(keyframes[index - 1]?.time === time))
        return (
          <KeyButton
            key={index}
            track={track}
            index={index}
            isSelected={isSelected.has(index)}
            x={scale.x(time)}
            y={MIDDLE + lift}
            height={lift ? 12 : 24}
            onPointerDown={(press) => dragKeys(press, scale, selectOne(track, index), time)}
          />
        )
      })}
    </>
  )
}
