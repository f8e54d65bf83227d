import type { Track } from "keyspring"
import { findTrack } from "@/editor/edits/keys.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { useView } from "@/editor/state/view-store.ts"
import { shownClip } from "@/formats/shown-clip.ts"

/** `track` as the stage plays it. In a state, that is from the pose before it. */
export function useShownTrack(track: Track): Track {
  const clip = useView((view) => view.clip)
  return useDocument(
    ({ document }) =>
      (document.states && findTrack(shownClip(document, clipOf({ document, clip })), track)) ?? track,
  )
}
