import type { Layer, Track, Value } from "keyspring"
import { round, sampleTrack } from "keyspring/studio"
import { ChevronDown, ChevronRight, CircleDot, CircleOff } from "lucide-react"
import { createElement, memo, useEffect, useRef, type ReactNode } from "react"
import { selectKeys } from "@/editor/actions/selection.ts"
import { combine, selectWhere, trackId } from "@/editor/edits/key-selection.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { solved } from "@/editor/tracks/solved.ts"
import { toggleIn, useView } from "@/editor/state/view-store.ts"
import { propertyInfo, trackLabel } from "@/editor/tracks/properties.ts"
import { layerName } from "@/formats/scene/layers.ts"
import { KeyToggle } from "../inspector/key-toggle.tsx"
import { layerIcon } from "../layers/layer-icon.ts"
import { ON_HOVER, pickByClick } from "../layers/row-behaviour.ts"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { useShownTrack } from "./use-shown-track.ts"

/** Mute and solo for a layer or a track. They change the preview only. */
const Switches = memo(function Switches({ id, name }: { id: string; name: string }): ReactNode {
  const isMuted = useView(({ muted }) => muted.has(id))
  const isSoloed = useView(({ soloed }) => soloed.has(id))
  return (
    <>
      <IconButton
        small
        icon={CircleOff}
        label={`Mute ${name}`}
        pressed={isMuted}
        className={classes(!isMuted && ON_HOVER)}
        onClick={() => toggleIn("muted", id)}
      />
      <IconButton
        small
        icon={CircleDot}
        label={`Solo ${name}`}
        pressed={isSoloed}
        className={classes(!isSoloed && ON_HOVER)}
        onClick={() => toggleIn("soloed", id)}
      />
    </>
  )
})

const NAME = "h-full min-w-0 flex-1 truncate rounded-md text-left"

export const LayerLabel = memo(function LayerLabel({
  layer,
  isAnimated,
  isCollapsed,
}: {
  layer: Layer
  isAnimated: boolean
  isCollapsed: boolean
}): ReactNode {
  const isSelected = useView(({ layers }) => layers.includes(layer.id))
  const name = layerName(layer)
  return (
    <>
      {isAnimated ? (
        <IconButton
          small
          icon={isCollapsed ? ChevronRight : ChevronDown}
          label={`${isCollapsed ? "Expand" : "Collapse"} ${name}`}
          className="mr-0.5"
          onClick={() => toggleIn("collapsed", layer.id)}
        />
      ) : (
        createElement(layerIcon(layer), {
          size: 12,
          "aria-hidden": true,
          className: "text-muted mr-2 ml-1.5 shrink-0",
        })
      )}
      <button
        type="button"
        data-space-plays
        aria-label={`${name} row`}
        onClick={(event) => pickByClick(layer.id, event)}
        className={classes(NAME, "font-medium", isSelected ? "text-accent" : !isAnimated && "text-muted")}
      >
        {name}
      </button>
      {isAnimated && <Switches id={layer.id} name={name} />}
    </>
  )
})

function describeValue(property: string, value: Value | null): string {
  if (typeof value !== "number") return property === "d" ? "" : (value ?? "own")
  if (propertyInfo(property).percent) return `${round(value * 100, 0)}%`
  return `${round(value, Math.abs(value) < 10 ? 2 : Math.abs(value) < 1000 ? 1 : 0)}`
}

/** The value at the playhead, written straight to the DOM. */
function Readout(props: { track: Track }): ReactNode {
  const track = useShownTrack(props.track)
  const output = useRef<HTMLSpanElement>(null)
  useEffect(
    () =>
      playhead.follow((time) => {
        const text = describeValue(track.property, sampleTrack(solved(track), time))
        if (output.current && output.current.textContent !== text) output.current.textContent = text
      }),
    [track],
  )
  return (
    <span
      ref={output}
      className="h-4 w-11 shrink-0 truncate text-right contain-strict group-hover:invisible peer-has-focus-visible:invisible peer-has-aria-pressed:invisible pointer-coarse:invisible"
    />
  )
}

export function TrackLabel({ track }: { track: Track }): ReactNode {
  const name = `${track.layer} ${track.property}`
  const hasSelection = useView(({ keys }) => keys.has(trackId(track)))
  const select = (adds: boolean): void =>
    selectKeys(adds ? combine(useView.getState().keys, selectWhere([track])) : selectWhere([track]))
  return (
    <>
      <button
        type="button"
        data-space-plays
        aria-label={`${name} track`}
        title={trackLabel(track)}
        onClick={({ shiftKey }) => select(shiftKey)}
        className={classes(NAME, "ml-6.5", !hasSelection && "text-muted")}
      >
        {trackLabel(track)}
      </button>
      {/* The switches cover the value while they show, so that the name has the rest of the row. */}
      <span className="relative flex items-center">
        <span className="peer absolute right-0 z-1 flex">
          <Switches id={trackId(track)} name={name} />
        </span>
        <Readout track={track} />
      </span>
      <KeyToggle name={track} track={track} label={`Keyframe ${name}`} />
    </>
  )
}
