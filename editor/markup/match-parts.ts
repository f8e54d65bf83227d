// When the source of markup is edited, each part has to find itself again in the new markup, or lose its keys.
import type { Layer, MarkupElement, MarkupNode } from "keyspring"
import { groupBy } from "@/formats/group-by.ts"
import { indexLayers } from "@/formats/scene/layers.ts"

interface Found {
  id: string
  element: MarkupElement
  /** Its place among its siblings, and theirs among their parents'. */
  path: string
}

function findParts(nodes: MarkupNode[] = [], path = ""): Found[] {
  return nodes
    .filter((node) => typeof node !== "string")
    .flatMap((element, index) => [
      ...(element.layer ? [{ id: element.layer, element, path: `${path}/${index}` }] : []),
      ...findParts(element.children, `${path}/${index}`),
    ])
}

function textOf(node: MarkupNode): string {
  return typeof node === "string" ? node.trim() : (node.children ?? []).map(textOf).join("")
}

/** What may tell that two elements are the same one, the surest first. Equals are paired in their order. */
const LIKENESSES: ((found: Found) => string | undefined)[] = [
  ({ element }) => element.attributes?.id,
  ({ element }) => JSON.stringify([element.tag, element.attributes ?? {}, textOf(element)]),
  ({ element }) => element.attributes?.class,
  ({ element }) => element.attributes?.class?.trim().split(/\s+/)[0],
  ({ element, path }) => `${element.tag} ${path}`,
  ({ element }) => element.tag,
]

/** For the markup layer `from` and each of its parts, the id of the same thing in `to`, if it is still there. */
export function matchParts(from: Layer, to: Layer): Map<string, string> {
  const matches = new Map([[from.id, to.id]])
  const [before, after] = [findParts(from.nodes), findParts(to.nodes)]
  for (const likenessOf of LIKENESSES) {
    const taken = new Set(matches.values())
    const candidates = groupBy(
      after.filter(({ id }) => !taken.has(id)),
      likenessOf,
    )
    for (const found of before) {
      const likeness = likenessOf(found)
      const twin = likeness && !matches.has(found.id) && candidates.get(likeness)?.shift()
      if (twin) matches.set(found.id, twin.id)
    }
  }
  const index = indexLayers([to])
  for (const { layer, parent } of indexLayers([from]).values()) {
    const host = layer.pseudo && index.get(matches.get(parent!.layer.id) ?? "")
    const twin = host && host.layer.children?.find(({ pseudo }) => pseudo === layer.pseudo)
    if (twin) matches.set(layer.id, twin.id)
  }
  return matches
}
