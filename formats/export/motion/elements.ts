import type { MarkupElement, MarkupNode } from "keyspring"
import type { SolvedTrack } from "keyspring/studio"
import { cssIdentifier } from "../../css-text.ts"
import { sceneNodes } from "../../scene/html.ts"
import { attributeProps } from "../jsx/props.ts"
import type { Props } from "../jsx/syntax.ts"
import type { Look } from "../look/look.ts"
import { isElement } from "../look/markup.ts"
import { dataLayerSelector, layersOf, splitPseudoElement } from "../plan/layers.ts"
import type { Plan, Target } from "../plan/plan.ts"
import { withPinWrappers } from "../plan/scroll.ts"

/** The scene as the component renders it. */
export interface Elements {
  /** Holds the layers. Without a look it is rendered only if it has a job of its own. */
  root: MarkupElement
  /** The element of a layer. That of a pseudo-element is the element that it belongs to. */
  ofLayer(id: string): MarkupElement | undefined
  /** The elements that `target` moves, in the order of its stagger. */
  ofTarget(target: Target): (MarkupElement | undefined)[]
  /** `element` and the elements around it, from the inside out. */
  lineage(element: MarkupElement): MarkupElement[]
  /** What picks a layer's element within the component. */
  selectorOf(id: string): string
  /** Its own attributes as React takes them. */
  propsOf(element: MarkupElement): Props
}

/** What `track` moves of a target's `element`. A path layer is an `<svg>`, and Motion draws and morphs the `<path>` in it. */
export function movedElement(
  element: MarkupElement,
  { layer, suffix }: Target,
  { property }: SolvedTrack,
): MarkupElement | undefined {
  const isInner =
    layer.type === "path" &&
    !suffix &&
    (element.tag === "svg" || layer.mask) &&
    /^(path[A-Z]\w+|d)$/.test(property)
  return isInner ? element.children?.find(isElement) : element
}

/** Whether `selector` is a class or the id that `element` has. */
function isNamedBy(element: MarkupElement | undefined, selector: string): boolean {
  const { class: classes = "", id } = element?.attributes ?? {}
  const names = classes.split(" ").map((name) => `.${cssIdentifier(name)}`)
  return names.includes(selector) || (id !== undefined && selector === `#${cssIdentifier(id)}`)
}

/** The scene's elements without their look, which is left to the user's style sheet. */
function bareNodes(plan: Plan): MarkupNode[] {
  const layers = layersOf(plan.document)
  const strip = (node: MarkupNode): MarkupNode => {
    if (!isElement(node)) return node
    const { style, "data-layer": id, ...attributes } = node.attributes ?? {}
    const entry = id === undefined ? undefined : layers.get(id)
    const isFound =
      !entry || (entry.isPart && entry.layer.selector) || isNamedBy(node, plan.selectorOf(entry.layer))
    const isInner = node.tag === "path" && style?.startsWith("d:")
    const keepsStyle = style && !isInner && (!entry || entry.isPart)
    const kept = { ...attributes, ...(!isFound && { "data-layer": id! }), ...(keepsStyle && { style }) }
    return { ...node, attributes: kept, children: node.children?.map(strip) }
  }
  return withPinWrappers(sceneNodes(plan.document).map(strip), plan)
}

export function sceneElements(plan: Plan, look: Look | undefined): Elements {
  const layers = layersOf(plan.document)
  const root = (look?.nodes[0] as MarkupElement | undefined) ?? { tag: "div", children: bareNodes(plan) }
  const parents = new Map<MarkupElement, MarkupElement>()
  const byLayer = new Map<string, MarkupElement>()
  const index = (element: MarkupElement): void => {
    if (element.layer !== undefined) byLayer.set(element.layer, element)
    for (const child of element.children?.filter(isElement) ?? []) {
      parents.set(child, element)
      index(child)
    }
  }
  index(root)

  const ownerOf = (id: string): string => {
    const { layer, parent } = layers.get(id)!
    return layer.pseudo && parent ? parent.layer.id : id
  }
  const ofLayer = (id: string): MarkupElement | undefined => byLayer.get(ownerOf(id))
  const lineage = (element: MarkupElement): MarkupElement[] => [
    element,
    ...(parents.has(element) ? lineage(parents.get(element)!) : []),
  ]
  return {
    root,
    lineage,
    ofLayer,
    ofTarget: ({ layer, stagger, item }) =>
      (stagger?.items ?? [item ?? { path: [] }]).map(({ path }) =>
        path.reduce((element, place) => element?.children?.filter(isElement)[place - 1], ofLayer(layer.id)),
      ),
    selectorOf(id) {
      const isMarked = ofLayer(id)?.attributes?.["data-layer"] !== undefined
      if (isMarked) return dataLayerSelector({ id: ownerOf(id) })
      return splitPseudoElement(plan.selectorOf(layers.get(id)!.layer))[0]
    },
    propsOf: attributeProps,
  }
}
