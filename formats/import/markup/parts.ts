import { isTag, isText, type ChildNode } from "domhandler"
import type { Layer, MarkupNode } from "keyspring"
import { claimName, slug } from "../../names.ts"
import { safeAttribute } from "../../scene/safety.ts"
import type { Report } from "../draft.ts"
import type { BoxStyle } from "./box-style.ts"
import { isSvg, lineageOf, lineOf, type Box, type Element } from "./dom.ts"
import { lookOfAttribute } from "./look.ts"
import type { Naming } from "./naming.ts"
import type { Page } from "./page.ts"
import type { Styles } from "./styler.ts"
import { TRANSFORMS } from "./tracks.ts"

/** A reader may put this on an element that has no selector of its own, to find it again. It is not kept. */
export const MARK_ATTRIBUTE = "data-keyspring-mark"

/** More parts than this would bury the layer list. The rest are still drawn, and become parts if they move. */
const MOST_PARTS = 300

/** Elements that show nothing of their own, so there is nothing to pick. */
const UNSEEN =
  /^(defs|symbol|clipPath|mask|marker|pattern|\w+Gradient|filter|br|wbr|tspan|textPath|desc|template|option|optgroup)$/

const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon)$/

/** The layers that stand for the boxes of a page. */
export interface Parts {
  /** The part for `box`, which is added on first mention. */
  of(box: Box): Layer
  /** The parts as a tree, and the nodes that name them. */
  finish(): Pick<Layer, "nodes" | "children">
}

function attributesOf(element: Element, page: Page, note: Report): Record<string, string> {
  const attributes: Record<string, string> = {}
  for (const [name, given] of Object.entries(element.attribs)) {
    // A link keeps the look of one, and leads nowhere.
    const isLink = element.name === "a" && name === "href"
    const value = name === "style" ? lookOfAttribute(given) : isLink ? "#" : given
    const safe = safeAttribute(element.name, name, value)
    if (safe !== undefined && name !== MARK_ATTRIBUTE) attributes[name] = safe
    if (safe === undefined && (page.css.includes(`attr(${name}`) || page.css.includes(`[${name}`)))
      note(lineOf(element), `The attribute ${name} is left out, though the CSS uses it. Call it data-${name}`)
  }
  return attributes
}

function ownTransforms(style: BoxStyle): Pick<Layer, "own"> {
  const entries = TRANSFORMS.map((property) => [property, style.value(property)]).filter(
    ([, value]) => value !== "none",
  )
  return entries.length ? { own: Object.fromEntries(entries) } : {}
}

/** `ids` holds the layer ids that are taken. */
export function createParts(
  page: Page,
  styles: Styles,
  naming: Naming,
  ids: Set<string>,
  note: Report,
): Parts {
  const parts = new Map<Box, Layer>()
  const keepsSpaces = /white-space[\w-]*\s*:\s*(pre|break)/i.test(page.css)

  function newPart({ element, pseudo, parent }: Box): Layer {
    const selector = naming.selectorOf(element)
    if (pseudo) {
      const host = of(parent!)
      const id = claimName(`${host.id}-${pseudo}`, ids)
      return { id, name: `${host.name}::${pseudo}`, type: "box", selector: `${selector}::${pseudo}`, pseudo }
    }
    const name = naming.nameOf(element)
    const wanted = slug(name, "layer").replace(/^\d/, "layer-$&")
    const id = claimName(wanted, ids)
    const type = isSvg(element) && SHAPE.test(element.name) ? "path" : "box"
    return { id, name: id === wanted ? name : id, type, selector }
  }

  function of(box: Box): Layer {
    if (!parts.has(box)) parts.set(box, { ...newPart(box), ...ownTransforms(styles.get(box)!) })
    return parts.get(box)!
  }

  for (const box of page.content) {
    if (parts.size >= MOST_PARTS) break
    const isSeen = !lineageOf(box.element).some(({ name }) => UNSEEN.test(name))
    if (isSeen && (!box.pseudo || styles.get(box)!.isRendered)) of(box)
  }

  function nodesOf(children: ChildNode[], byElement: Map<Element, Layer>, isVerbatim: boolean): MarkupNode[] {
    return children.flatMap((node): MarkupNode[] => {
      if (isText(node)) return [isVerbatim ? node.data : node.data.replace(/[ \t\n\f]+/g, " ")]
      if (!isTag(node)) return []
      const keepsText =
        isVerbatim || /^(pre|textarea)$/.test(node.name) || /white-space/.test(node.attribs.style)
      const layer = byElement.get(node)?.id
      const attributes = attributesOf(node, page, note)
      return [
        {
          tag: node.name,
          ...(layer && { layer }),
          attributes,
          children: nodesOf(node.children, byElement, keepsText),
        },
      ]
    })
  }

  return {
    of,
    finish() {
      const children: Layer[] = []
      const byElement = new Map<Element, Layer>()
      for (const box of page.content) {
        const part = parts.get(box)
        if (!part) continue
        const outer = lineageOf(box.element).find((element) => byElement.has(element))
        const siblings = outer ? (byElement.get(outer)!.children ??= []) : children
        siblings.push(part)
        if (!box.pseudo) byElement.set(box.element, part)
      }
      return { children, nodes: nodesOf(page.body.children, byElement, keepsSpaces) }
    },
  }
}
