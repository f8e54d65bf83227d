// The first render, which a server's markup must get right before any script has run.
import { version } from "react"
import { partsOfValue } from "../../dom/css-text.ts"
import type { ChannelModel } from "../../element/model.ts"
import { usesOrigin } from "../../element/svg-origin.ts"
import { knownAttribute, renderOrigin } from "../../motion-value/properties.ts"
import {
  activeChannels,
  APART,
  cssPropertyOf,
  INSIDE,
  isTransformChannel,
  TRANSFORM_PROPERTIES,
  type Arrangement,
} from "../../values/channels.ts"
import { joinTransforms, renderProperty } from "../../values/render.ts"
import type { Value, Values } from "../../values/value.ts"
import type { SortedProps } from "./render-props.ts"

/** What React renders for as long as a component lives. Later values never pass through it. */
export interface Markup {
  style: Values
  attributes: Values
  /** The page needs `POSE_SHEET`. */
  usesSheet?: boolean
  /** It comes from a server, so it is on screen before the component mounts. */
  isServed: boolean
}

/** What the first render is made from. */
export interface FirstRender {
  values: Values
  tag: unknown
  props: SortedProps
  model: ChannelModel
  isServed: boolean
  /** A style sheet may go with the markup. */
  takesSheet: boolean
}

const SVG_CHILD =
  /^(g|path|circle|ellipse|line|rect|polygon|polyline|text|textPath|tspan|use|image|stop|mask|marker|pattern|filter|symbol|clipPath|foreignObject|\w+Gradient|fe[A-Z]\w+)$/

/**
 * Until hydration, a paused CSS animation adds the channels to whatever the page's CSS says, which no inline style
 * can do. It also switches off the inline `transform`, which is there for when the element has an animation of its
 * own. That one should win, so the rule is in the lowest of Tailwind's cascade layers.
 */
export const POSE_SHEET =
  "@layer properties{:where([style*=--ks-pose]){animation:ks-pose 1s paused both}}" +
  "@keyframes ks-pose{0%,to{animation-composition:add;--ks-pose:initial;" +
  "translate:var(--ks-translate);rotate:var(--ks-rotate);scale:var(--ks-scale)}}"

/** The styles that hold channels only until the component has mounted. */
export const POSE_STYLE = /^(translate|rotate|scale|transform)$|^--ks-/

function renderActive(values: Values, cssProperty: string, arrangement: Arrangement, own?: Value): string {
  const active = activeChannels(values, cssProperty, arrangement)
  return Object.keys(active).length
    ? renderProperty(cssProperty, active, own?.toString(), arrangement)
    : "none"
}

/** An inline `transform` would hide an SVG element's attribute of that name, so its channels stay apart. */
function renderApart(values: Values, own: Values): Values {
  const style: Values = {}
  for (const cssProperty of TRANSFORM_PROPERTIES) {
    const text = renderActive(values, cssProperty, APART, own[cssProperty])
    if (text !== "none") style[cssProperty] = text
  }
  return style
}

/** `transform` alone holds the channels, which leaves `translate`, `rotate` and `scale` to the page's classes. */
function renderPose({ values, props, takesSheet }: FirstRender): Values {
  const own = `${props.style.transform ?? ""}`
  const translate = renderActive(values, "translate", INSIDE)
  const inside = renderActive(values, "transform", INSIDE, own)
  if (translate === "none" && inside === "none") return {}
  const shift = translate === "none" ? "" : `translate(${partsOfValue(translate)})`
  const pose = joinTransforms(shift, inside === "none" ? own : inside)
  // The sheet can leave `transform` to the page only if nothing else needs it.
  if (!takesSheet || own || renderActive(values, "transform", APART) !== "none") return { transform: pose }
  return {
    "--ks-translate": translate,
    "--ks-rotate": renderActive(values, "rotate", APART),
    "--ks-scale": renderActive(values, "scale", APART),
    "--ks-pose": pose,
    transform: "var(--ks-pose, revert-layer)",
  }
}

function renderTransforms(first: FirstRender, isInsideSvg: boolean): Values {
  const { values, model, props } = first
  const { template } = props
  if (!template && !Object.keys(values).some(isTransformChannel)) return {}
  if (model.replacesOwn) return { transform: model.replace(values, model.order, template) }
  return isInsideSvg ? renderApart(values, props.style) : renderPose(first)
}

/** What `centerSvgOrigin` does, as far as it can be done without the element. */
function centerSvgMarkup({ style, attributes }: Markup, { values, props, model }: FirstRender): void {
  const hasOwn = props.forwarded.transform ?? props.moving.attrTransform
  if (!Object.keys(values).some(usesOrigin) || (hasOwn && !model.replacesOwn)) return
  if (!props.style.transformBox) style.transformBox = "fill-box"
  const name = version.startsWith("18.") ? "transform-origin" : "transformOrigin"
  if (!(name in props.forwarded)) attributes[name] = "center"
}

/** The first values as a style and attributes that React can render. */
export function toMarkup(first: FirstRender): Markup {
  const { values, tag } = first
  const isInsideSvg = typeof tag === "string" && SVG_CHILD.test(tag)
  const style: Values = {}
  const attributes: Values = {}
  for (const [name, value] of Object.entries(values)) {
    const attribute = knownAttribute(name, isInsideSvg)
    const cssProperty = cssPropertyOf(name)
    if (attribute) attributes[attribute] = value
    else if (name.startsWith("origin")) style.transformOrigin = renderOrigin(values)
    else if (!isTransformChannel(name)) style[cssProperty] = renderProperty(cssProperty, values)
    if (name.startsWith("path")) attributes.pathLength = 1
  }
  Object.assign(style, renderTransforms(first, isInsideSvg))
  const markup = { style, attributes, usesSheet: "--ks-pose" in style, isServed: first.isServed }
  if (isInsideSvg) centerSvgMarkup(markup, first)
  return markup
}
