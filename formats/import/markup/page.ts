import { Element, isTag, isText, type ChildNode, type ParentNode } from "domhandler"
import { parse } from "parse5"
import { adapter } from "parse5-htmlparser2-tree-adapter"
import { InputError } from "../../document/input-error.ts"
import { checkSize, LIMITS } from "../../document/limits.ts"
import { isSafeTag, safeAttribute } from "../../scene/safety.ts"
import { isScript } from "../detect.ts"
import { childrenOf, descendantsOf, isSvg, type Box } from "./dom.ts"

/** Pasted markup as a browser would parse it, with only what a scene may hold. */
export interface Page {
  body: Element
  /** The elements inside the body, in order. */
  elements: Element[]
  /** The root, the body, and each element followed by its pseudo-elements. */
  boxes: Box[]
  /** Those of `boxes` that are inside the body. */
  content: Box[]
  /** The text of its `<style>` elements, on the lines where it stands. */
  css: string
  /** The SMIL elements that were taken out of it, each with the element that it was in. */
  smil: Map<Element, Element>
  /** What was left out since it would run or fetch, such as `onclick` or `<iframe>`. */
  removed: Set<string>
}

const MOST_LEVELS = LIMITS.nesting / 2
const MOST_ELEMENTS = 20_000

const SMIL = /^(animate(Transform|Motion|Color)?|set)$/

/** Left out without a word, since they show nothing. Scripts have a reader of their own. */
const UNSEEN = /^(style|script|title|metadata|meta|base|noscript|source|track|\w+:\w+)$/

/** Left out with their content. Any other unknown element of HTML keeps its content, as a `span`. */
const REFUSED = /^(iframe|frame|frameset|object|embed|link|audio|math|xmp|plaintext|noembed|noframes)$/

/** Selectors that count siblings, and so would notice one that is missing. */
const COUNTS_SIBLINGS = /-child|:empty|\+/

const lineBreaksOf = (text: string): string => text.replace(/[^\n]+/g, "")

/** Undoes what XML has and HTML lacks: entities of the file's own, and a prefix on SVG's tags. */
function fromXml(text: string): string {
  const [subset] = /<!DOCTYPE[^>[]*\[[^]*?\]\s*>/i.exec(text) ?? []
  const declarations = subset?.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^]*?)\2/g) ?? []
  const entities = new Map([...declarations].map(([, name, , value]) => [name, value]))
  let size = text.length
  return (subset ? text.replace(subset, lineBreaksOf) : text)
    .replace(/&([\w.-]+);/g, (reference, name: string) => {
      checkSize((size += entities.get(name)?.length ?? 0))
      return entities.get(name) ?? reference
    })
    .replace(/(<\/?)svg:/g, "$1")
}

/** Refuses a tree that is too deep or too large, before anything walks it by recursion. */
function checkExtent(root: ParentNode): void {
  let level = childrenOf(root)
  let count = 0
  // The first two levels are <html> and <body>.
  for (let depth = -2; level.length; depth++) {
    if (depth >= MOST_LEVELS)
      throw new InputError(`The markup is nested more than ${MOST_LEVELS} levels deep`)
    if ((count += level.length) > MOST_ELEMENTS)
      throw new InputError(`The markup has more than ${MOST_ELEMENTS.toLocaleString("en")} elements`)
    level = level.flatMap(childrenOf)
  }
}

function setChildren(parent: Element, children: ChildNode[]): void {
  parent.children = children
  children.forEach((child, index) => {
    Object.assign(child, { parent, prev: children[index - 1] ?? null, next: children[index + 1] ?? null })
  })
}

/** Rules that were pasted beside the markup, without a `<style>` around them. */
function isBareCss(node: ChildNode): boolean {
  return isText(node) && /^\s*(\/\*|[@.#:*[a-z])[^]*\{[^{}]*:[^]*\}\s*(\*\/\s*)?$/i.test(node.data)
}

function sheetOf(root: Element, body: Element): string {
  const styles = descendantsOf(root).filter(({ name }) => name === "style")
  const texts = [...styles.flatMap(({ children }) => children), ...body.children.filter(isBareCss)]
  let css = ""
  let line = 1
  for (const { data, sourceCodeLocation } of texts.filter(isText)) {
    const piece = "\n".repeat(Math.max((sourceCodeLocation?.startLine ?? 0) - line, 0)) + data
    css += piece
    line += lineBreaksOf(piece).length
  }
  return css
}

interface Cleaning {
  smil: Page["smil"]
  /** What is taken out leaves an empty element in its place. */
  keepsPlaces: boolean
  removed: Page["removed"]
}

export const OUTSIDE_ADDRESSES = "outside addresses"

function noteAttributes({ name: tag, attribs }: Element, removed: Set<string>): void {
  for (const [name, value] of Object.entries(attribs)) {
    const safe = safeAttribute(tag, name, value)
    const isAddress = /^(src|href|poster)$/.test(name) && tag !== "a"
    if (name.startsWith("on")) removed.add(name)
    else if (safe === undefined ? isAddress && value : safe !== value) removed.add(OUTSIDE_ADDRESSES)
  }
}

/** Whether a user would miss an element that is taken out. A script that animates is read, and so is not lost. */
function isMissed({ name, children }: Element): boolean {
  if (name !== "script") return !UNSEEN.test(name)
  return !children.filter(isText).some(({ data }) => /animate|gsap|anime/i.test(data) && isScript(data))
}

/** Takes out of `parent` whatever may not be drawn. */
function clean(parent: Element, cleaning: Cleaning): void {
  const kept = parent.children.flatMap((node): ChildNode[] => {
    if (!isTag(node)) return isText(node) ? [node] : []
    const isRefused = REFUSED.test(node.name) || (isSvg(node) && !isSafeTag(node.name))
    if (!isRefused && !UNSEEN.test(node.name)) {
      if (!isSafeTag(node.name)) node.name = "span"
      noteAttributes(node, cleaning.removed)
      clean(node, cleaning)
      return [node]
    }
    if (SMIL.test(node.name)) cleaning.smil.set(node, parent)
    else if (isMissed(node)) cleaning.removed.add(`<${node.name}>`)
    if (!cleaning.keepsPlaces || parent.name === "body") return []
    return [Object.assign(new Element(isSvg(node) ? "desc" : "template", {}), { namespace: node.namespace })]
  })
  setChildren(parent, kept)
}

/** The scene has no body, so the classes and styles of one move to an element around its content. */
function keepBodyLook(body: Element): void {
  if (!body.attribs.class && !body.attribs.style) return
  const wrapper = new Element("div", body.attribs)
  setChildren(wrapper, body.children)
  setChildren(body, [wrapper])
  body.attribs = {}
}

function boxesOf(element: Element, parent?: Box): Box[] {
  const box = { element, parent }
  const inner = childrenOf(element).flatMap((child) => (child.name === "head" ? [] : boxesOf(child, box)))
  if (isSvg(element)) return [box, ...inner]
  return [
    box,
    { element, pseudo: "before", parent: box },
    ...inner,
    { element, pseudo: "after", parent: box },
  ]
}

/** Parses HTML or SVG. `moreCss` is a sheet that comes with it, and follows its own. */
export function readPage(html: string, moreCss: string): Page {
  checkSize(html.length + moreCss.length)
  const document = parse(fromXml(html), { treeAdapter: adapter, sourceCodeLocationInfo: true })
  checkExtent(document)
  const [root] = childrenOf(document)
  const [head, body] = childrenOf(root)
  const ownCss = sheetOf(root, body)
  const css = ownCss && moreCss ? `${ownCss}\n${moreCss}` : ownCss || moreCss

  const cleaning = { smil: new Map(), keepsPlaces: COUNTS_SIBLINGS.test(css), removed: new Set<string>() }
  body.children = body.children.filter((node) => !isBareCss(node))
  clean(head, cleaning)
  clean(body, cleaning)
  keepBodyLook(body)
  const boxes = boxesOf(root)
  const content = boxes.filter(({ element }) => element !== root && element !== body)
  return {
    body,
    elements: descendantsOf(body),
    boxes,
    content,
    css,
    smil: cleaning.smil,
    removed: cleaning.removed,
  }
}
