"use client"

export { AnimateInOut, fadeIn, fadeOut, type AnimateInOutProps } from "./animate-in-out.tsx"
export * from "./easings.ts"
export { FlipProvider, useFlip, type FlipOptions } from "./use-flip.tsx"
