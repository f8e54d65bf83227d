// A view element's props as the attributes of an HTML or SVG element.
import { CHANNELS, toCssName } from "keyspring/studio"
import { containedCss } from "../../../css-text.ts"
import { classNamesOf } from "../values/class-names.ts"
import { initialOf, isFields, isValue, Opaque, type Known } from "../values/known.ts"
import { isMotionElement } from "../motion/elements.ts"
import type { ViewElement } from "./view.ts"

/** React and Vue add `px` to a number, except for these. */
const UNITLESS =
  /^(--|(fill|stroke|stop|flood)?opacity$|zIndex$|order$|flex(Grow|Shrink)?$|fontWeight$|lineHeight$|zoom$|scale$|aspectRatio$|grid(Row|Column)|animationIterationCount$|stroke(Width|Dash\w+|Miterlimit)$)/i

/** Props that are for the framework or for an animation library, and no attributes. */
const NOT_ATTRIBUTES =
  /^(…|key|ref|children|class(Name)?|style|on[A-Z:].*|initial|animate|exit|variants|transition|custom|viewport|while[A-Z]\w*|layout\w*|drag[A-Z]?\w*|asChild|dangerouslySetInnerHTML|transformTemplate)$/

/** Attributes of SVG that React spells in camelCase, and the document with hyphens. */
const HYPHENATED =
  /^(stroke|fill|stop|flood|clip(Path|Rule)$|font|text(Anchor|Rendering)|marker(Start|Mid|End)|dominant|paint|vector|letter|color[A-Z]|shape)/

const RENAMED = new Map([
  ["htmlFor", "for"],
  ["xlinkHref", "href"],
  ["defaultChecked", "checked"],
  ["defaultValue", "value"],
])

/** `onUnknown` is told of each value that has to be left out. */
function declarationsOf(given: Known, isMotion: boolean, onUnknown: (name: string) => void): string[] {
  const style = initialOf(given)
  if (Array.isArray(style)) return style.flatMap((part) => declarationsOf(part, isMotion, onUnknown))
  if (typeof style === "string") return [style.replace(/;\s*$/, "")]
  if (style instanceof Opaque && style.words !== undefined) onUnknown("…")
  if (!isFields(style)) return []
  return Object.entries(style).flatMap(([name, field]) => {
    const value = initialOf(field)
    if (!value && value !== 0) return []
    // Motion's own channels become tracks.
    if (isMotion && (Object.hasOwn(CHANNELS, name) || name.startsWith("origin"))) return []
    if (name === "…" && isFields(value)) return declarationsOf(value, isMotion, onUnknown)
    // A value that a library animates is given by its track.
    if (value instanceof Opaque && /\buse[A-Z]|^\[each]/.test(value.path)) return []
    const text =
      isValue(value) &&
      containedCss(typeof value === "number" && value && !UNITLESS.test(name) ? `${value}px` : `${value}`)
    if (!text) onUnknown(name)
    return text ? `${toCssName(name)}: ${text}` : []
  })
}

/** Motion turns and scales a shape of an SVG about its own middle. */
function motionDefaults({ parent, name, props }: ViewElement): string[] {
  let outer = parent
  while (outer && outer.name !== "svg") outer = outer.parent
  return outer && name !== "svg" && !props.transform
    ? ["transform-box: fill-box", "transform-origin: 50% 50%"]
    : []
}

export function attributesOf(
  element: ViewElement,
  onUnknown: (name: string) => void,
): Record<string, string> {
  const { props, isStandIn } = element
  const attributes: Record<string, string> = {}
  for (const [name, given] of Object.entries(props)) {
    const value = initialOf(given)
    if (NOT_ATTRIBUTES.test(name) || (isStandIn && !/^(id|role|data-.*)$/.test(name))) continue
    const attribute = RENAMED.get(name) ?? (HYPHENATED.test(name) ? toCssName(name) : name)
    const isSpelledOut = typeof value === "boolean" && /^(data|aria)-/.test(name)
    if (isValue(value) || isSpelledOut) attributes[attribute] = `${value}`
    else if (value === true) attributes[attribute] = ""
    else if (value && /^(d|points|viewBox|width|height|[cr]?[xy]|r|fill|stroke|transform)$/.test(name))
      onUnknown(name)
  }
  const isMotion = isMotionElement(element)
  const classes = classNamesOf([props.class, props.className])
  const style = [
    ...(isMotion ? motionDefaults(element) : []),
    ...declarationsOf(props.style, isMotion, onUnknown),
  ].join("; ")
  return { ...(classes && { class: classes }), ...attributes, ...(style && { style }) }
}
