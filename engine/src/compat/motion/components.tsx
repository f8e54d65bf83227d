import { useContext, type ReactNode } from "react"
import type { Point } from "../../dom/geometry.ts"
import { warnInDevelopment } from "../../errors.ts"
import {
  ConfigContext,
  MotionConfig as OwnConfig,
  type MotionConfigProps as OwnConfigProps,
} from "../../react/config.tsx"
import { domMax } from "../../react/motion/dom-max.ts"
import { createFactory, type MotionFactory } from "../../react/motion/factory.ts"
import {
  AnimatePresence as OwnPresence,
  type AnimatePresenceProps as OwnPresenceProps,
} from "../../react/presence/animate-presence.tsx"
import { createReorder } from "../../react/reorder/reorder.tsx"
import { MOTION_DIALECT, type MotionProps } from "./dialect.ts"
import { pathFeature } from "./path-feature.ts"
import { translateTransition } from "./transition.ts"
import type { Transition } from "./types.ts"

/** `motion.div`, `motion.path` and so on: elements that animate, and respond to gestures. */
export const motion = /* @__PURE__ */ createFactory<MotionProps>(
  /* @__PURE__ */ domMax.concat(pathFeature),
  MOTION_DIALECT,
)

/** `motion` without its features, which come from `LazyMotion`. */
export const m = /* @__PURE__ */ createFactory<MotionProps>(undefined, MOTION_DIALECT)

/** A list whose items are put in order by dragging them, or with the arrow keys. */
export const Reorder = /* @__PURE__ */ createReorder(motion as unknown as MotionFactory)

/** The props of `AnimatePresence`. */
export interface AnimatePresenceProps extends OwnPresenceProps {
  /** The first name of `mode="wait"`. */
  exitBeforeEnter?: boolean
  /** These four are never needed: a leaving child stays where it stood, and its siblings hear of its going. */
  presenceAffectsLayout?: boolean
  anchorX?: "left" | "right"
  anchorY?: "top" | "bottom"
  root?: HTMLElement | ShadowRoot
}

/** Keeps removed children on the page until their `exit` animations have ended. */
export function AnimatePresence({ exitBeforeEnter, mode, ...props }: AnimatePresenceProps): ReactNode {
  return <OwnPresence {...props} mode={mode ?? (exitBeforeEnter ? "wait" : undefined)} />
}

/** The props of `MotionConfig`. */
export interface MotionConfigProps extends Omit<OwnConfigProps, "transition"> {
  transition?: Transition & { inherit?: boolean }
  /** Ignored: a drag stays under the pointer in any scaled or turned parent. */
  transformPagePoint?(point: Point): Point
  /** Ignored: every prop that is not Motion's is handed on. */
  isValidProp?(name: string): boolean
}

/** Sets defaults for the components inside it. */
export function MotionConfig({
  transformPagePoint,
  isValidProp,
  transition,
  ...props
}: MotionConfigProps): ReactNode {
  const outer = useContext(ConfigContext).transition
  if (transformPagePoint) warnInDevelopment("transformPagePoint is ignored: dragging needs no correction")
  if (isValidProp) warnInDevelopment("isValidProp is ignored")
  return (
    <OwnConfig
      {...props}
      transition={translateTransition(transition?.inherit ? { ...outer, ...transition } : transition)}
    />
  )
}

/** For `transformPagePoint`, which is ignored. */
export function correctParentTransform(_parent: unknown): (point: Point) => Point {
  return (point) => point
}
