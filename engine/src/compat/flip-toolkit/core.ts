// A drop-in for `flip-toolkit`, which needs no framework.
export { spring, type SpringConfig, type SpringOption, type SpringOptions } from "./spring.ts"
export { disableFlip, enableFlip, isFlipEnabled } from "./switch.ts"
export { PlainFlipper as Flipper } from "./plain-flipper.ts"
