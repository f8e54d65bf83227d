import type { KeyspringDocument, Layer } from "keyspring"
import { layerStyleText, renderScene, sceneNeeds } from "@/formats/scene/html.ts"
import { indexLayers, sceneLayers } from "@/formats/scene/layers.ts"

export type SceneElements = Map<string, HTMLElement | SVGElement>

/** Only the timeline moves things here, whatever a markup layer's style sheet says. */
const STILL = "*, *::before, *::after { animation: none !important; transition: none !important }"

/** What cannot be changed on a layer's element without making it anew. */
const STRUCTURE = ["id", "type", "text", "src", "d", "nodes", "css", "hidden", "selector"] as const

/** The layers whose style differs, or `undefined` if more than styles do. */
function restyled(
  before: readonly Layer[],
  after: readonly Layer[],
  ids: string[] = [],
): string[] | undefined {
  if (before === after) return ids
  const isAlike = (layer: Layer, index: number): boolean => {
    const old = before[index]
    if (layer === old) return true
    if (layer.style !== old.style) ids.push(layer.id)
    return (
      STRUCTURE.every((field) => layer[field] === old[field]) &&
      !!restyled(old.children ?? [], layer.children ?? [], ids)
    )
  }
  return before.length === after.length && after.every(isAlike) ? ids : undefined
}

export interface SceneView {
  root: ShadowRoot
  /** Shows `document`. `release` is told first which layers' elements will change, or that all will. */
  draw(document: KeyspringDocument, release?: (ids?: string[]) => void): void
}

/** Draws a scene in a shadow root of `host`, where its styles and the app's cannot reach each other. */
export function createSceneView(
  host: HTMLElement,
  elements: SceneElements,
  { isPicture = false } = {},
): SceneView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" })
  let drawn: { layers: Layer[]; needs: string; baseStyles: Map<string, string> } | undefined

  // The rule doubles the time that restyling a layer takes, so it waits until some style calls for it.
  const stillRule = host.ownerDocument.createElement("style")
  const keepStill = (styles: string): void => {
    if (/animation|transition/i.test(styles)) stillRule.textContent ||= STILL
  }

  return {
    root,
    draw(document, release) {
      const layers = sceneLayers(document)
      const needs = JSON.stringify([...sceneNeeds(document)].map(([id, kinds]) => [id, ...kinds]))
      const ids = drawn?.needs === needs ? restyled(drawn.layers, layers) : undefined
      release?.(ids)
      if (drawn && ids) {
        drawn.layers = layers
        for (const id of ids) {
          const [element, entry] = [elements.get(id), indexLayers(layers).get(id)]
          if (!element || !entry) continue
          element.style.cssText = layerStyleText(entry, drawn.baseStyles.get(id))
          keepStill(element.style.cssText)
        }
        return
      }
      const { html, css, baseStyles } = renderScene(document)
      root.innerHTML = `<style>${css}</style>${html}`
      stillRule.textContent = ""
      keepStill(css + html)
      root.prepend(stillRule)
      elements.clear()
      for (const element of root.querySelectorAll<HTMLElement>("[data-layer]"))
        elements.set(element.dataset.layer ?? "", element)
      // Nothing in a picture takes the focus.
      if (isPicture)
        for (const control of root.querySelectorAll<HTMLElement>("button, input, summary"))
          control.tabIndex = -1
      drawn = { layers, needs, baseStyles }
    },
  }
}
