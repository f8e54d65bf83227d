// The compiled format, which `--to player` writes. All that can be decided ahead of time has been, so that little
// is left to do in the page.
import type { Clip, Stagger, StateGroup, Trigger } from "../timeline/document.ts"

/** A document that has been compiled for `keyspring/player`. Its insides are not for editing. */
export interface CompiledDocument {
  /** The version of the compiled format. */
  readonly compiled: number
  readonly name: string
  readonly clips: readonly { readonly name: string }[]
  readonly states: readonly { readonly name: string; readonly exit?: string }[]
}

export const COMPILED_VERSION = 1

/** A compiled document from the inside. */
export interface Program extends CompiledDocument {
  /** For each layer, the selectors to try in turn. */
  layers: Record<string, string[]>
  /** The custom properties that need a type to be mixed. */
  variables: PropertyDefinition[]
  /** The inline styles that the motion depends on. */
  needs: (Place & { styles: Record<string, string> })[]
  /** What the clips that wait for a trigger show until then. */
  resting: (CompiledEffect & { clip: string })[]
  clips: CompiledClip[]
  states: CompiledGroup[]
}

/** The elements of a layer, or of the items inside it. */
export interface Place {
  layer: string
  /** Picks the items, beginning with `:scope`. */
  items?: string
}

/** One native animation on each element of a place. */
export interface CompiledEffect extends Place {
  keyframes: Keyframe[]
  /** What plays in their place when motion is reduced. */
  calm?: Keyframe[]
  /** In milliseconds, as the browser takes it. JSON has no `Infinity`, but the browser reads that word too. */
  timing: Omit<KeyframeEffectOptions, "iterations"> & { delay: number; iterations?: number | "Infinity" }
  /** In milliseconds. */
  stagger?: Stagger
  /** The CSS properties whose first value may give way to what is on screen, by their names in a keyframe. */
  takesOver?: string[]
}

/** Something that begins on the elements of a layer, and perhaps ends. */
export interface Cue extends Pick<Trigger, "when" | "once" | "amount"> {
  /** `toggle` is every other click. `focus` and `when` last while the element matches `when`. */
  type: "hover" | "press" | "focus" | "click" | "toggle" | "inView" | "scroll" | "when"
  layer: string
  /** `scroll`: each end, as a position past the top of the subject: in its heights, in viewports and in pixels. */
  range?: number[][]
  /** `scroll`: picks the subject among the layer's element and its ancestors. Without one it is the page. */
  subject?: string
  /** `scroll`: the seconds of the clip that the range shows. */
  length?: number
}

export interface CompiledClip extends Pick<Clip, "name" | "repeat" | "alternate" | "markers"> {
  /** The seconds of one play. */
  duration: number
  /** It plays as soon as the document is attached. */
  load?: boolean
  cue?: Cue
  effects: CompiledEffect[]
  /** The way back, of a clip that is held. */
  back?: CompiledEffect[]
  /** Another clip may be holding what it moves, so it always sets out from what is on screen. */
  overlaps?: boolean
}

export interface CompiledGroup extends StateGroup {
  /** What the transitions wait for, and the conditions that hold a `state`. */
  cues: (Cue & { state?: string })[]
}
