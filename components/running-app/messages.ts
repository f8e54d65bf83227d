// What the studio and its agent in the user's page say to each other.
import type { KeyspringDocument, Layer, MarkupElement } from "keyspring"

/** What the agent does with the document. Under `original` it shows the page's own animations again. */
export type AppMode = "design" | "interact" | "original"

export interface Showing {
  mode: AppMode
  /** Only its clips, and what else the runtime reads. */
  document: KeyspringDocument
  clip: string
  /** The selector of each layer that is in the page. */
  targets: Record<string, string>
  selected: string[]
  isPicking: boolean
  reducedMotion: boolean
}

export type AgentRequest =
  | { type: "show"; showing: Showing }
  | { type: "seek"; time: number }
  /** Asks for what the page has played. */
  | { type: "list" }

/** An element of the page, as a layer needs it. */
export interface Picked {
  name: string
  selector: string
  /** The layer that stands for it already, perhaps by a selector that would not last. */
  layer?: string
  /** The attribute to add, if the element has nothing that will last. */
  advice?: string
  own: Layer["own"]
  /** A still copy, with its styles written out. */
  copy: MarkupElement
}

/** An animation that the page played by itself. */
export interface Played {
  label: string
  element: Picked
  pseudo?: string
  keyframes: Keyframe[]
  timing: EffectTiming
  trigger?: "hover" | "focus" | "press"
}

export type AgentReport =
  | { type: "hello"; path: string }
  | { type: "picked"; element: Picked }
  | { type: "played"; animations: Played[] }
  /** The layers for which the page has no element. */
  | { type: "missing"; layers: string[] }
  | { type: "cancelled" }
  | { type: "failed"; message: string }
