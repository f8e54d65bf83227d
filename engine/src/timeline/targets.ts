import { attributeSelector } from "../dom/page.ts"
import { fail, warn } from "../errors.ts"
import { staggerDelay } from "./clip.ts"
import { withDotsHidden } from "./derived/dots.ts"
import { plainTracks } from "./derived/plain-tracks.ts"
import type { Clip } from "./document.ts"
import type { ElementTrack } from "./prepare.ts"
import { staggerItems } from "./split-text.ts"
import { standInFor } from "./stand-in.ts"

/** Where a document's layers are looked for. */
export type Root = Element | Document | DocumentFragment

/** The elements of each layer id: an element, several, or a selector that is looked up under the root and may end in `::before` or `::after`. */
export type Targets = Record<string, string | Element | Iterable<Element> | null | undefined>

/** Finds a layer's elements: in `targets`, else by `data-layer` at or under `root`. */
export function createLayerFinder(root: Root, targets: Targets = {}): (layer: string) => Element[] {
  if (!root?.querySelectorAll) fail(`the root must be an element, not ${root}`)
  const select = (selector: string): Element[] => [
    ...("matches" in root && root.matches(selector) ? [root] : []),
    ...root.querySelectorAll(selector),
  ]
  const selectAny = (selector: string): Element[] => {
    const [, host, name] = /^(.*)(::(?:before|after))$/s.exec(selector) ?? []
    return name ? select(host).map((element) => standInFor(element, name)) : select(selector)
  }
  const selectMarked = (layer: string): Element[] => {
    const elements = select(attributeSelector("data-layer", layer))
    if (elements.length) return elements
    return ["before", "after"].flatMap((side) =>
      selectAny(`${attributeSelector(`data-layer-${side}`, layer)}::${side}`),
    )
  }
  return (layer) => {
    const target = Object.hasOwn(targets, layer) && targets[layer]
    if (!target) return selectMarked(layer)
    return typeof target === "string" ? selectAny(target) : "nodeType" in target ? [target] : [...target]
  }
}

/** The elements of each layer of `clip`. The root stands in for a clip's only layer. */
export function findClipElements(clip: Clip, root: Root, targets?: Targets): Map<string, Element[]> {
  const find = createLayerFinder(root, targets)
  const layers = [...new Set(clip.tracks.map(({ layer }) => layer))]
  const found = new Map(layers.map((layer) => [layer, find(layer)]))
  if (layers.length === 1 && !found.get(layers[0])?.length && "matches" in root) found.set(layers[0], [root])
  for (const [layer, elements] of found) {
    if (!elements.length) warn(`no element has data-layer="${layer}"`)
  }
  return found
}

/** A clip's tracks on the elements that they move, with each staggered item's delay. */
export function placeTracks(clip: Clip, elements: Map<string, Element[]>): ElementTrack[] {
  const placed = plainTracks(clip.tracks).flatMap(({ layer, property, keyframes, stagger }) =>
    (elements.get(layer) ?? []).flatMap((element) => {
      if (!stagger) return { element, property, keyframes }
      return staggerItems(element, stagger).map((item, index, { length }) => ({
        element: item,
        property,
        keyframes,
        delay: staggerDelay(stagger, index, length),
      }))
    }),
  )
  return withDotsHidden(placed)
}
