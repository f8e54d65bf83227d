import { escapeHtml } from "../../../scene/safety.ts"
import type { Report } from "../../draft.ts"
import { MARK_ATTRIBUTE } from "../../markup/parts.ts"
import { classNamesOf } from "../values/class-names.ts"
import { isFields, lineOf } from "../values/known.ts"
import { attributesOf } from "./attributes.ts"
import type { View, ViewElement, ViewNode } from "./view.ts"

const VOID = /^(area|br|col|hr|img|input|source|wbr)$/

/** An imported component without children is usually an icon. Its own classes win over this. */
const STAND_IN_RULE =
  "@layer stand-ins { [data-stand-in] { display: inline-block; width: 1em; height: 1em; border: 1.5px dashed; border-radius: 25%; box-sizing: border-box } }"

const isEmptyStandIn = ({ isStandIn, content, name }: ViewElement): boolean =>
  isStandIn && !content.length && !VOID.test(name)

/** The selector by which the element at `index` of a view is found in its HTML. */
export function markSelector(index: number): string {
  return `[${MARK_ATTRIBUTE}="${index}"]`
}

/** Whether the view would show anything by itself. Bare `div`s would not, and boxes stand in for them better. */
export function hasLook({ elements }: View, css: string): boolean {
  const isDrawn = ({ name, props, content }: ViewElement): boolean =>
    /^(svg|input)$/.test(name) ||
    content.some((node) => typeof node === "string" && node.trim() && node !== "Text") ||
    /(^|\s)(bg|h|size|border)-/.test(classNamesOf([props.class, props.className])) ||
    (isFields(props.style) && Object.keys(props.style).some((property) => property.startsWith("background")))
  return (
    elements.some(isDrawn) || (elements.length > 0 && /\b(background|border|content)[\w-]*\s*:/.test(css))
  )
}

/** The view as HTML in which each element is marked, with the CSS that its stand-ins need. */
export function writeView(view: View, note: Report): { html: string; css: string } {
  const places = new Map(view.elements.map((element, index) => [element, index]))

  function write(node: ViewNode): string {
    if (typeof node === "string") return escapeHtml(node)
    const { name, tag, content } = node
    // Its rules are read with the script's other CSS.
    if (name === "style" || name === "script") return ""
    const line = lineOf(node.node)
    if (node.isStandIn)
      note(line, `<${tag}> is not defined in this text, so a plain element with its classes stands in`)
    if (node.isRepeated) note(line, `The items of this list are not known, so sample ones are shown`)
    const attributes = {
      ...attributesOf(node, (unknown) =>
        note(line, `The ${unknown === "…" ? "style" : unknown} of <${tag}> is computed, and is left out`),
      ),
      ...(isEmptyStandIn(node) && { "data-stand-in": tag }),
      [MARK_ATTRIBUTE]: `${places.get(node)}`,
    }
    const written = Object.entries(attributes).filter(([attribute]) => /^[\w:-]+$/.test(attribute))
    const opening = `<${name}${written.map(([attribute, value]) => ` ${attribute}="${escapeHtml(value)}"`).join("")}>`
    return VOID.test(name) ? opening : `${opening}${content.map(write).join("")}</${name}>`
  }

  for (const { line, message } of view.doubts) note(line, message)
  return {
    html: view.content.map(write).join(""),
    css: view.elements.some(isEmptyStandIn) ? STAND_IN_RULE : "",
  }
}
