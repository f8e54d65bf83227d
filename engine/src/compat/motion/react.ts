"use client"
// Stands in for `motion/react` and `framer-motion`.

export { ConfigContext as MotionConfigContext } from "../../react/config.tsx"
export { useAnimationFrame, useTime } from "../../react/hooks/use-animation-frame.ts"
export {
  animationControls,
  useAnimation,
  useAnimation as useAnimationControls,
  type VariantControls as AnimationControls,
  type VariantControls as LegacyAnimationControls,
} from "../../react/hooks/use-animation.ts"
export { useCycle } from "../../react/hooks/use-cycle.ts"
export { useDragControls, type DragControls } from "../../react/hooks/use-drag-controls.ts"
export {
  useInView,
  type ViewportOptions,
  type ViewportOptions as UseInViewOptions,
} from "../../react/hooks/use-in-view.ts"
export { useMotionValue, useMotionValueEvent } from "../../react/hooks/use-motion-value.ts"
export { usePageInView } from "../../react/hooks/use-page-in-view.ts"
export { useReducedMotion } from "../../react/hooks/use-reduced-motion.ts"
export { useScroll, type UseScrollOptions } from "../../react/hooks/use-scroll.ts"
export { useMotionTemplate, useTransform } from "../../react/hooks/use-transform.ts"
export { useVelocity } from "../../react/hooks/use-velocity.ts"
export { useWillChange } from "../../react/hooks/use-will-change.ts"
export { LayoutGroup, LayoutGroup as AnimateSharedLayout } from "../../react/layout/layout-group.tsx"
export { isMotionComponent, unwrapMotionComponent } from "../../react/motion/component.tsx"
export { domAnimation, domAnimation as domMin } from "../../react/motion/dom-animation.ts"
export { domMax } from "../../react/motion/dom-max.ts"
export { LazyMotion, type LazyMotionProps as LazyProps } from "../../react/motion/lazy-motion.tsx"
export type { FeatureBundle } from "../../react/motion/node.ts"
export {
  isMotionProp as isValidMotionProp,
  type Definition as AnimationDefinition,
  type DragProps as DraggableProps,
  type MotionStyle,
  type Variant,
  type VariantLabels,
  type Variants,
} from "../../react/motion/props.ts"
export { PresenceContext } from "../../react/presence/context.ts"
export { useIsPresent, usePresence, usePresenceData } from "../../react/presence/use-presence.ts"
export { useLayoutEffect as useIsomorphicLayoutEffect } from "../../react/use-layout-effect.ts"
export {
  AnimatePresence,
  correctParentTransform,
  correctParentTransform as transformViewBoxPoint,
  m,
  motion,
  MotionConfig,
  Reorder,
  type AnimatePresenceProps,
  type MotionConfigProps,
} from "./components.tsx"
export type {
  MotionProps,
  MotionProps as AnimationProps,
  MotionProps as MotionNodeAnimationOptions,
} from "./dialect.ts"
export {
  useAnimate,
  useAnimate as useAnimateMini,
  useElementScroll,
  useForceUpdate,
  useInstantLayoutTransition,
  useReducedMotionConfig,
  useSpring,
  useUnmountEffect,
  useViewportScroll,
} from "./hooks.ts"
export type { DOMMotionComponents, ForwardRefComponent, HTMLMotionProps, SVGMotionProps } from "./props.ts"

// Next refuses `export *` of values in a client module.
export {
  MotionGlobalConfig,
  MotionValue,
  animate,
  animateMini,
  anticipate,
  arc,
  backIn,
  backInOut,
  backOut,
  cancelFrame,
  circIn,
  circInOut,
  circOut,
  clamp,
  cubicBezier,
  delay,
  distance,
  distance2D,
  easeIn,
  easeInOut,
  easeOut,
  frame,
  frameData,
  hover,
  inView,
  interpolate,
  isMotionValue,
  mapValue,
  mirrorEasing,
  mix,
  motionValue,
  pipe,
  press,
  progress,
  resize,
  reverseEasing,
  scroll,
  scrollInfo,
  spring,
  springValue,
  stagger,
  steps,
  styleEffect,
  svgEffect,
  transform,
  transformValue,
  wrap,
} from "./index.ts"
export type * from "./index.ts"
