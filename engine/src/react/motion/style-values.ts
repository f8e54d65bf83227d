import type { Stop } from "../../dom/listen.ts"
import { commitValues, isTransform, readOwnTransform, stateOf } from "../../timeline/element-state.ts"
import { bindValue, jumpValues } from "../../motion-value/bind.ts"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import { writeProperties } from "../../motion-value/properties.ts"
import { CHANNELS, cssPropertyOf } from "../../values/channels.ts"
import type { Value, Values } from "../../values/value.ts"
import { createBatch } from "./batch.ts"
import type { MotionNode } from "./node.ts"
import type { SortedProps } from "./render-props.ts"

/** Lays the channels of newly mounted elements over their own transforms: all reads first, then all writes. */
const layChannels = /* @__PURE__ */ createBatch<Element>((elements) => {
  const states = elements.map(stateOf)
  for (const state of states) {
    const computed = getComputedStyle(state.element)
    for (const name in state.channels) readOwnTransform(state, name, computed)
  }
  for (const state of states) {
    for (const name in state.channels)
      if (CHANNELS[name]) commitValues(state, { [name]: state.channels[name] })
  }
})

/**
 * Tells the engine which channels React has rendered on `element`. Their inline style hides the transform
 * that a style sheet may give it, so it is taken off, and put back on top of that before the next paint.
 */
export function adoptChannels(element: Element, values: Values, own: Values): void {
  const state = stateOf(element)
  for (const name in values) {
    if (!CHANNELS[name] && !name.startsWith("origin")) continue
    const cssProperty = cssPropertyOf(name)
    state.channels[name] = values[name]
    if (!isTransform(cssProperty)) continue
    state.element.style.setProperty(cssProperty, `${own[cssProperty] ?? ""}`)
    layChannels(element)
  }
}

/** The motion values that a component shows now, each with what unbinds it. */
export type ShownValues = Map<string, [MotionValue<Value>, Stop]>

/** Brings the element up to date with the motion values and still values of a render. `shown` is what it first rendered. */
export function showValues(
  node: MotionNode,
  bindings: ShownValues,
  { moving, statics, style }: SortedProps,
  shown: Values,
): void {
  const { element } = node
  for (const [name, [value, unbind]] of bindings) {
    if (moving[name] === value) continue
    bindings.delete(name)
    unbind()
    if (!moving[name]) node.statics[name] = value.get()
  }
  for (const [name, value] of Object.entries(moving)) {
    if (bindings.has(name)) continue
    // `initial` has the first word, even over a motion value, but only once.
    if (!node.isMounted && name in node.initial) value.jump(node.initial[name]!)
    bindings.set(name, [
      value,
      bindValue(element, name, value, (latest) => node.animator?.report(name, latest)),
    ])
    if (node.isMounted || value.get() !== shown[name]) writeProperties(element, { [name]: value.get() })
  }

  // React goes on rendering the first values, so later ones for those same properties are written here.
  const still = { ...statics }
  for (const name in style) if (name in shown) still[name] = style[name]
  for (const name in node.isMounted ? { ...node.statics, ...still } : {}) {
    if (still[name] === node.statics[name] || moving[name] || node.animator?.holds(name)) continue
    jumpValues(element, {
      [name]: still[name] ?? style[name] ?? (name.startsWith("origin") ? 0.5 : (CHANNELS[name]?.[1] ?? "")),
    })
  }
  node.statics = still
}
