import type { ReducedMotion } from "../../dom/reduced-motion.ts"
import { BESIDE_OWN, type ChannelModel } from "../../element/model.ts"
import type { TransformTemplate } from "../../element/state.ts"
import type { Timing } from "../../timing/timing.ts"
import type { MotionProps } from "./props.ts"

/** The settings in which one family of `motion` components differs from another. */
export interface Dialect {
  model: ChannelModel
  /** Where no `MotionConfig` says. */
  reducedMotion?: ReducedMotion
  /** The CSS easing with which the newer element of a `layoutId` fades in, over a flight of this timing. */
  fadeIn?(timing: Timing): string
  /** Rewrites a render's props into those that the engine knows. */
  translate?(props: MotionProps): MotionProps & { transformTemplate?: TransformTemplate }
}

export const OWN_DIALECT: Dialect = { model: BESIDE_OWN }
