// What one call of `attach` keeps while it lasts, and how it plays a clip.
import type { AttachOptions } from "../attach/attach.ts"
import { watchMarkers } from "../attach/markers.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Root } from "../timeline/targets.ts"
import type { CompiledClip, CompiledEffect } from "./compiled.ts"
import { controlsOf, endOf } from "./controls.ts"
import type { Finder } from "./scene.ts"
import { start } from "./start.ts"

export interface Stage extends AttachOptions {
  root: Root
  find: Finder
  /** Aborts on `detach`. */
  signal: AbortSignal
  /** The animations of each clip or group. Those that start in a slot replace those that were in it. */
  slots: Map<unknown, Animation[]>
}

export function run(
  stage: Stage,
  slot: unknown,
  effects: CompiledEffect[],
  interrupt?: boolean,
): Animation[] {
  const before = stage.slots.get(slot) ?? []
  const isUnderWay = before.some((animation) => animation.playState === "running")
  const animations = start(effects, stage.find, stage, interrupt || isUnderWay)
  // The browser would drop a finished animation that another covers, which must show again when that is let go.
  for (const animation of animations) animation.persist()
  for (const animation of before) animation.cancel()
  stage.slots.set(slot, animations)
  return animations
}

/** Reports that a clip has started, and its markers from then on. Returns what checks them after a seek. */
export function watch(stage: Stage, clip: CompiledClip, controls: Controls): () => void {
  stage.onPlay?.(clip.name, controls)
  return watchMarkers(clip, controls, stage, requestAnimationFrame).check
}

export function playIn(stage: Stage, slot: unknown, clip: CompiledClip, interrupt?: boolean): Controls {
  const controls = controlsOf(clip, run(stage, slot, clip.effects, interrupt))
  watch(stage, clip, controls)
  return controls
}

/** The animations of a slot that come to an end. With `atOnce`, they are there already. */
export function settle(stage: Stage, slot: unknown, atOnce: boolean): Animation[] {
  const finite = stage.slots.get(slot)!.filter((animation) => endOf(animation) < Infinity)
  if (atOnce) for (const animation of finite) animation.finish()
  return finite
}
