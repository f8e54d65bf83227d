import type { Layer, MarkupNode } from "keyspring"

/** A run of text in pasted markup. */
export interface MarkupText {
  text: string
  /** The nearest layer that it is in. */
  layer: string
  /** Its place among the nodes of each level. */
  path: number[]
}

function collect(nodes: MarkupNode[], layer: string, path: number[]): MarkupText[] {
  return nodes.flatMap((node, place) => {
    if (typeof node !== "string") return collect(node.children ?? [], node.layer ?? layer, [...path, place])
    return node.trim() ? { text: node, layer, path: [...path, place] } : []
  })
}

/** The texts of a markup layer that are not blank, in their order. */
export function textsIn({ id, nodes = [] }: Layer): MarkupText[] {
  return collect(nodes, id, [])
}
