import type { Clip, Layer, Value } from "keyspring"
import { memo, type ReactNode } from "react"
import { recording } from "@/editor/actions/recording.ts"
import { currentClip, editHandlers, useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { findTrack } from "@/editor/edits/keys.ts"
import { setProperty } from "@/editor/edits/properties.ts"
import { layerIndex, sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { useReadableTime } from "@/editor/time/playhead.ts"
import { useView } from "@/editor/state/view-store.ts"
import { trackLabel } from "@/editor/tracks/properties.ts"
import { pause } from "@/editor/time/transport.ts"
import { shownValue } from "@/editor/tracks/values.ts"
import { shownClip } from "@/formats/shown-clip.ts"
import { KeyToggle } from "./key-toggle.tsx"
import { ValueField } from "./value-field.tsx"

const STAGGERED = { each: 0 }

const asShown = (clip: Clip): Clip => shownClip(useDocument.getState().document, clip)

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
    useOpenClip((clip) => asShown(clip).tracks.some((other) => other.property === property)),
  )
  const label = trackLabel(name)
  const shown = asShown(currentClip())
  const value = shownValue(shown, layer, name, time)
  const selected = useView(({ layers }) => layers)
  const ids = isStaggered ? [layer.id] : selected
  const isMixed = useDocument(({ document }) =>
    ids.some((id) => {
      const other = id !== layer.id && layerIndex(document).get(id)?.layer
      return other && shownValue(shown, other, { ...name, layer: id }, time) !== value
    }),
  )
  const change = (next: Value): Edit =>
    sequence(...ids.map((id) => setProperty({ ...name, layer: id }, next, recording())))

  return (
    // A value that is running on cannot be typed over, so touching its field stops the playhead.
    <div className="contents" onPointerDown={pause} onFocus={pause}>
      <ValueField
        property={property}
        label={label}
        value={value}
        isMixed={isMixed}
        end={<KeyToggle name={track ?? name} track={track} label={`Keyframe ${label}`} />}
        {...editHandlers(`Change ${label}`, change)}
      />
    </div>
  )
})
