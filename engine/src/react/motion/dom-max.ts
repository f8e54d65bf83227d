import { domAnimation } from "./dom-animation.ts"
import { dragFeature, panFeature } from "./drag-features.ts"
import type { FeatureBundle } from "./node.ts"

/** For `LazyMotion`: all of `domAnimation`, and pan and drag. */
export const domMax: FeatureBundle = /* @__PURE__ */ domAnimation.concat(panFeature, dragFeature)
