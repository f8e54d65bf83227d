import { animationFeature } from "./animation-feature.ts"
import { focusFeature, hoverFeature, inViewFeature, tapFeature } from "./gesture-features.ts"
import type { FeatureBundle } from "./node.ts"

/** For `LazyMotion`: animation, variants, exits, hover, tap, focus and in-view. */
export const domAnimation: FeatureBundle = [
  animationFeature,
  hoverFeature,
  tapFeature,
  focusFeature,
  inViewFeature,
]
