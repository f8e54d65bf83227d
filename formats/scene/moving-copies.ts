// A browser draws each `<use>` from a hidden copy of an element, which Web Animations do not reach. So a `<use>`
// of anything that moves is written out as the group that it stands for, with the same layers in it.
import type { MarkupElement, MarkupNode } from "keyspring"

/** Marks the elements of a layer that is drawn more than once. */
export const COPY_ATTRIBUTE = "data-repeated"

/** Copies of copies multiply, so only this many elements are written out. */
const MOST_COPIED = 5000

const DEEPEST = 8

function elementsIn(nodes: MarkupNode[] = []): MarkupElement[] {
  return nodes.flatMap((node) => (typeof node === "string" ? [] : [node, ...elementsIn(node.children)]))
}

function withoutIds(node: MarkupNode): MarkupNode {
  if (typeof node === "string") return node
  const { id: _, ...attributes } = node.attributes ?? {}
  return { ...node, attributes, children: node.children?.map(withoutIds) }
}

/** The group that `use` stands for. A symbol becomes a drawing of the size that the `use` gives it. */
function groupFor(use: MarkupElement, original: MarkupElement): MarkupElement {
  const { href: _, x = "0", y = "0", width, height, ...attributes } = use.attributes ?? {}
  const copy = withoutIds(original) as MarkupElement
  const size = { ...(width && { width }), ...(height && { height }) }
  const content = /^(symbol|svg)$/.test(copy.tag)
    ? { ...copy, tag: "svg", attributes: { ...copy.attributes, ...size } }
    : copy
  const transform = `translate(${parseFloat(x) || 0} ${parseFloat(y) || 0})`
  return {
    ...use,
    tag: "g",
    attributes,
    children: [{ tag: "g", attributes: { transform }, children: [content] }],
  }
}

/** `nodes` with each `<use>` written out in which a layer moves. */
export function withMovingCopies(nodes: MarkupNode[], moves: (layer: string) => boolean): MarkupNode[] {
  const elements = elementsIn(nodes)
  if (!elements.some(({ tag }) => tag === "use")) return nodes
  const byReference = new Map(elements.map((element) => [`#${element.attributes?.id}`, element]))
  const originalOf = ({ tag, attributes }: MarkupElement): MarkupElement | undefined =>
    tag === "use" ? byReference.get(attributes?.href ?? "") : undefined

  // Each round finds the originals that move only through a `<use>` inside them.
  const moving = new Set<MarkupElement | undefined>()
  const originals = new Set(elements.flatMap((element) => originalOf(element) ?? []))
  const isMoving = (element: MarkupElement): boolean =>
    moving.has(originalOf(element)) || (element.layer !== undefined && moves(element.layer))
  for (let round = 0; round < DEEPEST; round++) {
    for (const original of originals) if (elementsIn([original]).some(isMoving)) moving.add(original)
  }
  const repeated = new Set(
    elementsIn([...originals].filter((original) => moving.has(original))).map(({ layer }) => layer),
  )

  let copied = 0
  const write = (node: MarkupNode, depth: number): MarkupNode => {
    if (typeof node === "string") return node
    const original = originalOf(node)
    const isWritten =
      original &&
      moving.has(original) &&
      depth < DEEPEST &&
      (copied += elementsIn([original]).length) < MOST_COPIED
    const { attributes, children, ...rest } = isWritten ? groupFor(node, original) : node
    return {
      ...rest,
      attributes:
        node.layer && repeated.has(node.layer) ? { ...attributes, [COPY_ATTRIBUTE]: "" } : attributes,
      children: children?.map((child) => write(child, depth + Number(Boolean(isWritten)))),
    }
  }
  return moving.size ? nodes.map((node) => write(node, 0)) : nodes
}
