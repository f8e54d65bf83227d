// Reads what the page's CSS says about an element's transforms. The compositor runs no effect that adds to
// another, so a running playback writes these values into its keyframes. Until they are known, it adds.
import { computedStyle } from "../dom/pseudo-element.ts"
import { canAnimate } from "../dom/support.ts"
import { createBatch } from "../frame/batch.ts"
import { whenOver } from "../native/effect.ts"
import { withoutAnimations } from "../native/overlay.ts"
import { TRANSFORM_PROPERTIES } from "../values/channels.ts"
import { hasTransitions } from "./inline.ts"
import type { ElementState, OwnTransform } from "./state.ts"
import { redraw } from "./write.ts"

function animates(animation: Animation, cssProperty: string): boolean {
  return (animation.effect as KeyframeEffect).getKeyframes().some((keyframe) => cssProperty in keyframe)
}

function computedTransform(element: Element, computed: CSSStyleDeclaration): string {
  // This form keeps percentages, which follow the element's size, and needs no layout.
  return element.computedStyleMap?.().get("transform")?.toString() ?? computed.transform
}

function readElement(state: ElementState): OwnTransform {
  const { element, own, overwritten } = state
  const computed = computedStyle(element)
  const values: OwnTransform["values"] = {
    translate: computed.translate || "none",
    rotate: computed.rotate || "none",
    scale: computed.scale || "none",
    // Under our own inline `transform`, the page's cannot be seen.
    transform:
      (overwritten.transform ? own?.values.transform : computedTransform(element, computed)) || "none",
  }
  for (const animation of element.getAnimations()) {
    if (animation.playState === "finished") continue
    const moving = TRANSFORM_PROPERTIES.filter((cssProperty) => animates(animation, cssProperty))
    for (const cssProperty of moving) values[cssProperty] = undefined
    if (moving.length) whenOver(animation, () => rereadSoon(state))
  }
  return { values, transitions: hasTransitions(computed) }
}

function ourAnimations({ holds, player }: ElementState): Animation[] {
  const held = Object.values(holds).flatMap((hold) => hold?.[0] ?? [])
  return player ? [...held, ...player.animations()] : held
}

/** Reads the own transforms of any number of elements in one style pass. */
export function readOwn(states: ElementState[]): void {
  if (!states.length || !canAnimate()) return
  withoutAnimations(states.flatMap(ourAnimations), () => {
    for (const state of states) state.own = readElement(state)
  })
}

/** Reads the own transforms of `states` again, and brings what they show up to date. */
export function reread(states: ElementState[]): void {
  readOwn(states)
  states.forEach(redraw)
}

const rereadSoon = /* @__PURE__ */ createBatch<ElementState>(reread)

/** Has resting channels make way for the page's CSS transitions, on those of the elements that have any. */
export const makeWayForTransitionsSoon = /* @__PURE__ */ createBatch<ElementState>((states) =>
  reread(states.filter(({ own, element }) => !own && hasTransitions(computedStyle(element)))),
)
