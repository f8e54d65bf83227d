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

function readElement(state: ElementState): OwnTransform {
  const { element, own, overwritten } = state
  const computed = computedStyle(element)
  // This form keeps percentages, which follow the element's size, and needs no layout.
  const unresolved = element.computedStyleMap?.()
  const values: OwnTransform["values"] = {}
  for (const name of TRANSFORM_PROPERTIES) {
    // Under our own inline value, the page's cannot be seen.
    const value = overwritten[name]
      ? own?.values[name]
      : (unresolved?.get(name) ?? computed.getPropertyValue(name))
    values[name] = `${value || "none"}`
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

/** So many style passes may the running script cause by starting one playback after another. */
const MOST_PASSES = 2

/** The elements that each of those passes has read. */
const passes: ElementState[][] = []

/**
 * As `readOwn`. But after each start the next reading needs a new style pass, so in a loop of starts an element
 * borrows the reading of one with the same classes. All such guesses are checked in one pass, before the next paint.
 */
export function readOrBorrowOwn(states: ElementState[]): void {
  const likeOf = ({ element }: ElementState): ElementState | undefined =>
    passes.flat().find(({ element: other }) => other.isConnected && other.className === element.className)
  if (passes.length >= MOST_PASSES && states.every(likeOf)) {
    for (const state of states) state.own ??= likeOf(state)!.own
    states.forEach(rereadSoon)
  } else if (states.length) {
    passes.push(states)
    queueMicrotask(() => passes.pop())
    readOwn(states)
  }
}

/** Has resting channels make way for the page's CSS transitions, on those of the elements that have any. */
export const makeWayForTransitionsSoon = /* @__PURE__ */ createBatch<ElementState>((states) =>
  reread(states.filter(({ own, element }) => !own && hasTransitions(computedStyle(element)))),
)
