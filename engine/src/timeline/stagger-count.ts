import { staggerDelay } from "./clip.ts"
import type { Layer, MarkupElement, MarkupNode, Stagger, Track } from "./document.ts"
import { splitLetters, splitWords } from "./split-text.ts"

/** The markup element that stands for the layer `id`, or the layer itself as one. */
export function findElement(nodes: readonly MarkupNode[], id: string): MarkupElement | undefined {
  for (const node of nodes) {
    if (typeof node === "string") continue
    const found = node.layer === id ? node : findElement(node.children ?? [], id)
    if (found) return found
  }
}

export function asElement(layer: Layer): MarkupElement {
  const children = (layer.children ?? []).filter(({ hidden }) => !hidden).map(asElement)
  const words = layer.type === "text" ? [layer.text ?? ""] : []
  return { tag: layer.type, layer: layer.id, children: layer.nodes ?? [...words, ...children] }
}

function wordsOf(node: MarkupNode): string[] {
  if (typeof node !== "string") return (node.children ?? []).flatMap(wordsOf)
  return splitWords(node).filter((piece) => piece.trim())
}

/** How many children, words or letters a staggered track moves, as far as the scene tells. */
export function staggerCount(layers: readonly Layer[], id: string, { by }: Stagger): number {
  const element = findElement(layers.map(asElement), id)
  if (!element) return 1
  const children = (element.children ?? []).filter((node) => typeof node !== "string")
  if (!by && children.length) return children.length
  return (by === "letters" ? wordsOf(element).flatMap(splitLetters) : wordsOf(element)).length
}

/** How long the last item of a track waits. */
export function longestStagger({ layer, stagger }: Track, layers: readonly Layer[] = []): number {
  if (!stagger) return 0
  const count = Math.max(staggerCount(layers, layer, stagger), 1)
  return Math.max(staggerDelay(stagger, 0, count), staggerDelay(stagger, count - 1, count))
}
