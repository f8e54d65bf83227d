import type { PointerEvent, ReactNode } from "react"
import { currentClip, useOpenClip } from "@/editor/state/document-store.ts"
import { findTrack } from "@/editor/edits/keys.ts"
import { setProperty } from "@/editor/edits/properties.ts"
import { anchorOf, movePoint, readPath, writePath, type PointPlace } from "@/editor/scene/path-data.ts"
import { playhead, useReadableTime } from "@/editor/time/playhead.ts"
import type { Point } from "@/editor/scene/point.ts"
import { editableValue } from "@/editor/tracks/values.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { constrained, dragEdit } from "../editor/drag-edit.ts"
import { pointOf, untransformed } from "./geometry.ts"
import { frameOf, recordAt } from "./handle-gestures.ts"
import { moveTo, useStageDrawing } from "./use-stage-drawing.ts"

/** Beyond this the handles would hide the path. */
const MOST_POINTS = 300

/** A handle on each point of a path layer. Moving one changes `d` as its field does, so it can key a morph. */
export function PathPoints({ entry: { layer } }: { entry: LayerEntry }): ReactNode {
  const name = { layer: layer.id, property: "d" }
  const track = useOpenClip((clip) => findTrack(clip, name))
  const time = useReadableTime(!!track)
  const steps = readPath(`${editableValue(currentClip(), layer, name, time)}`)
  const isEnd = ([step, point]: PointPlace): boolean => point === steps[step].points.length - 1
  // Ends come last, and so lie over a control on the same spot.
  const places = steps
    .flatMap(({ points }, step) => points.map((_, point): PointPlace => [step, point]))
    .slice(0, MOST_POINTS)
    .sort((a, b) => +isEnd(a) - +isEnd(b))

  const ref = useStageDrawing(layer.id, (group, frame) => {
    const onScreen = ({ x, y }: Point): Point => pointOf(frame, { x: x / frame.width, y: y / frame.height })
    const [arms, ...handles] = group.children
    const lines = places.map((place, index) => {
      const [from, to] = [anchorOf(steps, place), steps[place[0]].points[place[1]]].map(onScreen)
      moveTo(handles[index], to)
      return `M${from.x} ${from.y}L${to.x} ${to.y}`
    })
    arms.setAttribute("d", lines.join(""))
  })

  function dragPoint(press: PointerEvent, place: PointPlace): void {
    const matrix = frameOf(layer.id)?.matrix
    if (!matrix) return
    dragEdit(press, {
      label: "Move point",
      edit(drag) {
        const [dx, dy] = constrained(drag)
        const { x, y } = untransformed(matrix, { x: dx, y: dy })
        const moved = movePoint(steps, place, { x: Math.round(x), y: Math.round(y) })
        const recording = { time: playhead.time, always: recordAt() !== undefined, former: writePath(steps) }
        return setProperty(name, writePath(moved), recording)
      },
    })
  }

  return (
    <g ref={ref} className="stroke-accent fill-white">
      <path />
      {places.map((place) => (
        <g
          key={`${place}`}
          data-path-point={place}
          className="pointer-events-auto cursor-move touch-none"
          onPointerDown={(press) => dragPoint(press, place)}
        >
          <circle r={7} fill="transparent" stroke="none" />
          <circle r={isEnd(place) ? 4 : 2.5} />
        </g>
      ))}
    </g>
  )
}
