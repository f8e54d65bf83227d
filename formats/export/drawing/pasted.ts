// A markup layer that holds one `<svg>`, as figures. Its style sheet is worked out here and put on the elements, so
// that the figures need no selectors.
import { isTag, isText } from "domhandler"
import type { KeyspringDocument, Layer } from "keyspring"
import { figure, type Figure, type FigureTrack } from "../../figures/figure.ts"
import type { Varying } from "../../figures/varying.ts"
import { parseSheet } from "../../import/css/parse.ts"
import { readSheet } from "../../import/css/sheet.ts"
import type { BoxStyle } from "../../import/markup/box-style.ts"
import { childrenOf, isSvg, type Element } from "../../import/markup/dom.ts"
import { readPage } from "../../import/markup/page.ts"
import { createStyler } from "../../import/markup/styler.ts"
import { camelCase } from "../../names.ts"
import { sceneNodes, writeNode } from "../../scene/html.ts"
import { indexLayers, layerName, stageOf } from "../../scene/layers.ts"
import { createBlock, type Block, type Source } from "./blocks.ts"
import { tracksOfItem, withoutTwins } from "./clips.ts"
import type { Look } from "./look.ts"

/** The attribute that names an element's layer while its markup is read as a page. */
const PART = "data-part"

const DROPPED = /^(class|style|transform|data-.*)$/

/** These are properties too, but only some browsers take them from CSS. */
const GEOMETRY = /^(d|c?[xy]|r[xy]?|width|height)$/

interface Reader {
  styles: Map<Element, BoxStyle>
  tracks: Source["tracks"]
  parts: ReturnType<typeof indexLayers>
}

function tracksOf(element: Element, { tracks }: Reader, handed: FigureTrack[]): FigureTrack[] {
  const own = tracks.get(element.attribs[PART]) ?? []
  return withoutTwins([...own.filter(({ stagger }) => !stagger), ...handed])
}

function childFigures(element: Element, reader: Reader): Figure[] {
  const staggered = reader.tracks.get(element.attribs[PART]) ?? []
  const items = childrenOf(element)
  return element.children.flatMap((child) => {
    if (isTag(child))
      return figureOf(child, reader, tracksOfItem(staggered, items.indexOf(child), items.length))
    const isWords = isText(child) && /^(text|tspan|textPath)$/.test(element.name)
    return isWords ? figure("tspan", { text: child.data }) : []
  })
}

function figureOf(element: Element, reader: Reader, handed: FigureTrack[]): Figure {
  const { declared } = reader.styles.get(element)!
  const given = Object.entries(element.attribs).filter(([name]) => !DROPPED.test(name))
  const attributes = Object.fromEntries(given.filter(([name]) => GEOMETRY.test(name) || !declared.has(name)))
  const style: Figure["style"] = {}
  for (const [name, value] of declared) {
    if (name === "d") attributes.d = value.replace(/^path\(["']|["']\)$/g, "")
    else if (GEOMETRY.test(name) || value.includes("url(")) attributes[name] = value
    else style[camelCase(name)] = value
  }
  const part = reader.parts.get(element.attribs[PART])?.layer
  const children = childFigures(element, reader)
  const isOneText = children.length === 1 && element.children.every(isText)
  const content = isOneText ? { text: children[0].text } : { children }
  return figure(element.name, {
    name: part && layerName(part),
    attributes,
    style,
    tracks: tracksOf(element, reader, handed),
    ...content,
  })
}

/** What the root of a drawing keeps for itself. The rest of its style is that of a box. */
const ROOT_STYLES = /^(overflow|shape-rendering|text-.*|clip-rule|stop-.*|flood-.*)$/

function rootBlock(layer: Layer, root: Element, reader: Reader, inherited: Varying<Look>): Block {
  const { declared, parent } = reader.styles.get(root)!
  const fromPage = [...parent!.declared].filter(([name]) => /^(color|fill|stroke)/.test(name))
  const boxStyles = [...declared].filter(([name]) => !ROOT_STYLES.test(name))
  const look: Record<string, string> = Object.fromEntries([...fromPage, ...boxStyles])
  if (look.display !== "block" && look.display !== "none") delete look.display
  // Without any size, a drawing fills the width of what holds it.
  if (!look.width && !look.height && root.attribs.viewBox) look.width = "100%"

  const { attributes, style, tracks, children } = figureOf(root, reader, [])
  const kept = Object.entries(style).filter(([name]) =>
    /^(overflow|shapeRendering|clipRule|text|font)/.test(name),
  )
  const { width: _width, height: _height, x: _x, y: _y, ...others } = attributes
  const part = reader.parts.get(root.attribs[PART])?.layer ?? { id: `${layer.id}-svg`, name: layer.name }
  return {
    ...createBlock({ ...part, type: "box" }, look, tracks, inherited),
    drawing: figure("svg", { attributes: others, style: Object.fromEntries(kept), children }),
  }
}

/** Makes the blocks of the pasted drawings in `document`. */
export function createPastedReader(
  document: KeyspringDocument,
  tracks: Source["tracks"],
): Source["pastedBlock"] {
  return (layer, inherited) => {
    const [holder] = sceneNodes({ ...document, layers: [{ ...layer, hidden: false }] })
    const html = typeof holder === "string" ? "" : (holder.children ?? []).map(writeNode).join("")
    if (!/^\s*<svg\b/.test(html) || /<foreignObject/.test(html)) return
    const page = readPage(
      html.replaceAll(" data-layer=", ` ${PART}=`),
      (layer.css ?? "").replaceAll(":scope", "body"),
    )
    const [root, ...others] = childrenOf(page.body)
    if (others.length || !isSvg(root)) return

    const sheet = readSheet(
      parseSheet(page.css, () => {}, { isInPage: true }),
      stageOf(document),
    )
    const boxes = [...createStyler(page, sheet)()].filter(([box]) => !box.pseudo)
    const styles = new Map(boxes.map(([box, style]) => [box.element, style]))
    return rootBlock(layer, root, { styles, tracks, parts: indexLayers(layer.children ?? []) }, inherited)
  }
}
