// Shows the channels that no native animation is drawing. Inline text would hide what the page's CSS says about
// the same property, so each is held by an effect that the browser adds to that. Nothing has to be read for it.
import { aimed } from "../dom/pseudo-element.ts"
import { canAnimate } from "../dom/support.ts"
import { createMemo } from "../memo.ts"
import { createAnimation, rewriteAnimation, type NativeEffect } from "../native/effect.ts"
import { inFlight } from "../native/overlay.ts"
import { activeChannels, TRANSFORM_PROPERTIES, type Arrangement } from "../values/channels.ts"
import { joinTransforms, renderProperty } from "../values/render.ts"
import type { Values } from "../values/value.ts"
import { writeStyle } from "./inline.ts"
import { hasChannel, replacesOwnTransform } from "./model.ts"
import type { ElementState } from "./state.ts"

/** The value of `cssProperty` that shows `values` on this element, on top of its `own`. */
export function renderOn(
  { pivot }: ElementState,
  cssProperty: string,
  values: Values,
  own: string | undefined,
  arrangement: Arrangement,
): string {
  if (!pivot || cssProperty !== "transform" || values.transform !== undefined)
    return renderProperty(cssProperty, values, own, arrangement)
  return joinTransforms(
    own ?? "",
    `translate(${pivot.x}px, ${pivot.y}px)`,
    renderProperty(cssProperty, values, "none", arrangement),
    `translate(${-pivot.x}px, ${-pivot.y}px)`,
  )
}

const effects = /* @__PURE__ */ createMemo<NativeEffect>()

/** The elements of a list mount with equal values, and then share one effect by its `key`. */
function createHold(element: Element, key: string, keyframes: Keyframe[]): Animation {
  const effect = effects(key, () => ({ keyframes, timing: { fill: "both" } }))
  const animation = aimed(createAnimation(element, effect), element)
  animation.finish()
  // The browser would otherwise drop it for good as soon as a newer one covers it.
  animation.persist()
  return animation
}

/** Adds `text` to the element's value of `cssProperty`. Without it, the element is left with no effect there. */
function hold({ element, holds }: ElementState, cssProperty: string, text = "none"): void {
  const [animation, shown = "none"] = holds[cssProperty] ?? []
  if (text === shown) return
  if (text === "none") {
    holds[cssProperty] = undefined
    return animation?.cancel()
  }
  const keyframes: Keyframe[] = [{ [cssProperty]: text, composite: "add" }]
  if (animation) rewriteAnimation(animation, keyframes)
  holds[cssProperty] = [animation ?? createHold(element, cssProperty + text, keyframes), text]
}

/** Writes `text` inline. Without it, puts back what was there. */
function overwrite({ element, overwritten }: ElementState, cssProperty: string, text?: string): void {
  const earlier = overwritten[cssProperty]
  if (!earlier && text === undefined) return
  const present = element.style.getPropertyValue(cssProperty)
  // What somebody else has written since is theirs to keep.
  const before = earlier?.written === present ? earlier.before : present
  writeStyle(element, cssProperty, text ?? before)
  overwritten[cssProperty] =
    text === undefined ? undefined : { before, written: element.style.getPropertyValue(cssProperty) }
}

function showReplacement(state: ElementState, values: Values, arrangement: Arrangement): void {
  const isDrawn = state.player?.drawn.includes("transform")
  const text = isDrawn ? "none" : state.model.replace(values, arrangement, state.template)
  // A layout flight may be covering the inline value, and an effect goes on top of that.
  const isCovered = inFlight.has(state.element)
  overwrite(state, "transform", isCovered ? "none" : text)
  hold(state, "transform", isCovered ? text : "none")
}

function showAddition(
  state: ElementState,
  cssProperty: string,
  values: Values,
  arrangement: Arrangement,
): void {
  const active = state.player?.drawn.includes(cssProperty)
    ? {}
    : activeChannels(values, cssProperty, arrangement)
  const render = (own?: string): string | undefined =>
    Object.keys(active).length ? renderOn(state, cssProperty, active, own, arrangement) : undefined
  if (canAnimate()) {
    overwrite(state, cssProperty)
    hold(state, cssProperty, render())
  } else {
    // Unit tests have no effects to hold values with, and look for them inline.
    const own = state.overwritten[cssProperty]?.before ?? state.element.style.getPropertyValue(cssProperty)
    overwrite(state, cssProperty, render(own || undefined))
  }
}

/** Makes the element show its resting channels, and those that its playbacks leave to script. */
export function showRest(state: ElementState): void {
  const { channels, player, model, template } = state
  // Most elements never have a channel at rest.
  if (
    !Object.keys(channels).length &&
    !player?.scripted &&
    !replacesOwnTransform(state) &&
    !state.overwritten.transform
  )
    return
  const values = player?.scripted ? { ...channels, ...player.scripted } : channels
  const arrangement = model.arrange(state)
  const replaces =
    replacesOwnTransform(state) && (template || model.order.some((channel) => hasChannel(state, channel)))
  for (const cssProperty of TRANSFORM_PROPERTIES) {
    if (replaces && cssProperty === "transform") showReplacement(state, values, arrangement)
    else showAddition(state, cssProperty, values, arrangement)
  }
}
