import type { Node } from "@babel/types"
import type { ClipHeading } from "../../export/conventions.ts"
import type { Known } from "./values/known.ts"
import type { Scope } from "./values/scope.ts"

/** An event that a function handles. */
export interface Handled {
  /** As `addEventListener` spells it, or one of Motion's `hover`, `press` and `inView`. */
  type: string
  target: Known
  /** The handler returns a function that undoes what it began. */
  isUndone?: boolean
}

/** Code that starts its animations together, and so makes one clip: a function, or one way of a condition in it. */
export interface Group {
  name?: string
  /** The comment by which one of our own exports names the clip. */
  heading?: ClipHeading
  event?: Handled
  /** It runs at a moment that a clip's trigger cannot tell, so its clip is manual. */
  waits?: boolean
  /** It is a later way of a condition in this group. It waits, unless the first way starts nothing. */
  otherWayOf?: Group
  /** It is a function that runs only if something calls it. */
  isFunction?: boolean
}

/** Something about when a call happens that a clip cannot say. It is reported if the call animates anything. */
export interface Doubt {
  line?: number
  message: string
}

/** Where in a script something stands. */
export interface Place {
  scope: Scope
  group: Group
  doubts: Doubt[]
  /** It is on a way of a condition other than the first. */
  isOtherWay?: boolean
  /** The name of the variable that it is given to. */
  variable?: string
  /** The nodes around it, outermost first. */
  ancestors: Node[]
}
