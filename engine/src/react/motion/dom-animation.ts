import { animationFeature } from "./animation-feature.ts"
import { focusFeature, hoverFeature, inViewFeature, tapFeature } from "./gesture-features.ts"
import type { FeatureBundle } from "./node.ts"
import { cssTransitionFeature } from "./transition-feature.ts"

/** For `LazyMotion`: animation, variants, exits, hover, tap, focus and in-view. */
export const domAnimation: FeatureBundle = [
  animationFeature,
  cssTransitionFeature,
  hoverFeature,
  tapFeature,
  focusFeature,
  inViewFeature,
]
