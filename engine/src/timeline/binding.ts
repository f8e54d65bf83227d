import type { EasingReader } from "../easing/curve.ts"
import type { ElementState } from "../element/state.ts"
import type { Values } from "../values/value.ts"
import type { Shortener } from "./compile.ts"
import type { EffectTemplate } from "./effects.ts"
import type { NamedTrack } from "./solve-cached.ts"

/** What only clips need. It is handed to their playbacks, so that `animate` does not bundle it. */
export interface ClipTools {
  readEasing: EasingReader
  shorten: Shortener
  /**
   * Gives values that browsers would switch, and not mix, as values of variables that they do mix. The template
   * that is made of those variables goes into `inline`.
   */
  throughVariables(cssProperty: string, values: string[], inline: Values): Values[] | undefined
  /** Leaves such templates on the binding's element. */
  writeInline(binding: Binding, inline: Values): void
}

/** What the bindings of one playback share. */
export interface Schedule {
  /** The length of one play, in seconds. */
  readonly duration: number
  readonly plays: number
  readonly alternate: boolean
  /** Time or scrolling is moving it, so it should be on the compositor. */
  readonly isMoving: boolean
  readonly clipTools?: ClipTools
  /** The moment of one play that shows now, and how fast that moment moves: 0 when paused, below 0 backwards. */
  present(): [time: number, rate: number]
  /** Told when a newer playback has taken tracks from this one. */
  onTaken(): void
}

/** The part of one playback that shows on one element. */
export interface Binding {
  state: ElementState
  schedule: Schedule
  /** Seconds by which every track is late. */
  delay: number
  /** Every track that it began with. */
  source: NamedTrack[]
  /** The tracks that no newer playback has taken. */
  tracks: NamedTrack[]
  /** By lane. Properties that the compositor can run have their own, so that no other holds them back. */
  animations: Map<string, Animation>
  /** By lane, what each animation shows. */
  effects: Map<string, EffectTemplate>
  /** Draws the present moment of the tracks that this engine leaves out of a native animation. */
  fallback?: () => void
  /** Each undoes something that it has left on the element. */
  undo: (() => void)[]
}
