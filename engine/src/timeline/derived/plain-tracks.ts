// `along` and the trims are not CSS. Whatever plays or exports a clip first has them rewritten here as channels, so
// that they mean the same everywhere.
import { createMemo } from "../../memo.ts"
import type { Track } from "../document.ts"
import { contentKey } from "../solve-cached.ts"
import { withoutAlong, type Carriers } from "./along.ts"
import { isDerived } from "./bake.ts"
import { withoutTrims } from "./trim.ts"

/** These add to `x` and `y`, which so stay free for other clips. */
const BESIDE: Carriers = ["translateX", "translateY"]

const rewritten = /* @__PURE__ */ createMemo<Track[]>()

/**
 * `tracks` with none of `along` and the trims. A layer for which `ownsPosition` holds follows its path in `x` and
 * `y` themselves, which makes plainer code.
 */
export function plainTracks(tracks: Track[], ownsPosition?: (layer: string) => boolean): Track[] {
  if (!tracks.some(({ property }) => isDerived(property))) return tracks
  const groups = new Map<string, Track[]>()
  for (const track of tracks.filter(({ keyframes }) => keyframes.length)) {
    const key = JSON.stringify([track.layer, track.stagger])
    groups.set(key, [...(groups.get(key) ?? []), track])
  }
  return [...groups.values()].flatMap((group) => {
    const carriers: Carriers = ownsPosition?.(group[0].layer) ? ["x", "y"] : BESIDE
    return rewritten(contentKey([group, carriers]), () => withoutTrims(withoutAlong(group, carriers)))
  })
}
