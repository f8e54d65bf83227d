// CSS can mask an element with an SVG `<mask>`, but not with another element. So a layer that is a mask is drawn as
// the SVG shape that looks like it, and its tracks move that shape.
import type { Layer, MarkupElement } from "keyspring"
import { toCssValue } from "keyspring/studio"
import { referenceId } from "./reference-id.ts"
import type { Style } from "./style.ts"

/** How far from its parent's corner a mask can show anything, in pixels. */
const REACH = 4000

/** Where a line of text has its middle, as a part of the font size. The stage's line height is 1.3. */
const HALF_LINE = "0.65em"

/** The styles of a box that mean nothing on a shape, or that it has under other names. */
const BOX_STYLES = /^(left|top|position|background|border|boxShadow)/

/** Whether `layer` can be drawn as one SVG shape. */
export function canMask({ type, children }: Layer): boolean {
  return type !== "markup" && !children?.length
}

export function isMask(layer: Layer): boolean {
  return Boolean(layer.mask) && canMask(layer)
}

/** The child that masks `layer`. Of several, the first counts. */
export function maskOf({ children, type }: Layer): Layer | undefined {
  return type === "markup" ? undefined : children?.find((child) => isMask(child) && !child.hidden)
}

const maskId = ({ id, selector }: Layer): string => referenceId("mask", [id, selector])

/** The style by which the parent of a mask takes it. */
export function maskedStyle(layer: Layer): Style {
  const mask = maskOf(layer)
  return mask ? { mask: `url(#${maskId(mask)})` } : {}
}

/** The style of the shape that a mask is drawn as. It turns about the point that its box would. */
export function maskStyle({ type, style = {} }: Layer): Style {
  const kept = Object.entries(style).filter(([name]) => !BOX_STYLES.test(name))
  const { width = 0, height = 0, backgroundColor, backgroundImage, borderRadius = 0, color = "#000" } = style
  if (type === "path") {
    const origin = `${style.transformOrigin ?? "50% 50%"}`
      .split(" ")
      .map((part, axis) =>
        part.endsWith("%") ? `${(parseFloat(part) / 100) * Number(axis ? height : width)}px` : part,
      )
    return { ...Object.fromEntries(kept), transformOrigin: origin.join(" ") }
  }
  const fill = type === "text" ? color : backgroundImage ? "#fff" : (backgroundColor ?? "#fff")
  // A shape's percentages are not of its own size.
  const [rx, ry] = [width, height].map((size) =>
    `${borderRadius}`.endsWith("%")
      ? (parseFloat(`${borderRadius}`) / 100) * Number(size)
      : Math.min(parseFloat(`${borderRadius}`), Number(width) / 2, Number(height) / 2),
  )
  return {
    transformBox: "fill-box",
    transformOrigin: "50% 50%",
    fill,
    ...(rx > 0 && { rx, ry }),
    ...(type === "text" && { whiteSpace: "pre" }),
    ...Object.fromEntries(kept),
  }
}

/** The shape for a mask, given the element that it would be otherwise. */
export function maskShape({ type, text = "", src = "" }: Layer, element: MarkupElement): MarkupElement {
  const { layer } = element
  if (type === "path") return { ...element, tag: "g" }
  if (type === "image")
    return { tag: "image", layer, attributes: { href: src, preserveAspectRatio: "xMidYMid slice" } }
  if (type === "text")
    return {
      tag: "text",
      layer,
      attributes: { y: HALF_LINE, "dominant-baseline": "central" },
      children: [text],
    }
  return { tag: "rect", layer }
}

/** The `<svg>` that holds the mask `layer`, whose element is `shape`. It takes no room. */
export function maskElement(layer: Layer, shape: MarkupElement): MarkupElement {
  const [left, top] = [layer.style?.left, layer.style?.top].map(
    (length) => parseFloat(toCssValue("left", length ?? 0)) || 0,
  )
  const region = { x: `${-REACH}`, y: `${-REACH}`, width: `${2 * REACH}`, height: `${2 * REACH}` }
  const placed = { tag: "g", attributes: { transform: `translate(${left} ${top})` }, children: [shape] }
  const attributes = { id: maskId(layer), maskUnits: "userSpaceOnUse", "mask-type": layer.mask!, ...region }
  return {
    tag: "svg",
    attributes: { width: "0", height: "0", "aria-hidden": "true", style: "position: absolute" },
    children: [{ tag: "mask", attributes, children: [placed] }],
  }
}
