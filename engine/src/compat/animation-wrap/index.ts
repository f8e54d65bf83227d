"use client"

export {
  AnimationWrap as default,
  AnimationWrap,
  InOutAnimation,
  type AnimationWrapProps,
  type InOutAnimationProps,
} from "./animation-wrap.ts"
export type { AnimationRow } from "./rows.ts"
