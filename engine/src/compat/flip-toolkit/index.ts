"use client"

export { Flipped } from "./flipped.ts"
export { Flipper } from "./flipper.tsx"
export { spring, type SpringConfig, type SpringOption, type SpringOptions } from "./spring.ts"
export { disableFlip, enableFlip, isFlipEnabled } from "./switch.ts"
export type {
  DecisionData,
  FlippedProps,
  FlipperProps,
  HandleEnterUpdateDelete,
  StaggerConfig,
} from "./types.ts"
