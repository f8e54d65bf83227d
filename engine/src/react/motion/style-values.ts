import type { Stop } from "../../dom/listen.ts"
import { writeStyle } from "../../element/inline.ts"
import { stateOf, type StyledElement, type TransformTemplate } from "../../element/state.ts"
import { centerSvgOrigin } from "../../element/svg-origin.ts"
import { redraw, setValues } from "../../element/write.ts"
import { frame } from "../../frame/loop.ts"
import { bindValue, jumpValues } from "../../motion-value/bind.ts"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import { writeProperties } from "../../motion-value/properties.ts"
import { CHANNELS, isTransformChannel, TRANSFORM_PROPERTIES } from "../../values/channels.ts"
import type { Value, Values } from "../../values/value.ts"
import { POSE_STYLE, type Markup } from "./markup.ts"
import type { MotionNode } from "./node.ts"
import type { SortedProps } from "./render-props.ts"

function suspendTransitions({ style }: StyledElement): void {
  const own = style.transitionProperty
  style.transitionProperty = "none"
  queueMicrotask(() => (style.transitionProperty = own))
}

/** Takes over the channels that React has rendered on `element`. Their inline style hides the page's CSS, so it goes. */
export function adoptChannels(
  element: Element,
  { style, isServed }: Markup,
  values: Values,
  own: Values,
): void {
  const state = stateOf(element)
  const pose = Object.keys(style).filter((name) => POSE_STYLE.test(name))
  // A new element has seldom been styled yet, so looking for its transitions can wait for the frame's own style pass.
  const schedule = isServed ? undefined : frame.render
  for (const name of pose) writeStyle(state.element, name, `${own[name] ?? ""}`, schedule)
  // A transition from what was on screen would be ended before it is drawn, but a parent's layout effect could see it.
  if (isServed && pose.length) suspendTransitions(state.element)
  // The markup's `transform-box` is put back below, unless a style sheet has a say in it.
  if (style.transformBox) state.element.style.transformBox = ""
  const channels: Values = {}
  for (const name in values) {
    if (isTransformChannel(name)) channels[name] = values[name]
    else if (CHANNELS[name] || name.startsWith("origin")) state.channels[name] = values[name]
    centerSvgOrigin(element, name)
  }
  if (Object.keys(channels).length) setValues(element, channels)
}

/** React goes on rendering the first pose, so it does not write a later change of the element's own inline transforms. */
export function showOwnTransforms(element: Element, { style }: Markup, before: Values, own: Values): void {
  const changed = TRANSFORM_PROPERTIES.filter((name) => name in style && own[name] !== before[name])
  if (!changed.length) return
  const state = stateOf(element)
  for (const name of changed) state.element.style.setProperty(name, `${own[name] ?? ""}`)
  state.own = undefined
  redraw(state)
}

export function showTemplate(element: Element, template?: TransformTemplate): void {
  const state = stateOf(element)
  if (state.template === template) return
  state.template = template
  redraw(state)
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
  for (const name in style) if (name in shown && !isTransformChannel(name)) still[name] = style[name]
  for (const name in node.isMounted ? { ...node.statics, ...still } : {}) {
    if (still[name] === node.statics[name] || moving[name] || node.animator?.holds(name)) continue
    jumpValues(element, {
      [name]: still[name] ?? style[name] ?? (name.startsWith("origin") ? 0.5 : (CHANNELS[name]?.[1] ?? "")),
    })
  }
  node.statics = still
}
