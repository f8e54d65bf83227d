export { createSpring, type SolvedSpring, type SpringOptions } from "./timing/create-spring.ts"
export type {
  Clip,
  DocumentInput,
  Keyframe,
  KeyspringDocument,
  Layer,
  Marker,
  MarkupElement,
  MarkupNode,
  MarkupSource,
  Replaced,
  Stage,
  Stagger,
  StateGroup,
  StateTransition,
  Track,
  Trigger,
} from "./timeline/document.ts"
export type { BounceSpring, Ease, PhysicalSpring, Spring } from "./timing/segment.ts"
export type { Value } from "./values/value.ts"
export { play, type PlayOptions } from "./timeline/play.ts"
export type { Controls } from "./timeline/controls.ts"
export { clipDuration, sample, type Sample } from "./timeline/sample.ts"
export { attach, type Attachment, type AttachOptions } from "./attach/attach.ts"
export type { MarkerEvent } from "./attach/markers.ts"
export type { StateChange } from "./attach/wire.ts"
export { animate } from "./animate/animate.ts"
export type { AnimationControls, AnimationControls as AnimationPlaybackControls } from "./animate/controls.ts"
export type { SequenceOptions, SequenceStep } from "./animate/sequence.ts"
export { stagger } from "./animate/stagger.ts"
export type { Target, Target as TargetAndTransition } from "./animate/target.ts"
export type { Easing, Transition, ValueTransition } from "./timing/transition.ts"
export { viewTransition, type ViewTransitionOptions } from "./animate/view-transition.ts"
export { cubicBezier } from "./easing/cubic-bezier.ts"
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
} from "./easing/functions.ts"
export { MotionGlobalConfig } from "./dom/reduced-motion.ts"
export { cancelFrame, frame } from "./frame/loop.ts"
export { drag } from "./gestures/drag.ts"
export { type DragOptions } from "./gestures/drag-session.ts"
export { hover } from "./gestures/hover.ts"
export type { PanInfo } from "./gestures/pan.ts"
export { press } from "./gestures/press.ts"
export { wrap } from "./math.ts"
export { isMotionValue, motionValue, MotionValue } from "./motion-value/motion-value.ts"
export { transform } from "./motion-value/transform.ts"
export { inView, type InViewOptions } from "./scroll/in-view.ts"
export { scroll } from "./scroll/scroll.ts"
export type { ScrollInfo, ScrollOptions } from "./scroll/track.ts"
export { matchPaths } from "./values/match-paths.ts"
export { flip, type FlipControls, type FlipOptions } from "./layout/flip.ts"

export { steps } from "./easing/steps.ts"
export { delay } from "./frame/delay.ts"
export { interpolate, mix } from "./motion-value/mix.ts"
export { spring } from "./timing/spring-generator.ts"
export type * from "./animate/other-names.ts"
