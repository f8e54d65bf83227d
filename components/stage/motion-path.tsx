import type { Track } from "keyspring"
import { measurePath } from "keyspring/studio"
import { useMemo, type PointerEvent, type ReactNode } from "react"
import { routeMatrixOf } from "@/editor/actions/motion-path.ts"
import { selectKeys } from "@/editor/actions/selection.ts"
import { selectWhere } from "@/editor/edits/key-selection.ts"
import { findTrack } from "@/editor/edits/keys.ts"
import { alongTrack, asAlong, changeRoute, shiftAlong } from "@/editor/edits/motion-path.ts"
import {
  keyedNumber,
  keyTimes,
  sampleNumber,
  shiftPosition,
  type PositionTracks,
} from "@/editor/edits/position.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { distanceOf, type Contour } from "@/editor/scene/contours.ts"
import { frameOf } from "@/editor/scene/frames.ts"
import { pointOf } from "@/editor/scene/geometry.ts"
import type { Point } from "@/editor/scene/point.ts"
import { bendSegment, convertAnchor, moveAnchor, nearestSpot } from "@/editor/scene/reshape.ts"
import { routeOf } from "@/editor/scene/route.ts"
import { edit, useOpenClip } from "@/editor/state/document-store.ts"
import { isSameTime } from "@/editor/time/time.ts"
import { solved } from "@/editor/tracks/solved.ts"
import {
  dragInPath,
  Grip,
  Handles,
  Line,
  LineGrip,
  PathDrawing,
  pressedPoint,
  type MatrixSource,
} from "./path-drawing.tsx"

const SAMPLES = 240

/** Beyond this the keys would hide the path. */
const MOST_KEYS = 200

/** A press this near the layer's origin is meant for the layer, though the path passes through there too. */
const LAYER_REACH_PIXELS = 12

/** A layer's way, as it is drawn and dragged. */
interface Way {
  d: string
  tracks: Track[]
  keys: { time: number; at: Point }[]
  /** What bending changes. It is missing while the layer goes nowhere. */
  route?: Contour
  moveKey(time: number, by: Point): Edit
}

function wayOfPosition(layer: string, tracks: PositionTracks): Way {
  const times = keyTimes(tracks)
  const end = Math.max(...tracks.map((track) => (track ? solved(track).end : 0)))
  const samples = Array.from({ length: SAMPLES + 1 }, (_, index) => (end * index) / SAMPLES)
  const points = [...times, ...samples]
    .sort((a, b) => a - b)
    .map((time) => tracks.map((track) => sampleNumber(track, time)))
  const along = times.length <= MOST_KEYS ? asAlong(layer, tracks) : undefined
  return {
    d: `M${points.join("L")}`,
    tracks: tracks.filter((track) => track !== undefined),
    keys: times.map((time) => ({
      time,
      at: { x: keyedNumber(tracks[0], time), y: keyedNumber(tracks[1], time) },
    })),
    route: along && routeOf(along),
    moveKey: (time, by) => shiftPosition(layer, time, by),
  }
}

function wayAlong(track: Track): Way {
  const { pointAt } = measurePath(track.path!)
  return {
    d: track.path!,
    tracks: [track],
    keys: keyTimes([track]).map((time) => ({ time, at: pointAt(keyedNumber(track, time)) })),
    route: routeOf(track),
    moveKey: (time, by) => shiftAlong(track, time, by),
  }
}

function isOnOrigin(id: string, { clientX, clientY }: PointerEvent): boolean {
  const frame = frameOf(id)
  return Boolean(
    frame && distanceOf(pointOf(frame, frame.origin), { x: clientX, y: clientY }) < LAYER_REACH_PIXELS,
  )
}

/** The way that a layer's origin takes. Dragging the line bends it, and each key and handle can be moved. */
export function MotionPath({ id }: { id: string }): ReactNode {
  const x = useOpenClip((clip) => findTrack(clip, { layer: id, property: "x" }))
  const y = useOpenClip((clip) => findTrack(clip, { layer: id, property: "y" }))
  const along = useOpenClip((clip) => alongTrack(clip, id))
  const { d, tracks, keys, route, moveKey } = useMemo(
    () => (along ? wayAlong(along) : wayOfPosition(id, [x, y])),
    [id, x, y, along],
  )
  const matrixOf: MatrixSource = () => routeMatrixOf(id)
  const change = (next: Contour): Edit => changeRoute(id, next)

  function bend(press: PointerEvent): void {
    const matrix = matrixOf()
    if (!route || !matrix || isOnOrigin(id, press)) return
    const spot = nearestSpot(route, pressedPoint(press, matrix))
    dragInPath(press, matrix, {
      label: "Bend motion path",
      edit: (by) => change(bendSegment(route, spot, by)),
    })
  }

  function dragKey(press: PointerEvent, time: number): void {
    selectKeys(selectWhere(tracks, (key) => isSameTime(key.time, time)))
    dragInPath(press, matrixOf(), { label: "Move keyframe", edit: (by) => moveKey(time, by) })
  }

  function convert(at: Point): void {
    const index = route?.anchors.findIndex((anchor) => distanceOf(anchor, at) < 1) ?? -1
    if (route && index >= 0) edit("Convert point", change(convertAnchor(route, index)))
  }

  if (!along && keys.length < 2) return null
  const anchors = along && route && route.anchors.length <= MOST_KEYS ? route.anchors : []
  return (
    <PathDrawing matrixOf={matrixOf}>
      <Line data-motion-path d={d} strokeDasharray="3 3" />
      {route && <LineGrip d={d} cursor="crosshair" onPointerDown={bend} />}
      {anchors.map((anchor, index) => (
        <g key={index}>
          <Handles contour={route!} index={index} matrixOf={matrixOf} change={change} />
          <Grip
            at={anchor}
            onDoubleClick={() => convert(anchor)}
            onPointerDown={(press) =>
              dragInPath(press, matrixOf(), {
                label: "Move point",
                edit: (by) => change(moveAnchor(route!, index, by)),
              })
            }
          >
            <rect x={-3} y={-3} width={6} height={6} rx={1} />
          </Grip>
        </g>
      ))}
      {keys.slice(0, MOST_KEYS).map(({ time, at }) => (
        <Grip
          key={time}
          at={at}
          data-path-key={time}
          onPointerDown={(press) => dragKey(press, time)}
          onDoubleClick={() => convert(at)}
        >
          <path d="M0-4.5 4.5 0 0 4.5-4.5 0Z" className="fill-accent stroke-white" />
        </Grip>
      ))}
    </PathDrawing>
  )
}
