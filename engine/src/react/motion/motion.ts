import { domMax } from "./dom-max.ts"
import { createFactory } from "./factory.ts"

/** `motion.div`, `motion.path` and so on: elements that animate, and respond to gestures. */
export const motion = /* @__PURE__ */ createFactory(domMax)
