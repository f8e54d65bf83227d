import type { Stop } from "../../dom/listen.ts"
import type { MotionNode } from "../motion/node.ts"

/** A `motion` component that has `layout` or `layoutId`. */
export interface Member {
  node: MotionNode
  /** With its groups' prefixes. */
  id?: string
  isPresent: boolean
  /** The commit in which it mounted, took its id or came back from an exit. The latest leads its id. */
  since: number
  /** Its `layoutDependency` changed in this commit. */
  dependencyChanged?: boolean
  /** Lets it leave its `AnimatePresence`, once it has handed its id over. */
  release?: Stop
}

export const members = /* @__PURE__ */ new Set<Member>()
