import type { ReducedMotion } from "../dom/reduced-motion.ts"
import { findClip } from "./clip.ts"
import type { Controls } from "./controls.ts"
import type { DocumentInput } from "./document.ts"
import { playClip } from "./play-clip.ts"
import { findClipElements, placeTracks, type Root, type Targets } from "./targets.ts"

/** The options of `play`. */
export interface PlayOptions {
  /** The clip's name. Defaults to the first clip. */
  clip?: string
  /** Elements for layers that carry no `data-layer`. */
  targets?: Targets
  /** `false` shows the first moment and waits. */
  autoplay?: boolean
  /** When motion is reduced, layers jump between the poses that they hold, and fades stay. */
  reducedMotion?: ReducedMotion
}

/** Plays one clip of a document on the elements at or under `root`, as native Web Animations. */
export function play(document: DocumentInput, root: Root, options: PlayOptions = {}): Controls {
  const clip = findClip(document, options.clip)
  const tracks = placeTracks(clip, findClipElements(clip, root, options.targets))
  return playClip(tracks, { ...clip, ...options })
}
