// What the editor and the exporters need beyond the public API. This entry is not part of the package,
// so it may change freely.
export { cubicBezier } from "./easing/cubic-bezier.ts"
export type { Curve, EasingFunction, LinearPoint } from "./easing/curve.ts"
export { fitPolyline } from "./easing/fit.ts"
export { formatLinear, readLinearStops } from "./easing/linear.ts"
export {
  EASING_FAMILIES,
  mirrorEasing,
  namedEasing,
  reverseEasing,
  type EasingFamily,
  type NamedEasing,
} from "./easing/named.ts"
export { EASING_KEYWORDS, parseEasing, splitEasing } from "./easing/parse.ts"
export type { StepPosition } from "./easing/steps.ts"
export { bisect, clamp, countBefore, lerp, round } from "./math.ts"
export { springPhysics } from "./spring/settings.ts"
export {
  physicsFromBounce,
  physicsFromVisualDuration,
  solveSpring,
  type SpringPhysics,
} from "./spring/solve.ts"
export type { BounceSpring, PhysicalSpring } from "./timing/segment.ts"
export type {
  Font,
  Marker,
  MarkupElement,
  MarkupNode,
  MarkupSource,
  Replaced,
  Stage,
} from "./timeline/document.ts"
export type { Value } from "./values/value.ts"
export { calmKeyframes } from "./timeline/calm.ts"
export { findClip, localTime, playCount, staggerDelay } from "./timeline/clip.ts"
export { compileFrames } from "./timeline/shorten.ts"
export { type Frame } from "./timeline/compile.ts"
export { measureClip, sampleTrack, solveDocumentTrack } from "./timeline/sample.ts"
export type { ElementTrack } from "./timeline/prepare.ts"
export { placeTracks } from "./timeline/targets.ts"
export { splitLetters, splitWords } from "./timeline/split-text.ts"
export { asElement, findElement, longestStagger, staggerCount } from "./timeline/stagger-count.ts"
export { physicsOf } from "./timing/segment.ts"
export { rowAt, segmentAt, valueAt, type Segment, type SolvedTrack } from "./timeline/track.ts"
export {
  arrangementBeside,
  CHANNELS,
  cssPropertyOf,
  INSIDE,
  isTransformChannel,
  TRANSFORM_PROPERTIES,
} from "./values/channels.ts"
export { renderProperty } from "./values/render.ts"
export { type Values } from "./values/value.ts"
export { readColor } from "./values/color.ts"
export { mixTransforms, transformMatrix } from "./values/transform-list.ts"
export { createMixer, mixColors, type Mixer } from "./values/mixer.ts"
export { readPathSteps } from "./values/path-steps.ts"
export { isComposited, isMovement, toCssName, toCssValue, unitOf } from "./values/properties.ts"
export { splitIntoVariables } from "./values/variables.ts"
export { createMemo } from "./memo.ts"
export { withDefaults } from "./timing/transition.ts"
export { portableEasing } from "./easing/portable.ts"
export { easeReference, withNamedEases } from "./timeline/named-eases.ts"
export { measureAxis } from "./scroll/measure.ts"
export { findStateFault } from "./timeline/state-faults.ts"
export { firstLayerOf, loopsInState, statesOf, stateTracks, withOwnStart } from "./timeline/states.ts"
export {
  readScrollPoint,
  scrollPositionOf,
  scrollRangeOf,
  type ScrollPoint,
  type ScrollRange,
} from "./scroll/range.ts"
export { bake, restOf } from "./timeline/derived/bake.ts"
export { hidingKeyframes } from "./timeline/derived/dots.ts"
export { plainTracks } from "./timeline/derived/plain-tracks.ts"
export { dashesOf, TRIMS } from "./timeline/derived/trim.ts"
export { measurePath, type MeasuredPath, type PathPlace } from "./values/measure-path.ts"
export { barePath } from "./timeline/derived/morph.ts"
export { readSubpaths, splitCurve, type Cubic, type Subpath } from "./values/path-curves.ts"
export {
  COMPILED_VERSION,
  type CompiledClip,
  type CompiledEffect,
  type CompiledGroup,
  type Cue,
  type Place,
  type Program,
} from "./player/compiled.ts"
