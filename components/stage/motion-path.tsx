import type { Track } from "keyspring"
import { sampleTrack } from "keyspring/studio"
import { useMemo, type PointerEvent, type ReactNode } from "react"
import { selectKeys } from "@/editor/actions/selection.ts"
import { useOpenClip } from "@/editor/state/document-store.ts"
import { selectWhere } from "@/editor/edits/key-selection.ts"
import { findTrack, keyIndexAt } from "@/editor/edits/keys.ts"
import { sequence } from "@/editor/edits/snapshot.ts"
import { changeChannel } from "@/editor/edits/transform.ts"
import { playhead } from "@/editor/time/playhead.ts"
import type { Point } from "@/editor/scene/point.ts"
import { solved } from "@/editor/tracks/solved.ts"
import { isSameTime } from "@/editor/time/time.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { constrained, dragEdit } from "../editor/drag-edit.ts"
import { pointOf, transformed, untransformed } from "./geometry.ts"
import { frameOf } from "./handle-gestures.ts"
import { moveTo, useStageDrawing } from "./use-stage-drawing.ts"

const SAMPLES = 240

/** Beyond this the keys would hide the path. */
const MOST_KEYS = 200

type Tracks = [x?: Track, y?: Track]

function positionAt(tracks: Tracks, time: number): Point {
  const [x, y] = tracks.map((track) => (track && Number(sampleTrack(solved(track), time))) || 0)
  return { x, y }
}

/** Where the keys at `time` point. A spring may still be on its way there. */
function keyPosition(tracks: Tracks, time: number): Point {
  const sampled = positionAt(tracks, time)
  const [x, y] = tracks.map((track) => track?.keyframes[keyIndexAt(track, time)]?.value)
  return { x: typeof x === "number" ? x : sampled.x, y: typeof y === "number" ? y : sampled.y }
}

function tracePath(tracks: Tracks): { d: string; keys: { time: number; position: Point }[] } {
  const times = [...new Set(tracks.flatMap((track) => track?.keyframes.map(({ time }) => time) ?? []))].sort(
    (a, b) => a - b,
  )
  const end = Math.max(...tracks.map((track) => (track ? solved(track).end : 0)))
  const moments = [
    ...times,
    ...Array.from({ length: SAMPLES + 1 }, (_, index) => (end * index) / SAMPLES),
  ].sort((a, b) => a - b)
  const points = moments.map((time) => positionAt(tracks, time))
  return {
    d: `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`,
    keys: times.slice(0, MOST_KEYS).map((time) => ({ time, position: keyPosition(tracks, time) })),
  }
}

/** The way that a layer's origin takes through its `x` and `y` tracks, with a handle on each key. */
export function MotionPath({ entry }: { entry: LayerEntry }): ReactNode {
  const { id } = entry.layer
  const x = useOpenClip((clip) => findTrack(clip, { layer: id, property: "x" }))
  const y = useOpenClip((clip) => findTrack(clip, { layer: id, property: "y" }))
  const { d, keys } = useMemo(() => tracePath([x, y]), [x, y])

  const ref = useStageDrawing(id, (group, frame) => {
    const { a, b, c, d: scaleY } = frame.parentMatrix
    const now = transformed(frame.parentMatrix, positionAt([x, y], playhead.time))
    const origin = pointOf(frame, frame.origin)
    const home = { x: origin.x - now.x, y: origin.y - now.y }
    const [path, ...handles] = group.children
    path.setAttribute("transform", `matrix(${[a, b, c, scaleY, home.x, home.y]})`)
    keys.forEach(({ position }, index) => {
      const offset = transformed(frame.parentMatrix, position)
      moveTo(handles[index], { x: home.x + offset.x, y: home.y + offset.y })
    })
  })

  function dragKey(press: PointerEvent, time: number): void {
    const matrix = frameOf(id)?.parentMatrix
    if (!matrix) return
    selectKeys(selectWhere([x ?? [], y ?? []].flat(), (key) => isSameTime(key.time, time)))
    dragEdit(press, {
      label: "Move keyframe",
      edit(drag) {
        const [dx, dy] = constrained(drag)
        const distance = untransformed(matrix, { x: dx, y: dy })
        const move = (axis: "x" | "y") =>
          changeChannel(entry, axis, time, (value) => value + Math.round(distance[axis]))
        return sequence(move("x"), move("y"))
      },
    })
  }

  if (keys.length < 2) return null
  return (
    <g ref={ref} className="stroke-accent">
      <path d={d} fill="none" strokeDasharray="3 3" vectorEffect="non-scaling-stroke" />
      {keys.map(({ time }, index) => (
        <g
          key={index}
          data-path-key={time}
          className="pointer-events-auto cursor-move touch-none"
          onPointerDown={(press) => dragKey(press, time)}
        >
          <circle r={7} fill="transparent" stroke="none" />
          <path d="M0-4.5 4.5 0 0 4.5-4.5 0Z" className="fill-accent stroke-white" />
        </g>
      ))}
    </g>
  )
}
