import type { Layer, MarkupNode } from "keyspring"
import { parse, type DefaultTreeAdapterMap } from "parse5"
import { markupLayerOf } from "@/formats/scene/layers.ts"
import { escapeHtml } from "@/formats/scene/safety.ts"
import { updateLayer } from "../edits/layers.ts"
import { layerIndex, type Edit } from "../edits/snapshot.ts"
import { textsIn, type MarkupText } from "../scene/markup-texts.ts"

type SourceNode = DefaultTreeAdapterMap["node"]

const collapsed = (text: string): string => text.replace(/\s+/g, " ").trim()

/** `former` with other words, and with the spaces that it had around them. */
function reworded(former: string, words: string): string {
  return former.replace(/\S(.*\S)?/s, () => words)
}

function replaceText(nodes: MarkupNode[], [place, ...deeper]: number[], words: string): MarkupNode[] {
  const node = nodes[place]
  const next =
    typeof node === "string"
      ? reworded(node, words)
      : { ...node, children: replaceText(node.children!, deeper, words) }
  return nodes.with(place, next)
}

function sourceTexts(node: SourceNode): DefaultTreeAdapterMap["textNode"][] {
  if ("value" in node) return [node]
  return "childNodes" in node && !/^(script|style|title)$/.test(node.nodeName)
    ? node.childNodes.flatMap(sourceTexts)
    : []
}

/** The author's HTML with the same change. Of several equal texts, it is the one that comes at the same turn. */
function rewordSource(html: string, all: MarkupText[], changed: MarkupText, words: string): string {
  const isEqual = (text: string): boolean => collapsed(text) === collapsed(changed.text)
  const turn = all.filter(({ text }) => isEqual(text)).indexOf(changed)
  const candidates = sourceTexts(parse(html, { sourceCodeLocationInfo: true })).filter(({ value }) =>
    isEqual(value),
  )
  const place = candidates[turn]?.sourceCodeLocation
  if (!place) return html
  const written = reworded(
    html.slice(place.startOffset, place.endOffset),
    escapeHtml(words).replaceAll("&quot;", '"'),
  )
  return html.slice(0, place.startOffset) + written + html.slice(place.endOffset)
}

/** Changes the text at `index` among those of a pasted element, in what is drawn and in its source. */
export function setMarkupText(id: string, index: number, words: string): Edit {
  return (state) => {
    const markup = markupLayerOf(layerIndex(state.document).get(id))
    const all = markup ? textsIn(markup) : []
    const changed = all.filter(({ layer }) => layer === id)[index]
    if (!markup || !changed) return {}
    const changes: Partial<Layer> = { nodes: replaceText(markup.nodes!, changed.path, words) }
    if (markup.source)
      changes.source = { ...markup.source, html: rewordSource(markup.source.html, all, changed, words) }
    return updateLayer(markup.id, changes)(state)
  }
}
