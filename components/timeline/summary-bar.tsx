import type { Layer, Track } from "keyspring"
import { longestStagger } from "keyspring/studio"
import type { PointerEvent, ReactNode } from "react"
import { selectKeys } from "@/editor/actions/selection.ts"
import { selectWhere } from "@/editor/edits/key-selection.ts"
import { solved } from "@/editor/tracks/solved.ts"
import { useView } from "@/editor/state/view-store.ts"
import { layerName } from "@/formats/scene/layers.ts"
import { classes } from "../ui/classes.ts"
import { dragKeys, dragStretch } from "./time-gestures.ts"
import { spanStyle, useTimeScale } from "./time-scale.ts"

const END = "hover:bg-accent absolute inset-y-0 w-1.5 cursor-ew-resize rounded-sm"

/** All of a layer's keys as one bar, which moves and stretches them. Its faint end is what still moves after the last. */
export function SummaryBar({ layer, tracks }: { layer: Layer; tracks: Track[] }): ReactNode {
  const scale = useTimeScale()
  const isSelected = useView(({ layers }) => layers.includes(layer.id))
  const start = Math.min(...tracks.map(({ keyframes }) => keyframes[0].time))
  const end = Math.max(...tracks.map(({ keyframes }) => keyframes[keyframes.length - 1].time))
  const rest = Math.max(...tracks.map((track) => solved(track).end + longestStagger(track, [layer])))
  const tint = isSelected ? "bg-accent" : "bg-muted"

  function stretch(press: PointerEvent, side: "start" | "end"): void {
    selectKeys(selectWhere(tracks))
    dragStretch(press, scale, side)
  }

  return (
    <>
      <div
        className={classes("absolute top-2 h-3 rounded-sm opacity-12", tint)}
        style={spanStyle(scale, start, rest)}
      />
      <button
        type="button"
        data-space-plays
        aria-label={`All keyframes of ${layerName(layer)}`}
        style={spanStyle(scale, start, end)}
        onPointerDown={(press) => dragKeys(press, scale, selectWhere(tracks), start)}
        onClick={(event) => event.detail || selectKeys(selectWhere(tracks))}
        className="absolute top-2 h-3 min-w-1 cursor-grab touch-none rounded-sm"
      >
        <span
          className={classes("absolute inset-0 rounded-sm", tint, isSelected ? "opacity-35" : "opacity-22")}
        />
        {end > start && (
          <span
            data-stretch="start"
            className={classes(END, "left-0")}
            onPointerDown={(press) => stretch(press, "start")}
          />
        )}
        {end > start && (
          <span
            data-stretch="end"
            className={classes(END, "right-0")}
            onPointerDown={(press) => stretch(press, "end")}
          />
        )}
      </button>
    </>
  )
}
