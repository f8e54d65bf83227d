// Stands in for `motion` and `framer-motion/dom`. It needs no React.
export { stagger } from "../../animate/stagger.ts"
export { MotionGlobalConfig } from "../../dom/reduced-motion.ts"
export { cubicBezier } from "../../easing/cubic-bezier.ts"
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
} from "../../easing/functions.ts"
export { mirrorEasing, reverseEasing } from "../../easing/named.ts"
export { steps } from "../../easing/steps.ts"
export { delay } from "../../frame/delay.ts"
export { cancelFrame, frame, frameData } from "../../frame/loop.ts"
export { hover } from "../../gestures/hover.ts"
export { press } from "../../gestures/press.ts"
export { wrap } from "../../math.ts"
export { interpolate, mix } from "../../motion-value/mix.ts"
export { isMotionValue, motionValue, MotionValue } from "../../motion-value/motion-value.ts"
export { transform } from "../../motion-value/transform.ts"
export { inView } from "../../scroll/in-view.ts"
export { spring } from "../../timing/spring-generator.ts"
export { animate, animate as animateMini } from "./animate.ts"
export { arc, type ArcOptions } from "./arc.ts"
export { clamp, distance, distance2D, pipe, progress, resize } from "./helpers.ts"
export { scroll, scrollInfo } from "./scroll.ts"
export { mapValue, springValue, styleEffect, styleEffect as svgEffect, transformValue } from "./values.ts"

export type {
  AnimationControls as AnimationPlaybackControls,
  AnimationControls as AnimationPlaybackControlsWithThen,
} from "../../animate/controls.ts"
export type * from "../../animate/other-names.ts"
export type { SequenceOptions } from "../../animate/sequence.ts"
export type { Target, Target as TargetAndTransition } from "../../animate/target.ts"
export type { Point } from "../../dom/geometry.ts"
export type { PanHandler, PanHandler as DragHandler, PanInfo } from "../../gestures/pan.ts"
export type { TransformOptions } from "../../motion-value/transform.ts"
export type { ScrollInfo } from "../../scroll/track.ts"
export type {
  Easing,
  ValueTransition,
  ValueTransition as Spring,
  ValueTransition as Tween,
} from "../../timing/transition.ts"
export type { BoundingBox, SpringOptions, Transition } from "./types.ts"
