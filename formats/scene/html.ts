import type { KeyspringDocument, Layer, MarkupElement, MarkupNode } from "keyspring"
import { splitLetters, splitWords } from "keyspring/studio"
import { cssString } from "../css-text.ts"
import { fontRules } from "./fonts.ts"
import { indexLayers, pastedLayerOf, sceneLayers, stageOf, type LayerEntry } from "./layers.ts"
import { isMask, maskElement, maskShape } from "./masks.ts"
import { safeCss } from "./safe-css.ts"
import { withMovingCopies } from "./moving-copies.ts"
import { withOwnIds } from "./own-ids.ts"
import { paintElements } from "./paints.ts"
import { escapeHtml, isSafeTag, safeAttribute } from "./safety.ts"
import { withShapesAsPaths } from "./shape-paths.ts"
import { isTrimmed, layerStyle, styleText } from "./style.ts"

const VOID_TAG = /^(br|hr|img|input)$/i

/** What a layer's element must have for the document's tracks to move it. */
export type Need = "words" | "letters" | "children" | "morph" | "draw"

/** The needs of every layer that has any, in any clip. */
export function sceneNeeds({ clips }: KeyspringDocument): Map<string, Set<Need>> {
  const needs = new Map<string, Set<Need>>()
  for (const { tracks } of clips) {
    for (const { layer, property, stagger } of tracks) {
      const need = stagger
        ? (stagger.by ?? "children")
        : property === "d"
          ? "morph"
          : /^(path|trim)/.test(property) && "draw"
      if (need) needs.set(layer, (needs.get(layer) ?? new Set<Need>()).add(need))
    }
  }
  return needs
}

export function movingLayers({ clips }: KeyspringDocument): Set<string> {
  return new Set(clips.flatMap(({ tracks }) => tracks.map(({ layer }) => layer)))
}

/** Gives the nodes for a text. Inside a layer that is staggered by word or letter, it wraps and numbers them. */
type TextSplitter = (text: string) => MarkupNode[]

function createSplitter(byLetter: boolean): TextSplitter {
  const counts = { word: 0, letter: 0 }
  const span = (kind: keyof typeof counts, children: MarkupNode[]): MarkupNode => ({
    tag: "span",
    attributes: { [`data-${kind}`]: "", style: `display: inline-block; --index: ${counts[kind]++}` },
    children,
  })
  const word = (text: string): MarkupNode =>
    span("word", byLetter ? splitLetters(text).map((letter) => span("letter", [letter])) : [text])
  return (text) => splitWords(text).map((piece) => (piece.trim() ? word(piece) : piece))
}

/** Stands for a layer until it is built. */
function placeFor(layer: Layer): MarkupElement {
  const place = { tag: "", layer: layer.id }
  return isMask(layer) && !layer.hidden ? maskElement(layer, place) : place
}

/** The element that a layer is when no markup stands for it. */
function ownElement(layer: Layer, needs?: Set<Need>): MarkupElement {
  const { id, type, text = "" } = layer
  const children = (layer.children ?? []).map(placeFor)
  switch (type) {
    case "box":
      return { tag: "div", layer: id, children }
    case "text":
      return { tag: "div", layer: id, children: [text, ...children] }
    case "image":
      return { tag: "img", layer: id, attributes: { src: layer.src ?? "", alt: text } }
    case "markup":
      return { tag: "div", layer: id, children: layer.nodes }
    case "path":
      return pathElement(layer, needs)
  }
}

function pathElement(layer: Layer, needs?: Set<Need>): MarkupElement {
  const { id, d = "" } = layer
  // `d` is animated on the layer like any property, and its path takes it from there.
  const morphs = needs?.has("morph")
  const path = { tag: "path", attributes: { d, pathLength: "1", ...(morphs && { style: "d: inherit" }) } }
  return {
    tag: "svg",
    layer: id,
    attributes: morphs ? { style: styleText({ d }) } : {},
    children: [path, ...paintElements(layer)],
  }
}

function drawnElement(layer: Layer, needs?: Set<Need>): MarkupElement {
  const element = ownElement(layer, needs)
  return isMask(layer) ? maskShape(layer, element) : element
}

/** The class or id that makes the layer's `selector` match, where that is a simple one. */
function hook({ id, selector = `.${id}` }: Layer): { class?: string; id?: string } {
  const [, sign, name] = /^([.#])([^\s.#:[>+~,]+)$/.exec(selector) ?? []
  return sign === "#" ? { id: name } : sign ? { class: name } : {}
}

/** The `style` attribute of a layer's element. `base` is what its markup already had. */
export function layerStyleText({ layer, isPart }: LayerEntry, base = ""): string {
  return [safeCss(base).replace(/;\s*$/, ""), styleText(layerStyle(layer, isPart))].filter(Boolean).join("; ")
}

export interface Scene {
  /** The layers' elements, each with its `data-layer`. It goes inside an element that has `stageStyle`. */
  html: string
  /** The fonts, and the markup layers' style sheets, each confined to its layer. Safe inside a `<style>` element. */
  css: string
  /** The text of a `style` attribute, not yet escaped. */
  stageStyle: string
  /** For each layer, the inline style that its own is laid over. */
  baseStyles: Map<string, string>
}

/** Only the timeline moves things on a stage, whatever a markup layer's style sheet says. */
export const STILL_RULE = "*, *::before, *::after { animation: none !important; transition: none !important }"

/** What the stage gives the text in it. */
export const STAGE_TYPE = {
  color: "#181a21",
  font: '16px/1.3 "Inter Variable", Inter, system-ui, sans-serif',
}

export function stageStyle(document: KeyspringDocument): string {
  const { width, height, background } = stageOf(document)
  return styleText({ position: "relative", overflow: "hidden", width, height, background, ...STAGE_TYPE })
}

function drawnLayers(document: KeyspringDocument): Layer[] {
  return withOwnIds(sceneLayers(withShapesAsPaths(document)))
}

/** A document's scene as elements that run no script and fetch nothing, whoever wrote the document. */
export function sceneNodes(
  document: KeyspringDocument,
  baseStyles = new Map<string, string>(),
): MarkupNode[] {
  const layers = drawnLayers(document)
  const index = indexLayers(layers)
  const needs = sceneNeeds(document)

  const build = (node: MarkupNode, splitText: TextSplitter): MarkupNode[] => {
    if (typeof node === "string") return splitText(node)
    const entry = node.layer === undefined || baseStyles.has(node.layer) ? undefined : index.get(node.layer)
    if (entry?.layer.hidden) return []
    const need = entry && needs.get(entry.layer.id)
    const {
      tag,
      attributes = {},
      children = [],
    } = entry && !entry.isPart ? drawnElement(entry.layer, need) : node
    if (!isSafeTag(tag)) return []

    const written = new Map<string, string | undefined>()
    for (const [name, value] of Object.entries(attributes)) written.set(name, safeAttribute(tag, name, value))
    if (entry) {
      const { class: className, id } = hook(entry.layer)
      const classes = new Set([...(written.get("class")?.split(/\s+/) ?? []), className].filter(Boolean))
      if (entry.isPart && (need?.has("draw") || isTrimmed(entry.layer))) written.set("pathLength", "1")
      baseStyles.set(entry.layer.id, attributes.style ?? "")
      written.set("class", [...classes].join(" ") || undefined).set("id", id ?? written.get("id"))
      written
        .set("data-layer", entry.layer.id)
        .set("style", layerStyleText(entry, attributes.style) || undefined)
      for (const { id: inner, pseudo } of entry.layer.children ?? []) {
        if (pseudo) written.set(`data-layer-${pseudo}`, inner)
      }
    }
    const kept = [...written].filter((attribute): attribute is [string, string] => attribute[1] !== undefined)

    const isAllText = children.every((child) => typeof child === "string")
    const splits = need?.has("words") || need?.has("letters") || (need?.has("children") && isAllText)
    const inner = splits ? createSplitter(!!need?.has("letters")) : splitText
    const content = VOID_TAG.test(tag) ? [] : children.flatMap((child) => build(child, inner))
    return [{ tag, layer: entry?.layer.id, attributes: Object.fromEntries(kept), children: content }]
  }
  const moving = movingLayers(document)
  const nodes = layers.flatMap((layer) => build(placeFor(layer), (text) => [text]))
  return withMovingCopies(nodes, (id) => moving.has(id) && Boolean(pastedLayerOf(index.get(id))))
}

/** One of `sceneNodes` as HTML. */
export function writeNode(node: MarkupNode): string {
  if (typeof node === "string") return escapeHtml(node)
  const { tag, attributes = {}, children = [] } = node
  const opening = [
    tag,
    ...Object.entries(attributes).map(([name, value]) => `${name}="${escapeHtml(value)}"`),
  ]
  return `<${opening.join(" ")}>${VOID_TAG.test(tag) ? "" : `${children.map(writeNode).join("")}</${tag}>`}`
}

/** A pseudo-element has no `style` attribute, so its layer's style is a rule that outweighs the author's. */
function pseudoRule({ id, pseudo, hidden, style }: Layer): string[] {
  if (!pseudo || (!hidden && !style)) return []
  const declarations = hidden ? "display: none" : styleText(style!).replace(/[<{}]/g, "")
  return [`[data-layer-${pseudo}=${cssString(id)}]:not(#_#_)::${pseudo} { ${safeCss(declarations)} }`]
}

/** A document's scene as HTML and its style sheets. */
export function renderScene(document: KeyspringDocument): Scene {
  const baseStyles = new Map<string, string>()
  const html = sceneNodes(document, baseStyles).map(writeNode).join("\n")
  const layers = [...indexLayers(drawnLayers(document)).values()].map(({ layer }) => layer)
  const sheets = layers.flatMap(({ id, css }) =>
    css ? `@scope ([data-layer=${cssString(id)}]) {\n${safeCss(css.replace(/<\//g, "<\\/"))}\n}` : [],
  )
  return {
    html,
    css: [...fontRules(document), ...sheets, ...layers.flatMap(pseudoRule)].join("\n"),
    stageStyle: stageStyle(document),
    baseStyles,
  }
}
