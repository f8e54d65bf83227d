import type { Controls } from "../timeline/controls.ts"
import type { PlayOptions } from "../timeline/play.ts"
import type { Root } from "../timeline/targets.ts"
import type { CompiledDocument, Program } from "./compiled.ts"
import { controlsOf } from "./controls.ts"
import { findClip, openScene } from "./scene.ts"
import { start } from "./start.ts"

/** Plays one clip of a compiled document on the elements at or under `root`. */
export function play(document: CompiledDocument, root: Root, options: PlayOptions = {}): Controls {
  const find = openScene(document as Program, root, options.targets)
  const clip = findClip(document as Program, options.clip)
  const controls = controlsOf(clip, start(clip.effects, find, options))
  if (options.autoplay === false) controls.pause()
  return controls
}
