// Two drawings often use the same ids, and a browser takes the first element that has one. So where markup layers
// meet in a scene, each later one is given ids of its own. Names of radio buttons are kept apart likewise.
import type { Layer, MarkupNode } from "keyspring"
import { cssIdentifier } from "../css-text.ts"
import { claimName } from "../names.ts"
import { indexLayers } from "./layers.ts"
import { rewriteCss } from "./rewrite-css.ts"

/** The new name of each id that a layer has to give up. */
export type Renames = ReadonlyMap<string, string>

const NAMING = /^(id|name)$/
const REFERRING = /^(id|name|for|list|aria-(controls|describedby|labelledby))$/

function namesIn(nodes: MarkupNode[] = []): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string") return []
    const own = Object.entries(node.attributes ?? {}).filter(([attribute]) => NAMING.test(attribute))
    return [...own.map(([, name]) => name), ...namesIn(node.children)]
  })
}

/** What each markup layer has to rename, by its id. Most have nothing, and are missing. */
export function findRenames(layers: readonly Layer[]): Map<string, Renames> {
  const markups = [...indexLayers(layers).values()].map(({ layer }) => layer).filter(({ nodes }) => nodes)
  const found = new Map<string, Renames>()
  if (markups.length < 2) return found
  const taken = new Set(markups.flatMap(({ nodes }) => namesIn(nodes)))
  const used = new Set<string>()
  for (const { id, nodes } of markups) {
    const names = [...new Set(namesIn(nodes))]
    const clashing = names.filter((name) => used.has(name))
    if (clashing.length) found.set(id, new Map(clashing.map((name) => [name, claimName(name, taken)])))
    for (const name of names) used.add(name)
  }
  return found
}

export function renameInSelector(selector: string, renames: Renames): string {
  const escaped = new Map([...renames].map(([from, to]) => [cssIdentifier(from), cssIdentifier(to)]))
  return selector
    .replace(
      /(?<!\\)#((?:[\w\u00a0-\uffff-]|\\[\da-f]+ ?|\\.)+)/gi,
      (_, id: string) => `#${escaped.get(id) ?? id}`,
    )
    .replace(
      /(\[(?:id|name|for)=["']?)([^\]"']+)/g,
      (_, head: string, id: string) => head + (renames.get(id) ?? id),
    )
}

function renameInValue(value: string, renames: Renames): string {
  return value.replace(
    /(url\(\s*["']?#)([^"')\s]+)/g,
    (_, head: string, id: string) => head + (renames.get(id) ?? id),
  )
}

function renameInAttribute(name: string, value: string, renames: Renames): string {
  if (REFERRING.test(name)) return renames.get(value) ?? value
  return name === "href" && renames.has(value.slice(1))
    ? `#${renames.get(value.slice(1))}`
    : renameInValue(value, renames)
}

/** `nodes` with each attribute's value changed. */
export function mapAttributes(
  nodes: MarkupNode[],
  change: (name: string, value: string) => string,
): MarkupNode[] {
  return nodes.map((node) => {
    if (typeof node === "string") return node
    const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => [
      name,
      change(name, value),
    ])
    return {
      ...node,
      attributes: Object.fromEntries(attributes),
      children: mapAttributes(node.children ?? [], change),
    }
  })
}

function renamed(layer: Layer, all: Map<string, Renames>, outer?: Renames): Layer {
  const renames = all.get(layer.id) ?? outer
  const children = layer.children?.map((child) => renamed(child, all, renames))
  if (!renames) return { ...layer, children }
  const { nodes, css, selector } = layer
  const inSelector = (text: string): string => renameInSelector(text, renames)
  return {
    ...layer,
    children,
    selector: selector && inSelector(selector),
    nodes: nodes && mapAttributes(nodes, (name, value) => renameInAttribute(name, value, renames)),
    css:
      css && rewriteCss(css, { selector: inSelector, declaration: (text) => renameInValue(text, renames) }),
  }
}

/** `layers` as they are drawn together, with no id in two markup layers. */
export function withOwnIds(layers: Layer[]): Layer[] {
  const renames = findRenames(layers)
  return renames.size ? layers.map((layer) => renamed(layer, renames)) : layers
}

/** The ids that labels point to, and the names of radio buttons. A second copy in a page would answer to them too. */
export function sharedNames(nodes: MarkupNode[] = []): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string") return []
    const { for: labelled, type, name } = node.attributes ?? {}
    return [labelled ?? (type === "radio" ? name : undefined) ?? [], sharedNames(node.children)].flat()
  })
}
