import { canAnimate } from "../../dom/support.ts"
import { makeWayForTransitionsSoon } from "../../element/own.ts"
import { stateOf } from "../../element/state.ts"
import { INSIDE } from "../../values/channels.ts"
import type { Feature } from "./node.ts"

/** Keeps the CSS transitions of an element working beside a rotation or a scale that no animation has set. */
export const cssTransitionFeature: Feature = {
  applies: ({ style }, { initial }) =>
    Object.keys({ ...initial, ...style }).some((name) => INSIDE.includes(name)),
  start({ element }) {
    if (canAnimate()) makeWayForTransitionsSoon(stateOf(element))
    return { stop: () => {} }
  },
}
