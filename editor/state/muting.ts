import type { Track } from "keyspring"
import { trackId } from "../edits/key-selection.ts"
import type { View } from "./view-store.ts"

/** Whether mute and solo leave the track playing on the stage. */
export function isPreviewed(track: Track, { muted, soloed }: Pick<View, "muted" | "soloed">): boolean {
  const isIn = (ids: ReadonlySet<string>): boolean => ids.has(track.layer) || ids.has(trackId(track))
  return !(muted.size && isIn(muted)) && (!soloed.size || isIn(soloed))
}
