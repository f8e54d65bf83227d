import type { KeyspringDocument, Layer } from "keyspring"
import { containedCss, cssIdentifier, cssString } from "../../css-text.ts"
import { quote } from "../../document/input-error.ts"
import { indexLayers, sceneLayers, type LayerEntry } from "../../scene/layers.ts"

export function layersOf(document: KeyspringDocument): ReadonlyMap<string, LayerEntry> {
  return indexLayers(sceneLayers(document))
}

/** Whether `entry` is the layer `ancestor` or lies inside it. */
export function isWithin(entry: LayerEntry | undefined, ancestor: Layer): boolean {
  return entry !== undefined && (entry.layer.id === ancestor.id || isWithin(entry.parent, ancestor))
}

/** `entry` and the layers around it, from the inside out. */
export function lineageOf(entry: LayerEntry): LayerEntry[] {
  return [entry, ...(entry.parent ? lineageOf(entry.parent) : [])]
}

/** `.slider::before` as `.slider` and `::before`. The second is empty for an ordinary element. */
export function splitPseudoElement(selector: string): [element: string, pseudoElement: string] {
  const [, element, name] = /^(.*?)(?:::?(before|after))?$/s.exec(selector)!
  return [element, name ? `::${name}` : ""]
}

export function dataLayerSelector({ id }: Pick<Layer, "id">): string {
  return `[data-layer=${cssString(id)}]`
}

/** What exported code selects for a layer, in a form that can take a pseudo-class or a descendant. */
export function selectorOf(layer: Layer, note: (message: string) => void): string {
  const { id, selector } = layer
  const own = selector && containedCss(selector)
  if (own) {
    const [element, pseudoElement] = splitPseudoElement(own)
    return (element.includes(",") ? `:is(${element})` : element) + pseudoElement
  }
  // No class name can hold a space.
  const fallback = /\s|^$/.test(id) ? dataLayerSelector(layer) : `.${cssIdentifier(id)}`
  if (selector) note(`${quote(selector)} is not a selector, so ${fallback} is used.`)
  return fallback
}
