import { layoutFeature } from "../layout/layout-feature.tsx"
import { domAnimation } from "./dom-animation.ts"
import { dragFeature, panFeature } from "./drag-features.ts"
import type { FeatureBundle } from "./node.ts"

/** For `LazyMotion`: all of `domAnimation`, and pan, drag and layout. */
export const domMax: FeatureBundle = /* @__PURE__ */ domAnimation.concat(
  panFeature,
  dragFeature,
  layoutFeature,
)
