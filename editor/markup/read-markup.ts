import type { Layer } from "keyspring"
import type { MarkupElement, MarkupNode } from "keyspring/studio"
import { InputError } from "@/formats/document/input-error.ts"
import { checkSize, LIMITS } from "@/formats/document/limits.ts"
import { isSafeTag, safeAttribute } from "@/formats/scene/safety.ts"
import { toId, freeName } from "../edits/names.ts"
import { confineCss } from "./confine-css.ts"

/** More parts than this would bury the layer list. The rest are still drawn. */
const MOST_PARTS = 300

/** Elements that show nothing of their own, so there is nothing to animate. */
const UNSEEN = /^(defs|symbol|clipPath|mask|marker|pattern|\w+Gradient|filter|br|tspan|textPath)$/

/** Left out without a word, since nobody will miss them. */
const IGNORED = /^(style|title|desc|metadata|meta|\w+:\w+)$/

/** Left out with their content. Any other unknown element of HTML keeps its content, as a `div`. */
const REFUSED =
  /^(script|noscript|template|iframe|object|embed|link|base|video|audio|canvas|source|select|textarea|math)$/

export interface ReadMarkup {
  layer: Layer
  /** What had to be left out, such as `<script>` or `onclick`. */
  removed: string[]
}

/** The longer side, in pixels, of a drawing that is too small to pick parts of or too large for the stage. */
const WORKING_SIZE = 240

/** Its parts move in the drawing's own units, so the size at which it shows changes no exported code. */
function sizeForWork(svg: SVGSVGElement): void {
  const [width, height] = ["width", "height"].map(
    (name) => Number(svg.getAttribute(name)?.replace("px", "")) || 0,
  )
  const longest = Math.max(width, height)
  if (longest >= 100 && longest <= 600) return
  if (!svg.hasAttribute("viewBox") && width && height) svg.setAttribute("viewBox", `0 0 ${width} ${height}`)
  const box = svg.viewBox.baseVal
  if (!box?.width || !box.height) return
  const scale = WORKING_SIZE / Math.max(box.width, box.height)
  svg.setAttribute("width", `${Math.round(box.width * scale)}`)
  svg.setAttribute("height", `${Math.round(box.height * scale)}`)
}

/** Turns HTML or SVG, with its CSS, into a markup layer whose elements are layers too. Nothing in it is run. */
export function readMarkup(markup: string, css: string, name: string): ReadMarkup {
  checkSize(markup.length + css.length)
  const page = new DOMParser().parseFromString(markup, "text/html")
  const removed = new Set<string>()
  const ids = new Set([toId(name)])

  function newPart(element: Element): Layer {
    const [className] = element.classList
    const label = element.id || (className?.match(/^[a-z][\w-]{2,}$/i) ? className : element.localName)
    const id = freeName(toId(label), ids, "-")
    ids.add(id)
    const part: Layer = { id, name: id.slice(0, toId(label).length) === id ? label : id, type: "box" }
    const selector = element.id ? `#${CSS.escape(element.id)}` : className && `.${CSS.escape(className)}`
    if (selector && page.querySelectorAll(selector).length === 1) part.selector = selector
    if (element instanceof SVGElement && element.ownerSVGElement) {
      part.style = { transformBox: "fill-box", transformOrigin: "50% 50%" }
      if (element instanceof SVGGeometryElement) part.type = "path"
    } else if (
      element instanceof HTMLElement &&
      /^(a|b|code|em|i|label|small|span|strong)$/.test(element.localName)
    ) {
      // A transform does nothing to an inline element.
      part.style = /display/.test(element.style.cssText) ? undefined : { display: "inline-block" }
    }
    return part
  }

  function read(node: Node, parts: Layer[] | undefined, depth: number): MarkupNode[] {
    if (node instanceof Text)
      return [node.parentElement?.closest("pre") ? node.data : node.data.replace(/\s+/g, " ")]
    if (!(node instanceof Element) || IGNORED.test(node.localName)) return []
    if (REFUSED.test(node.localName) || (node instanceof SVGElement && !isSafeTag(node.localName))) {
      removed.add(`<${node.localName}>`)
      return []
    }
    if (depth >= LIMITS.nesting / 2)
      throw new InputError(`The markup is nested more than ${LIMITS.nesting / 2} levels deep`)
    const tag = isSafeTag(node.localName) ? node.localName : "div"
    const attributes: Record<string, string> = {}
    for (const { localName, value } of node.attributes) {
      const safe = safeAttribute(tag, localName, value)
      if (safe !== undefined) attributes[localName] = safe
      else if (/^(on|src)/.test(localName)) removed.add(localName === "src" ? "outside images" : localName)
    }

    const part = parts && !UNSEEN.test(tag) && ids.size <= MOST_PARTS ? newPart(node) : undefined
    const inner: Layer[] = []
    const children = [...node.childNodes].flatMap((child) => read(child, part && inner, depth + 1))
    const element: MarkupElement = { tag, attributes, children }
    if (!part) return [element]
    parts?.push(inner.length ? { ...part, children: inner } : part)
    // A part turns about its own centre, which would move a transform that was written for the SVG's origin.
    const { transform, ...rest } = attributes
    const layered = { ...element, layer: part.id, attributes: rest }
    return [transform ? { tag: "g", attributes: { transform }, children: [layered] } : layered]
  }

  const drawings = [...page.body.children].filter(({ localName }) => !IGNORED.test(localName))
  const isAlone = drawings.every((element) => element instanceof SVGSVGElement)
  for (const drawing of drawings) {
    // Beside HTML, a drawing that has a size is an icon, and is meant to be small.
    const isSized = drawing.hasAttribute("width") || drawing.hasAttribute("height")
    if (drawing instanceof SVGSVGElement && (isAlone || !isSized)) sizeForWork(drawing)
  }
  for (const script of page.head.querySelectorAll("script, link")) removed.add(`<${script.localName}>`)
  const children: Layer[] = []
  const nodes = [...page.body.childNodes].flatMap((node) => read(node, children, 0))
  if (!children.length) throw new InputError("There is no HTML or SVG element in that text")
  const sheet = confineCss(
    [...Array.from(page.querySelectorAll("style"), (style) => style.textContent), css].join("\n"),
  )
  return {
    layer: { id: toId(name), name, type: "markup", nodes, ...(sheet && { css: sheet }), children },
    removed: [...removed],
  }
}
