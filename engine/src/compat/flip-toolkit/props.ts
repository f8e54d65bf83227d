import type { ReactElement, ReactNode } from "react"
import type { DecisionData, FlippedOptions, FlipperOptions } from "./types.ts"

/** The props of `Flipper`. */
export interface FlipperProps extends FlipperOptions {
  /** The `Flipped` elements are animated when this changes. */
  flipKey: unknown
  children?: ReactNode
  decisionData?: DecisionData["current"]
  /** The wrapper's tag. Defaults to `"div"`. */
  element?: string
  className?: string
  /** Accepted, but never needed: a `Flipper` finds its elements in portals too. */
  portalKey?: string
}

/** The props of `Flipped`. */
export interface FlippedProps extends FlippedOptions {
  /** An element that passes unknown props to the DOM, or a function that is given those props. */
  children: ReactElement | ((flippedProps: object) => ReactNode)
}
