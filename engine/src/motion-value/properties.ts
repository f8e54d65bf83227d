// Reads and writes one named value of an element or a plain object, wherever that value lives.
import { isElement } from "../dom/elements.ts"
import { presentValue } from "../element/read.ts"
import { stateOf } from "../element/state.ts"
import { centerSvgOrigin } from "../element/svg-origin.ts"
import { setValues } from "../element/write.ts"
import { movingValueOf } from "../timeline/take-over.ts"
import { CHANNELS } from "../values/channels.ts"
import { toCssValue } from "../values/properties.ts"
import type { Value, Values } from "../values/value.ts"

/** Geometry is among these though CSS can set some of it too: not every browser allows that. */
const SVG_ATTRIBUTE = /^([cdfr][xy]|[rd]|[xy][12]|width|height|offset|points|attr.+)$/

/** The attribute that `name` is known to stand for, on an element that is or is not inside an `<svg>`. */
export function knownAttribute(name: string, isInsideSvg: boolean): string | undefined {
  if (name !== "viewBox" && !(isInsideSvg && SVG_ATTRIBUTE.test(name))) return
  return name.replace(/^attr(.)/, (_, initial: string) => initial.toLowerCase())
}

function attributeOf(element: Element, name: string): string | undefined {
  if (CHANNELS[name]) return
  const isInsideSvg = !!(element as SVGElement).ownerSVGElement
  const isStyle = !isInsideSvg || name in (element as SVGElement).style || /^(--|origin)/.test(name)
  return knownAttribute(name, isInsideSvg) ?? (isStyle ? undefined : name)
}

/** Whether a native animation can show the value `name`. The rest are written by script in every frame. */
export function isNative(subject: object, name: string): boolean {
  return isElement(subject) && !/^(origin|display$)/.test(name) && !attributeOf(subject, name)
}

/** What `subject` shows of `name` now. */
export function readProperty(subject: object, name: string): Value {
  if (!isElement(subject)) return (subject as Values)[name] ?? 0
  const state = stateOf(subject)
  if (name.startsWith("origin")) return state.channels[name] ?? (name === "originZ" ? 0 : 0.5)
  const attribute = attributeOf(subject, name)
  if (!attribute) return movingValueOf(subject, name)?.value ?? presentValue(state, name)
  const text = subject.getAttribute(attribute) ?? 0
  return Number.isNaN(+text) ? text : +text
}

/** Shows `values` on `subject` at once. */
export function writeProperties(subject: object, values: Values): void {
  if (!isElement(subject)) return void Object.assign(subject, values)
  const styles: Values = {}
  for (const [name, value] of Object.entries(values)) {
    const attribute = attributeOf(subject, name)
    centerSvgOrigin(subject, name)
    if (name.startsWith("path")) subject.setAttribute("pathLength", "1")
    if (attribute) subject.setAttribute(attribute, `${value}`.replace(/^path\("(.*)"\)$/, "$1"))
    else if (name.startsWith("origin"))
      styles.transformOrigin = renderOrigin(Object.assign(stateOf(subject).channels, { [name]: value }))
    else styles[name] = value
  }
  setValues(subject, styles)
}

/** `transform-origin` from `originX`, `originY` and `originZ`. Bare numbers of the first two are parts of the size. */
export function renderOrigin({ originX = 0.5, originY = 0.5, originZ = 0 }: Values): string {
  const place = (origin: Value): string => (typeof origin === "number" ? `${origin * 100}%` : origin)
  return `${place(originX)} ${place(originY)} ${toCssValue("z", originZ)}`
}
