"use client"

export { MotionConfig, type MotionConfigProps } from "./config.tsx"
export { AnimateNumber, type AnimateNumberProps } from "./effects/animate-number.tsx"
export { Cursor, type CursorProps } from "./effects/cursor.tsx"
export { SmoothScroll, type SmoothScrollProps } from "./effects/smooth-scroll.tsx"
export { Ticker, type TickerProps } from "./effects/ticker.tsx"
export { Wiggle, type WiggleProps } from "./effects/wiggle.tsx"
export { useAnimate } from "./hooks/use-animate.ts"
export { useAnimationFrame, useTime } from "./hooks/use-animation-frame.ts"
export {
  useAnimation,
  useAnimation as useAnimationControls,
  type VariantControls,
  type VariantControls as LegacyAnimationControls,
} from "./hooks/use-animation.ts"
export type { ClipControls } from "./hooks/clip-controls.ts"
export type { UseClipOptions } from "./hooks/use-attached.ts"
export { useClip } from "./hooks/use-clip.ts"
export { useCycle } from "./hooks/use-cycle.ts"
export { useDragControls, type DragControls } from "./hooks/use-drag-controls.ts"
export {
  useInView,
  type ViewportOptions,
  type ViewportOptions as UseInViewOptions,
} from "./hooks/use-in-view.ts"
export { useMotionValue, useMotionValueEvent } from "./hooks/use-motion-value.ts"
export { usePageInView } from "./hooks/use-page-in-view.ts"
export { useReducedMotion } from "./hooks/use-reduced-motion.ts"
export { useFramedScroll, useScroll, type UseScrollOptions } from "./hooks/use-scroll.ts"
export {
  useSpring,
  type UseSpringOptions,
  type UseSpringOptions as SpringOptions,
} from "./hooks/use-spring.ts"
export { useMotionTemplate, useTransform } from "./hooks/use-transform.ts"
export { useVelocity } from "./hooks/use-velocity.ts"
export { useWillChange } from "./hooks/use-will-change.ts"
export { LayoutGroup, type LayoutGroupProps } from "./layout/layout-group.tsx"
export { isMotionComponent } from "./motion/component.tsx"
export { domAnimation } from "./motion/dom-animation.ts"
export { domMax } from "./motion/dom-max.ts"
export { m, type DOMMotionComponents, type HTMLMotionProps, type SVGMotionProps } from "./motion/factory.ts"
export { LazyMotion, type LazyMotionProps } from "./motion/lazy-motion.tsx"
export { motion } from "./motion/motion.ts"
export type { MotionProps, MotionStyle, Variant, VariantLabels, Variants } from "./motion/props.ts"
export { AnimatePresence, type AnimatePresenceProps } from "./presence/animate-presence.tsx"
export { useIsPresent, usePresence, usePresenceData } from "./presence/use-presence.ts"
export { Reorder, type ReorderGroupProps, type ReorderItemProps } from "./reorder/reorder.tsx"

// As in Motion, what needs no React can be imported from here too. Next refuses `export *` in a client module.
export { animate } from "../animate/animate.ts"
export type {
  AnimationControls,
  AnimationControls as AnimationPlaybackControls,
} from "../animate/controls.ts"
export type { SequenceOptions, SequenceStep } from "../animate/sequence.ts"
export { stagger } from "../animate/stagger.ts"
export type { Target, Target as TargetAndTransition } from "../animate/target.ts"
export type { Easing, Transition, ValueTransition } from "../timing/transition.ts"
export { viewTransition, type ViewTransitionOptions } from "../animate/view-transition.ts"
export { cubicBezier } from "../easing/cubic-bezier.ts"
export {
  anticipate,
  backIn,
  backInOut,
  backOut,
  circIn,
  circInOut,
  circOut,
  easeIn,
  easeInOut,
  easeOut,
} from "../easing/functions.ts"
export { MotionGlobalConfig } from "../dom/reduced-motion.ts"
export { cancelFrame, frame } from "../frame/loop.ts"
export { drag } from "../gestures/drag.ts"
export { type DragOptions } from "../gestures/drag-session.ts"
export { hover } from "../gestures/hover.ts"
export type { PanInfo } from "../gestures/pan.ts"
export { press } from "../gestures/press.ts"
export { wrap } from "../math.ts"
export { isMotionValue, motionValue, MotionValue } from "../motion-value/motion-value.ts"
export { transform } from "../motion-value/transform.ts"
export { inView, type InViewOptions } from "../scroll/in-view.ts"
export { scroll } from "../scroll/scroll.ts"
export type { ScrollInfo, ScrollOptions } from "../scroll/track.ts"
export { matchPaths } from "../values/match-paths.ts"

export { steps } from "../easing/steps.ts"
export { delay } from "../frame/delay.ts"
export { interpolate, mix } from "../motion-value/mix.ts"
export { spring } from "../timing/spring-generator.ts"
export type * from "../animate/other-names.ts"
