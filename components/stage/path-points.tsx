import { useEffect, useState, type PointerEvent, type ReactNode } from "react"
import { recording } from "@/editor/actions/recording.ts"
import { findTrack } from "@/editor/edits/keys.ts"
import { setProperty } from "@/editor/edits/properties.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { readContours, writeContours, type Contour } from "@/editor/scene/contours.ts"
import { pathMatrixOf } from "@/editor/scene/frames.ts"
import {
  bendSegment,
  convertAnchor,
  insertAnchor,
  moveAnchor,
  nearestSpot,
  removeAnchor,
} from "@/editor/scene/reshape.ts"
import { currentClip, edit, useOpenClip } from "@/editor/state/document-store.ts"
import { toast } from "@/editor/state/toasts.ts"
import { useReadableTime } from "@/editor/time/playhead.ts"
import { editableValue } from "@/editor/tracks/values.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { isForAControl } from "../commands/use-shortcuts.ts"
import {
  dragInPath,
  Grip,
  Handles,
  LineGrip,
  Line,
  PathDrawing,
  pressedPoint,
  type MatrixSource,
} from "./path-drawing.tsx"

/** In a path with more points, only the chosen one shows its handles. */
const MOST_WITH_HANDLES = 24

/** Beyond this the points would hide the path, so only those of the contour that was last pressed show. */
const MOST_POINTS = 400

/** The contour that was last pressed, and the point of it that Delete would remove. */
interface Choice {
  place: number
  index?: number
}

interface ContourProps {
  contour: Contour
  place: number
  chosen?: number
  shows: "outline" | "points" | "handles"
  matrixOf: MatrixSource
  change(contour: Contour): Edit
  choose(index?: number): void
}

function ContourPoints({ contour, place, chosen, shows, matrixOf, change, choose }: ContourProps): ReactNode {
  const convert = (index: number): void => edit("Convert point", change(convertAnchor(contour, index)))

  function pressOutline(press: PointerEvent): void {
    const matrix = matrixOf()
    if (!matrix) return
    const spot = nearestSpot(contour, pressedPoint(press, matrix))
    dragInPath(press, matrix, {
      label: "Bend path",
      edit: (by) => change(bendSegment(contour, spot, by)),
      click() {
        if (shows === "outline") return choose()
        edit("Add point", change(insertAnchor(contour, spot)))
        choose(spot.segment + 1)
      },
    })
  }

  function pressAnchor(press: PointerEvent, index: number): void {
    choose(index)
    dragInPath(press, matrixOf(), {
      label: "Move point",
      edit: (by) => change(moveAnchor(contour, index, by)),
      click: ({ altKey }) => altKey && convert(index),
    })
  }

  const d = writeContours([contour])
  const places = shows === "outline" ? [] : [...contour.anchors.keys()]
  const handled = places.filter((index) => shows === "handles" || index === chosen)
  return (
    <>
      <Line d={d} />
      <LineGrip d={d} cursor="copy" onPointerDown={pressOutline} />
      {handled.map((index) => (
        <Handles key={index} contour={contour} index={index} matrixOf={matrixOf} change={change} />
      ))}
      {places.map((index) => (
        <Grip
          key={index}
          at={contour.anchors[index]}
          data-path-point={[index, place]}
          onPointerDown={(press) => pressAnchor(press, index)}
          onDoubleClick={() => convert(index)}
        >
          <rect
            x={-3.5}
            y={-3.5}
            width={7}
            height={7}
            rx={1.5}
            className={index === chosen ? "fill-accent" : undefined}
          />
        </Grip>
      ))}
    </>
  )
}

/** Calls `remove` on Delete, in place of the command that would delete the whole layer. */
function useDeleteKey(remove: (() => void) | undefined): void {
  useEffect(() => {
    if (!remove) return
    const onKeyDown = (event: KeyboardEvent): void => {
      if (isForAControl(event) || !/^(Backspace|Delete)$/.test(event.key)) return
      event.preventDefault()
      remove()
    }
    addEventListener("keydown", onKeyDown, true)
    return () => removeEventListener("keydown", onKeyDown, true)
  })
}

/** The points of a path or of a pasted shape. Changing them changes `d` as its field does, so it can key a morph. */
export function PathPoints({ entry: { layer } }: { entry: LayerEntry }): ReactNode {
  const name = { layer: layer.id, property: "d" }
  const track = useOpenClip((clip) => findTrack(clip, name))
  const time = useReadableTime(Boolean(track))
  const contours = readContours(`${editableValue(currentClip(), layer, name, time)}`)
  const [choice, setChoice] = useState<Choice>()
  const count = contours.reduce((sum, { anchors }) => sum + anchors.length, 0)
  const matrixOf: MatrixSource = () => pathMatrixOf(layer.id)
  const reshape = (next: Contour[]): Edit => setProperty(name, writeContours(next), recording())

  function removeChosen({ place, index }: Choice): void {
    if (index === undefined || !contours[place]) return
    // A contour goes with its last line.
    const left = contours
      .with(place, removeAnchor(contours[place], index))
      .filter(({ anchors }) => anchors.length > 1)
    if (left.length) edit("Remove point", reshape(left))
    else toast("A path needs two points.")
    setChoice({ place })
  }
  useDeleteKey(choice && (() => removeChosen(choice)))

  return (
    <PathDrawing matrixOf={matrixOf}>
      {contours.map((contour, place) => {
        const isChosen = choice?.place === place
        const hasPoints = count <= MOST_POINTS || isChosen
        return (
          <ContourPoints
            key={place}
            contour={contour}
            place={place}
            chosen={isChosen ? choice.index : undefined}
            shows={count <= MOST_WITH_HANDLES ? "handles" : hasPoints ? "points" : "outline"}
            matrixOf={matrixOf}
            change={(next) => reshape(contours.with(place, next))}
            choose={(index) => setChoice({ place, index })}
          />
        )
      })}
    </PathDrawing>
  )
}
