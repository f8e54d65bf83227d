"use client"

export { Flipped } from "./flipped.ts"
export { Flipper } from "./flipper.tsx"
export { spring, type SpringConfig, type SpringOption, type SpringOptions } from "./spring.ts"
export { disableFlip, enableFlip, isFlipEnabled } from "./switch.ts"
export type { DecisionData, HandleEnterUpdateDelete, StaggerConfig } from "./types.ts"
export type { FlippedProps, FlipperProps } from "./props.ts"
