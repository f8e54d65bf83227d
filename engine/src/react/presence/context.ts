import { createContext } from "react"

/** What a child of `AnimatePresence`, and everything inside it, knows about its own coming and going. */
export interface Presence {
  isPresent: boolean
  /** False for the children of the first render under `initial={false}`. */
  initial: boolean
  custom: unknown
  /** Keeps a leaving child on the page until the returned function is called. */
  hold(): () => void
}

/** Tells a component whether the nearest `AnimatePresence` still holds it. */
export const PresenceContext = /* @__PURE__ */ createContext<Presence | null>(null)
