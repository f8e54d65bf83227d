import type { ReactNode } from "react"
import { editHandlers, useOpenClip } from "@/editor/state/document-store.ts"
import { selectedKeys, selectedSegments, trackId } from "@/editor/edits/key-selection.ts"
import { tuneEase } from "@/editor/edits/eases.ts"
import { formatTime } from "@/editor/time/time.ts"
import { useView } from "@/editor/state/view-store.ts"
import { trackLabel } from "@/editor/tracks/properties.ts"
import { EaseEditor } from "../easing/ease-editor.tsx"
import { Section } from "../ui/section.tsx"
import { EaseReach, ShareMenu } from "./share-ease.tsx"

/** The easing of the first selected segment. An edit goes to all of its kind. */
export function EasingSection(): ReactNode {
  const clip = useOpenClip((open) => open)
  const keys = useView((view) => view.keys)
  const segments = selectedKeys(clip, selectedSegments(clip, keys))
  if (!keys.size) return null
  if (!segments.length) {
    return (
      <Section title="Easing">
        <p className="text-muted">
          Move the playhead and change the value. The easing shapes the way between two keyframes.
        </p>
      </Section>
    )
  }
  const [{ track, index, key }] = segments
  const openers = segments.map((segment) => segment.key)
  const subject =
    segments.length > 1 ? `${segments.length} segments` : `${trackLabel(track)}, from ${formatTime(key.time)}`
  return (
    <EaseEditor
      key={`${trackId(track)} ${index}`}
      title={`Easing · ${subject}`}
      ease={key.ease}
      gap={track.keyframes[index + 1].time - key.time}
      actions={<ShareMenu keys={openers} />}
      preface={<EaseReach keys={openers} />}
      {...editHandlers("Change easing", tuneEase)}
    />
  )
}
