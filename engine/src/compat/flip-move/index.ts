"use client"

export { FlipMove as default, FlipMove, type FlipMoveProps } from "./flip-move.tsx"
export type { AnimationProp } from "./presets.ts"
