import type { ChannelModel } from "../../element/model.ts"
import type { TransformTemplate } from "../../element/state.ts"
import { isMotionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import { CHANNELS } from "../../values/channels.ts"
import { propertyName } from "../../values/names.ts"
import type { Value, Values } from "../../values/value.ts"
import { isMotionProp, type MotionProps } from "./props.ts"

type Fields = Record<string, unknown>

/** A component's props, sorted by who shows them. */
export interface SortedProps {
  /** For the element. */
  forwarded: Fields
  /** Plain CSS, for React. */
  style: Values
  /** Channels that stand still, for Keyspring. */
  statics: Values
  /** Motion values in `style` or in attributes, by property. */
  moving: Record<string, MotionValue<Value>>
  template?: TransformTemplate
}

/** As props these are SVG attributes, where as values they are channels. */
const ATTRIBUTE_NAMES: Record<string, string | undefined> = {
  x: "attrX",
  y: "attrY",
  scale: "attrScale",
  transform: "attrTransform",
}

/** In `style`, `transform` and `perspective` are the CSS properties that they are everywhere else in React. */
function isChannel(key: string, name: string): boolean {
  return key.startsWith("origin") || (!!CHANNELS[name] && !/^(transform|perspective)$/.test(key))
}

export function sortProps(props: MotionProps, forwardsAll: boolean, model: ChannelModel): SortedProps {
  const sorted: SortedProps = { forwarded: {}, style: {}, statics: {}, moving: {} }
  if (model.replacesOwn)
    sorted.template = (props as { transformTemplate?: TransformTemplate }).transformTemplate
  const isNativeDrag = (key: string): boolean =>
    "draggable" in props && !props.drag && key.startsWith("onDrag")
  for (const [key, value] of Object.entries(props)) {
    if (isMotionProp(key) && !forwardsAll && !isNativeDrag(key)) continue
    if (!isMotionValue(value) || key === "children" || forwardsAll) sorted.forwarded[key] = value
    else sorted.moving[ATTRIBUTE_NAMES[key] ?? key] = value
  }
  for (const [key, value] of Object.entries(props.style ?? {})) {
    const name = propertyName(key, model.aliases)
    if (isMotionValue(value)) sorted.moving[name] = value
    else if (!isChannel(key, name)) sorted.style[key] = value as Value
    else if (value != null) sorted.statics[name] = value as Value
  }
  return sorted
}
