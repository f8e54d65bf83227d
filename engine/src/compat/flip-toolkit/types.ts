import type { SpringOption } from "./spring.ts"

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callbacks written for the original name any type here
type Decision = any

/** The `decisionData` of the `Flipper` before and after a change. */
export interface DecisionData {
  previous?: Decision
  current?: Decision
}

/** By group; `default` is for `stagger={true}`. `speed` runs from 0 to 1, and defaults to 0.1. */
export type StaggerConfig = Record<string, { reverse?: boolean; speed?: number } | undefined>

/** Puts the parts of a change in order. Each must be called once. */
export type HandleEnterUpdateDelete = (steps: {
  hideEnteringElements(): void
  animateEnteringElements(): void
  animateExitingElements(): Promise<void>
  animateFlippedElements(): Promise<void>
}) => unknown

export interface FlipperOptions {
  /** Defaults to `"noWobble"`. */
  spring?: SpringOption
  staggerConfig?: StaggerConfig
  /** False lets an element that animates only its `scale` grow from its own origin, and not from its top left. */
  applyTransformOrigin?: boolean
  /** Holds every animation at its first frame. */
  debug?: boolean
  onStart?(wrapper: HTMLElement, decisionData: DecisionData): void
  onComplete?(wrapper: HTMLElement, decisionData: DecisionData): void
  handleEnterUpdateDelete?: HandleEnterUpdateDelete
}

export interface FlippedOptions {
  /** Matches elements across a change. */
  flipId?: string | number
  /** Undoes the animation of the ancestor with this id, or with `scale` only its scaling. */
  inverseFlipId?: string | number
  /** What an element that animates only its `scale` grows from. */
  transformOrigin?: string
  spring?: SpringOption
  /** Start after the element before it, in the group of this name. */
  stagger?: boolean | string
  /** Wait until the element with this id starts. */
  delayUntil?: string | number
  /** If any of these three is set, only those that are set are animated. */
  translate?: boolean
  scale?: boolean
  opacity?: boolean
  /** A name for `componentIdFilter` to look for. */
  componentId?: string
  /** Animate only if this element, or the one that it inverts, has one of these `componentId`s before or after. */
  componentIdFilter?: string | readonly string[]
  shouldFlip?(previous: Decision, current: Decision): boolean
  /** Whether the children that name this element in `inverseFlipId` undo its animation. */
  shouldInvert?(previous: Decision, current: Decision): boolean
  /** The element has an inline opacity of 0 until this changes it. */
  onAppear?(element: HTMLElement, index: number, decisionData: DecisionData): void
  /** The earlier name of `onAppear`. */
  onDelayedAppear?: FlippedOptions["onAppear"]
  /** The element stays where it stood until `removeElement` is called. */
  onExit?(element: HTMLElement, index: number, removeElement: () => void, decisionData: DecisionData): void
  onStart?(element: HTMLElement, decisionData: DecisionData): void
  /** Like `onStart`, but before any delay. */
  onStartImmediate?(element: HTMLElement, decisionData: DecisionData): void
  /** At every frame, from 0 to 1 and past it. This keeps the main thread awake. */
  onSpringUpdate?(value: number): void
  /** Also when the animation is interrupted. */
  onComplete?(element: HTMLElement, decisionData: DecisionData): void
}
