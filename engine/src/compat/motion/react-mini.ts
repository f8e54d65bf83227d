"use client"
// Stands in for `motion/react-mini`, with the whole of `useAnimate`.

export { useAnimate } from "./hooks.ts"
