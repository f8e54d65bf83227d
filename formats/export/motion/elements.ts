import type { MarkupElement, MarkupNode, SolvedTrack } from "keyspring/studio"
import { cssIdentifier } from "../../css-text.ts"
import { camelCase } from "../../names.ts"
import { sceneNodes } from "../../scene/html.ts"
import { dataLayerSelector, layersOf } from "../plan/layers.ts"
import type { Plan, Target } from "../plan/plan.ts"
import type { Props } from "./jsx.ts"

/** The scene as the component renders it. */
export interface Elements {
  /** Holds the layers. It is rendered only if there are several, or if it has a job of its own. */
  root: MarkupElement
  ofLayer(id: string): MarkupElement | undefined
  /** The elements that `target` moves, in the order of its stagger. */
  ofTarget(target: Target): (MarkupElement | undefined)[]
  /** `element` and the elements around it, from the inside out. */
  lineage(element: MarkupElement): MarkupElement[]
  /** What picks a layer's element within the component. */
  selectorOf(id: string): string
  /** Its own attributes as React takes them. A layer's look is left to the user's style sheet. */
  propsOf(element: MarkupElement): Props
}

export const isElement = (node: MarkupNode): node is MarkupElement => typeof node !== "string"

/** What `track` moves of a target's `element`. A path layer is an `<svg>`, and Motion draws and morphs the `<path>` in it. */
export function movedElement(
  element: MarkupElement,
  { layer, suffix }: Target,
  { property }: SolvedTrack,
): MarkupElement | undefined {
  const isInner =
    layer.type === "path" && !suffix && element.tag === "svg" && /^(path[A-Z]\w+|d)$/.test(property)
  return isInner ? element.children?.find(isElement) : element
}

const RENAMED = new Map([
  ["class", "className"],
  ["colspan", "colSpan"],
  ["rowspan", "rowSpan"],
  ["value", "defaultValue"],
  ["checked", "defaultChecked"],
])

function styleObject(text: string): Props {
  const pairs = text.split(/;(?![^(]*\))/).flatMap((declaration) => {
    const [, name, value] = /^\s*([a-z-]+)\s*:(.+)$/is.exec(declaration) ?? []
    return name && !name.startsWith("--") && name !== "d"
      ? [[camelCase(name.toLowerCase()), value.trim()]]
      : []
  })
  return Object.fromEntries(pairs)
}

export function sceneElements(plan: Plan): Elements {
  const layers = layersOf(plan.document)
  const root: MarkupElement = { tag: "div", children: sceneNodes(plan.document) }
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

  const hookOf = (element: MarkupElement | undefined, id: string): string | undefined => {
    const wanted = plan.selectorOf(layers.get(id)!.layer)
    const { class: classes = "", id: own } = element?.attributes ?? {}
    const matches = [
      ...classes.split(" ").map((name) => `.${cssIdentifier(name)}`),
      own && `#${cssIdentifier(own)}`,
    ]
    return matches.includes(wanted) ? wanted : undefined
  }
  const lineage = (element: MarkupElement): MarkupElement[] => [
    element,
    ...(parents.has(element) ? lineage(parents.get(element)!) : []),
  ]

  return {
    root,
    lineage,
    ofLayer: (id) => byLayer.get(id),
    ofTarget: ({ layer, stagger, item }) =>
      (stagger?.items ?? [item ?? { path: [] }]).map(({ path }) =>
        path.reduce(
          (element, place) => element?.children?.filter(isElement)[place - 1],
          byLayer.get(layer.id),
        ),
      ),
    selectorOf: (id) => hookOf(byLayer.get(id), id) ?? dataLayerSelector({ id }),
    propsOf(element) {
      const { style, "data-layer": id, ...attributes } = element.attributes ?? {}
      const props = Object.entries(attributes).map(([name, value]) => [
        RENAMED.get(name) ?? (/^(data|aria)-/.test(name) ? name : camelCase(name)),
        /^(checked|disabled|open|data-word|data-letter)$/.test(name) || value,
      ])
      const own = style && id === undefined ? styleObject(style) : {}
      const needsName = id !== undefined && !hookOf(element, id)
      return {
        ...Object.fromEntries(props),
        "data-layer": needsName ? id : undefined,
        style: Object.keys(own).length ? own : undefined,
      }
    },
  }
}
