// Stands in for `motion/mini`, with the whole of `animate`.
export { animate, animate as animateSequence } from "./animate.ts"
