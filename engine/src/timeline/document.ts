import type { Ease } from "../timing/segment.ts"
import type { Value } from "../values/value.ts"

/** An animation as data: named clips, and optionally the scene that they move. Times are seconds. */
export interface KeyspringDocument {
  version: 1
  name: string
  description?: string
  clips: Clip[]
  /** Easings by name. A keyframe uses one as `ease: "var(--name)"`. */
  eases?: Record<string, Ease>
  states?: StateGroup[]
  stage?: Stage
  /** The scene. The runtime does not draw it. */
  layers?: Layer[]
  /** The user's own fonts, which the scene's text can name. */
  fonts?: Font[]
  /** The code that `keyspring-studio` keeps beside the document's file. */
  exports?: { file: string; format: string; look?: boolean }[]
  /** The page of a running app whose elements the document moves, and the layer that holds their still copies. */
  app?: { path: string; layer: string }
}

/** The size and the colour of the editor's stage. */
export interface Stage {
  width: number
  height: number
  background: string
}

/** A font file, and what `@font-face` says of it. */
export interface Font {
  family: string
  /** The file, as a `data:` URL. */
  src: string
  /** A weight such as `700`, or the range of a variable font such as `100 900`. */
  weight?: string
  style?: "normal" | "italic"
}

/** One element of the scene. */
export interface Layer {
  id: string
  name?: string
  type: "box" | "text" | "image" | "path" | "markup"
  /** CSS in camelCase; `left` and `top` place the layer in its parent. */
  style?: Record<string, string | number>
  /** What exported code selects. Defaults to `.<id>`. */
  selector?: string
  children?: Layer[]
  /** A text layer's words, or an image's description. */
  text?: string
  /** An image layer's picture, as a `data:` URL. */
  src?: string
  /** A path layer's SVG path data, in pixels from the layer's corner. */
  d?: string
  /** A markup layer's HTML or SVG. Nodes that name a `layer` stand for its `children`. */
  nodes?: MarkupNode[]
  /** A markup layer's style sheet, which applies inside the layer only. */
  css?: string
  /** What a markup layer was read from, as its author wrote it. It is kept for editing, and never drawn. */
  source?: MarkupSource
  /** The transforms that the author's CSS gives a part at rest, for exports to keep. The scene does not read them. */
  own?: Partial<Record<"translate" | "rotate" | "scale" | "transform", string>>
  /** A part of a markup layer that is this pseudo-element of its parent layer's element. */
  pseudo?: "before" | "after"
  /** It is not seen itself. The rest of its parent shows only where it is opaque, or where it is bright. */
  mask?: "alpha" | "luminance"
  /** Left out of the stage and of exported scenes. */
  hidden?: boolean
  /** Only sets the scene, and is left out of a component that is exported with its look. */
  backdrop?: boolean
  /** Cannot be picked or moved on the stage. */
  locked?: boolean
}

/** The text that a markup layer was read from. */
export interface MarkupSource {
  html: string
  css?: string
}

/** An element or a text of pasted HTML or SVG. */
export type MarkupNode = string | MarkupElement

/** An element of pasted HTML or SVG. */
export interface MarkupElement {
  tag: string
  attributes?: Record<string, string>
  children?: MarkupNode[]
  /** The id of the layer that this element is. */
  layer?: string
}

/** Tracks that play together. */
export interface Clip {
  name: string
  tracks: Track[]
  /** Defaults to the time at which the last keyframe is passed and every spring rests. */
  duration?: number
  /** Further plays after the first. */
  repeat?: number | "infinite"
  /** Every second play runs backwards. */
  alternate?: boolean
  /** What starts the clip under `attach`. Defaults to load. */
  trigger?: Trigger
  markers?: Marker[]
  /** The pieces of the user's own code that the clip was read from, and that its export takes the place of. */
  replaces?: Replaced[]
}

/** A piece of the user's own code that would play beside an exported clip unless it is removed. */
export interface Replaced {
  kind: "declaration" | "keyframes" | "class" | "element"
  /** The property, the name of the `@keyframes`, the class or the tag. */
  name: string
  /** The selector of the rule or of the element that holds it. */
  selector?: string
}

/** What starts a clip. */
export interface Trigger {
  type: "load" | "hover" | "press" | "click" | "focus" | "inView" | "scroll" | "manual"
  /** The layer that is hovered, pressed or watched. Defaults to the layer of the clip's first track. */
  layer?: string
  /**
   * A selector that the layer's element must match, such as `[data-state=open]` or `#dark:checked + *`. The clip
   * is held while it matches. With `hover`, `press` and `focus` both must hold; it takes the place of any other type.
   */
  when?: string
  /** `inView`: play only the first time. */
  once?: boolean
  /** `inView`: the part of the layer that must be visible, from 0 to 1. Defaults to any. */
  amount?: number
  /** `click`: every second click returns to the start. */
  toggle?: boolean
  /** `scroll`: follow the layer's passage through the viewport (the default) or the whole page's progress. */
  source?: "view" | "page"
  /**
   * `scroll`: where the clip begins, as a point of the layer and the point of the viewport that it meets, such as
   * `"top top"` or `"center 80%"`. Defaults to `"top bottom"`, or for the whole page to `"top top"`.
   */
  start?: string
  /** `scroll`: where it ends, in the same words or as a distance such as `"+=150%"`. Defaults to the last moment. */
  end?: string
  /** `scroll`: the layer stays in the viewport from `start` to `end`. */
  pin?: boolean
}

/** Clips of which one holds at a time, and the events that lead from one to another. */
export interface StateGroup {
  /** A prop in React, and `data-<name>` on the root in CSS. */
  name: string
  initial: string
  /** Each state is the clip of that name. */
  clips: string[]
  /** The state in which the component is not mounted. It enters from this state, and leaves through it. */
  exit?: string
  /** The first that matches is taken. */
  transitions?: StateTransition[]
}

/** An event that leads from one state to another. */
export interface StateTransition {
  /** Defaults to any state. */
  from?: string
  to: string
  on: "click" | "hover" | "unhover" | "press" | "release" | "focus" | "blur" | "inView" | "finished"
  /** The layer that is listened on. Defaults to the layer of the group's first track. */
  layer?: string
  /** Seconds between the event and the change of state. */
  after?: number
}

/** A named moment of a clip, which `attach` reports as it is passed. */
export interface Marker {
  time: number
  name: string
}

/** The keyframes of one property of one layer. */
export interface Track {
  layer: string
  /** A transform channel, `along`, a trim, `pathLength`, a camelCase CSS property or a `--variable`. */
  property: string
  /** For `along`: SVG path data, in pixels from where the layer stands. */
  path?: string
  /** For `along`: the layer also turns with the path. */
  orient?: boolean
  keyframes: Keyframe[]
  /** Plays the track on each of the layer's children, words or letters in turn. */
  stagger?: Stagger
}

/** Moves a layer's children, words or letters one after another. */
export interface Stagger {
  each: number
  from?: "first" | "last" | "center"
  /** Splits the layer's text. Without it the layer's child elements move, or its words if it has none. */
  by?: "words" | "letters"
}

/** A value at a time. */
export interface Keyframe {
  time: number
  /** `null` is the element's own value. */
  value: Value | null
  /** Shapes the segment that starts here: any CSS easing, a spring, or `"var(--name)"`. Defaults to `"linear"`. */
  ease?: Ease
  /** Set once a `var(--name)` has been looked up: the name that `ease` came by. Files have the `var()` alone. */
  easeName?: string
}

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends object
      ? { readonly [Key in keyof T]: Widened<T[Key]> }
      : T

/** A document as TypeScript sees it in an imported JSON file, where `"spring"` is only a string. */
export interface DocumentInput {
  readonly version: number
  readonly name?: string
  readonly clips: readonly Widened<Clip>[]
  readonly eases?: Widened<Record<string, Ease>>
  readonly states?: readonly Widened<StateGroup>[]
  readonly stage?: unknown
  readonly layers?: readonly unknown[]
}
