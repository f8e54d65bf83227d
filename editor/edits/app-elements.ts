// Elements that were picked in the user's running app are parts of one markup layer, which holds their still copies.
import type { KeyspringDocument, Layer, MarkupElement } from "keyspring"
import { sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { updateLayer } from "./layers.ts"
import { freeName, toId } from "./names.ts"
import { layerIndex, sequence, type Edit } from "./snapshot.ts"

const HOLDER_ID = "page"

export interface AppElement {
  name: string
  selector: string
  layer?: string
  own: Layer["own"]
  copy: MarkupElement
}

function newHolder(document: KeyspringDocument): Layer {
  const { width, height } = stageOf(document)
  const style = {
    left: 0,
    top: 0,
    width,
    height,
    display: "flex",
    flexWrap: "wrap",
    gap: 24,
    placeContent: "center",
    alignItems: "center",
  }
  return {
    id: freeName(HOLDER_ID, layerIndex(document).keys(), "-"),
    name: "Page",
    type: "markup",
    style,
    nodes: [],
    children: [],
  }
}

/** The layer that has `selector`, if the element has been picked before. */
export function layerWithSelector(document: KeyspringDocument, selector: string): Layer | undefined {
  return [...layerIndex(document).values()].find(({ layer }) => layer.selector === selector)?.layer
}

/** Makes an element of the page at `path` a layer, or gives the one that it has its present selector, and selects it. */
export function addAppElement({ name, selector, layer, own, copy }: AppElement, path: string): Edit {
  if (layer !== undefined) return sequence(updateLayer(layer, { selector }), () => ({ layers: [layer] }))
  return ({ document }) => {
    const known = layerWithSelector(document, selector)
    if (known) return { layers: [known.id] }
    const layers = sceneLayers(document)
    const present = layers.find(({ id }) => id === document.app?.layer)
    const holder = present ?? newHolder(document)
    const id = freeName(toId(name), [...layerIndex(document).keys(), holder.id], "-")
    const filled: Layer = {
      ...holder,
      nodes: [...(holder.nodes ?? []), { ...copy, layer: id }],
      children: [...(holder.children ?? []), { id, type: "box", selector, own }],
    }
    return {
      document: {
        ...document,
        app: { path, layer: holder.id },
        layers: present ? layers.map((layer) => (layer === present ? filled : layer)) : [...layers, filled],
      },
      layers: [id],
    }
  }
}
