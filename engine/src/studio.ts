// What the editor and the exporters need beyond the public API. This entry is not part of the package,
// so it may change freely.
export type { Curve, EasingFunction, LinearPoint } from "./easing/curve.ts"
export { fitPolyline } from "./easing/fit.ts"
export { formatLinear, readLinearStops } from "./easing/linear.ts"
export {
  EASING_FAMILIES,
  mirrorEasing,
  namedEasing,
  reverseEasing,
  type NamedEasing,
} from "./easing/named.ts"
export { parseEasing, splitEasing } from "./easing/parse.ts"
export { portableEasing } from "./easing/portable.ts"
export type { StepPosition } from "./easing/steps.ts"
export { bisect, clamp, countBefore, lerp, round } from "./math.ts"
export { createMemo } from "./memo.ts"
export {
  COMPILED_VERSION,
  type CompiledClip,
  type CompiledEffect,
  type CompiledGroup,
  type Cue,
  type Place,
  type Program,
} from "./player/compiled.ts"
export { measureAxis } from "./scroll/measure.ts"
export {
  readScrollPoint,
  scrollPositionOf,
  scrollRangeOf,
  type ScrollPoint,
  type ScrollRange,
} from "./scroll/range.ts"
export { springPhysics } from "./spring/settings.ts"
export {
  physicsFromBounce,
  physicsFromVisualDuration,
  solveSpring,
  type SpringPhysics,
} from "./spring/solve.ts"
export { calmKeyframes } from "./timeline/calm.ts"
export { localTime, playCount, staggerDelay } from "./timeline/clip.ts"
export { type Frame } from "./timeline/compile.ts"
export { bake, restOf } from "./timeline/derived/bake.ts"
export { hidingKeyframes } from "./timeline/derived/dots.ts"
export { barePath } from "./timeline/derived/morph.ts"
export { plainTracks } from "./timeline/derived/plain-tracks.ts"
export { dashesOf, TRIMS } from "./timeline/derived/trim.ts"
export type { Font } from "./timeline/document.ts"
export { easeReference, withNamedEases } from "./timeline/named-eases.ts"
export type { ElementTrack } from "./timeline/prepare.ts"
export { measureClip, sampleTrack, solveDocumentTrack } from "./timeline/sample.ts"
export { compileFrames } from "./timeline/shorten.ts"
export { splitLetters, splitWords } from "./timeline/split-text.ts"
export { asElement, findElement, longestStagger } from "./timeline/stagger-count.ts"
export { findStateFault } from "./timeline/state-faults.ts"
export { firstLayerOf, loopsInState, statesOf, stateTracks, withOwnStart } from "./timeline/states.ts"
export { placeTracks } from "./timeline/targets.ts"
export { rowAt, valueAt, type Segment, type SolvedTrack } from "./timeline/track.ts"
export { physicsOf } from "./timing/segment.ts"
export { withDefaults } from "./timing/transition.ts"
export {
  arrangementBeside,
  CHANNELS,
  cssPropertyOf,
  INSIDE,
  isTransformChannel,
  TRANSFORM_PROPERTIES,
} from "./values/channels.ts"
export { readColor } from "./values/color.ts"
export { measurePath } from "./values/measure-path.ts"
export { createMixer, mixColors, type Mixer } from "./values/mixer.ts"
export { readSubpaths, splitCurve, type Cubic, type Subpath } from "./values/path-curves.ts"
export { isComposited, toCssName, toCssValue, unitOf } from "./values/properties.ts"
export { renderProperty } from "./values/render.ts"
export { mixTransforms, transformMatrix } from "./values/transform-list.ts"
export { type Values } from "./values/value.ts"
export { splitIntoVariables } from "./values/variables.ts"
