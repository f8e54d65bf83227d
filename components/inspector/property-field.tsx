import type { Layer } from "keyspring"
import type { Value } from "keyspring/studio"
import { memo, type ReactNode } from "react"
import { currentClip, editHandlers, useOpenClip } from "@/editor/state/document-store.ts"
import { findTrack } from "@/editor/edits/keys.ts"
import { setProperty } from "@/editor/edits/properties.ts"
import { clipOf, layerIndex, sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { playhead, useReadableTime } from "@/editor/time/playhead.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { propertyInfo } from "@/editor/tracks/properties.ts"
import { pause } from "@/editor/time/transport.ts"
import { editableValue } from "@/editor/tracks/values.ts"
import { KeyToggle } from "./key-toggle.tsx"
import { ValueField } from "./value-field.tsx"

const STAGGERED = { each: 0 }

interface PropertyFieldProps {
  layer: Layer
  property: string
  /** It is the track that moves the layer's parts in turn. */
  isStaggered?: boolean
}

/** A property's value at the playhead, with its keyframe toggle. An edit goes to every selected layer. */
export const PropertyField = memo(function PropertyField({
  layer,
  property,
  isStaggered,
}: PropertyFieldProps): ReactNode {
  const name = { layer: layer.id, property, ...(isStaggered && { stagger: STAGGERED }) }
  const track = useOpenClip((clip) => findTrack(clip, name))
  // A layer without a track of its own may inherit from one that has.
  const time = useReadableTime(
    useOpenClip(({ tracks }) => tracks.some((other) => other.property === property)),
  )
  const label = propertyInfo(property).label + (isStaggered ? ", in turn" : "")

  const change =
    (value: Value): Edit =>
    (state) => {
      const index = layerIndex(state.document)
      const always = usePreferences.getState().autoKey
      const edits = (isStaggered ? [layer.id] : state.layers).map((id) => {
        const own = { ...name, layer: id }
        const former = editableValue(clipOf(state), index.get(id)?.layer ?? layer, own, playhead.time)
        return setProperty(own, value, { time: playhead.time, always, former })
      })
      return sequence(...edits)(state)
    }

  return (
    // A value that is running on cannot be typed over, so touching its field stops the playhead.
    <div className="contents" onPointerDown={pause} onFocus={pause}>
      <ValueField
        property={property}
        label={label}
        value={editableValue(currentClip(), layer, name, time)}
        end={<KeyToggle name={track ?? name} track={track} label={`Keyframe ${label}`} />}
        {...editHandlers(`Change ${label}`, change)}
      />
    </div>
  )
})
