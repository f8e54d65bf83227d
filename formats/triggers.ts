import type { StateTransition, Trigger } from "keyspring"

/** All that the editor and the exports need to know of one type of trigger. */
export interface TriggerKind {
  /** When a clip plays, in the words of the editor and of exported comments. */
  phrase: string
  /** It listens on a layer. */
  hasLayer: boolean
  /** In a style sheet, the rules of a higher one win. Clips that always apply are lowest, and the others build on them. */
  precedence: number
  /** For a gesture, which holds its clip while it lasts. */
  gesture?: {
    pseudoClass: string
    /** The pseudo-classes that an element has during it, for the stage to show. */
    posed: string[]
    tailwind: string
    events: [starts: string, ...ends: string[]]
  }
  /** The prop by which Motion plays it, if Motion has one. */
  motionProp?: string
}

export const TRIGGERS: Record<Trigger["type"], TriggerKind> = {
  load: { phrase: "on load", hasLayer: false, precedence: 0 },
  hover: {
    phrase: "on hover",
    hasLayer: true,
    precedence: 3,
    gesture: {
      pseudoClass: ":hover",
      posed: ["hover"],
      tailwind: "hover",
      events: ["pointerenter", "pointerleave"],
    },
    motionProp: "whileHover",
  },
  press: {
    phrase: "on press",
    hasLayer: true,
    precedence: 5,
    gesture: {
      pseudoClass: ":active",
      posed: ["hover", "active"],
      tailwind: "active",
      events: ["pointerdown", "pointerup", "pointerleave"],
    },
    motionProp: "whileTap",
  },
  click: { phrase: "on click", hasLayer: true, precedence: 6 },
  focus: {
    phrase: "on focus",
    hasLayer: true,
    precedence: 4,
    gesture: {
      pseudoClass: ":focus-within",
      posed: ["focus-within"],
      tailwind: "focus-within",
      events: ["focusin", "focusout"],
    },
    motionProp: "whileFocus",
  },
  inView: { phrase: "in view", hasLayer: true, precedence: 2, motionProp: "whileInView" },
  scroll: { phrase: "on scroll", hasLayer: true, precedence: 1 },
  manual: { phrase: "on demand", hasLayer: false, precedence: 7 },
}

/** The events that lead from one state to another, each with its name in the editor. */
export const STATE_EVENTS: Record<StateTransition["on"], string> = {
  click: "Click",
  hover: "Hover",
  unhover: "Hover ends",
  press: "Press",
  release: "Release",
  focus: "Focus",
  blur: "Focus ends",
  inView: "In view",
  finished: "Finished",
}

/** The names of the rows of a table, with their type. */
export function namesOf<Name extends string>(table: Record<Name, unknown>): Name[] {
  return Object.keys(table) as Name[]
}
