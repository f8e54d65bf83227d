import type { KeyspringDocument, Layer } from "keyspring"
import { usedFonts } from "@/formats/scene/fonts.ts"
import { layerStyleText, movingLayers, renderScene, sceneNeeds, STILL_RULE } from "@/formats/scene/html.ts"
import { indexLayers, sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { paintElements } from "@/formats/scene/paints.ts"
import { isTrimmed } from "@/formats/scene/style.ts"
import { pastedTools, type PastedTools } from "./load-pasted-tools.ts"

export type SceneElements = Map<string, HTMLElement | SVGElement>

/** A label that lets clicks through to its button must still be there for the editor's own pointer. */
const PICKABLE_RULE = "[data-layer] { pointer-events: auto !important }"

const FOCUSABLE = "a, button, input, select, summary, textarea, [tabindex]"

/** What cannot be changed on a layer's element without making it anew. */
const STRUCTURE = ["id", "type", "text", "src", "d", "nodes", "css", "hidden", "selector", "mask"] as const

/** A pseudo-element's style is in the scene's sheet. A mask's place and a path's gradients are elements. */
function isStyledInline(layer: Layer): boolean {
  return !layer.pseudo && !layer.mask && !paintElements(layer).length
}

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
      (layer.style === old.style ||
        (isStyledInline(layer) && isStyledInline(old) && isTrimmed(layer) === isTrimmed(old))) &&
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
  dispose(): void
}

/** Keeps a scene's links and forms from leaving the editor. In a picture, its controls do nothing at all. */
function disarm(root: ShadowRoot, isPicture: boolean, signal: AbortSignal): void {
  const refuse = (event: Event): void => event.preventDefault()
  const target = (event: Event): Element => event.target as Element
  root.addEventListener("submit", refuse, { signal })
  root.addEventListener("click", (event) => (isPicture || target(event).closest("a")) && refuse(event), {
    signal,
  })
  if (isPicture)
    root.addEventListener(
      "mousedown",
      (event) => target(event).matches("input, select, textarea") && refuse(event),
      { signal },
    )
}

export interface SceneViewOptions {
  isPicture?: boolean
  /** For a caller that has them already. Otherwise they must have been loaded before pasted markup is drawn. */
  tools?: PastedTools
}

/** Draws a scene in a shadow root of `host`, where its styles and the app's cannot reach each other. */
export function createSceneView(
  host: HTMLElement,
  elements: SceneElements,
  { isPicture = false, tools }: SceneViewOptions = {},
): SceneView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" })
  let drawn: { layers: Layer[]; needs: string; baseStyles: Map<string, string> } | undefined

  let unregister: (() => void) | undefined
  const listening = new AbortController()
  disarm(root, isPicture, listening.signal)

  // Such a rule doubles the time that restyling a layer takes, so each waits until some style calls for it.
  const [stillRule, pickRule] = [0, 1].map(() => host.ownerDocument.createElement("style"))
  const overrule = (styles: string): void => {
    if (isPicture && styles.includes("pointer-events")) pickRule.textContent ||= PICKABLE_RULE
    if (/animation|transition/i.test(styles)) stillRule.textContent ||= STILL_RULE
  }

  return {
    root,
    draw(document, release) {
      const layers = sceneLayers(document)
      const { width, height } = stageOf(document)
      const copied =
        document.layers?.some(({ source }) => source?.html.includes("<use")) && movingLayers(document)
      const needs = JSON.stringify([
        copied && [...copied],
        usedFonts(document).map(({ src, ...face }) => [face, src.length]),
        width,
        height,
        [...sceneNeeds(document)].map(([id, kinds]) => [id, ...kinds]),
      ])
      const ids = drawn?.needs === needs ? restyled(drawn.layers, layers) : undefined
      release?.(ids)
      if (drawn && ids) {
        drawn.layers = layers
        for (const id of ids) {
          const [element, entry] = [elements.get(id), indexLayers(layers).get(id)]
          if (!element || !entry) continue
          element.style.cssText = layerStyleText(entry, drawn.baseStyles.get(id))
          overrule(element.style.cssText)
        }
        return
      }
      const pasted = tools ?? pastedTools
      const { html, css, baseStyles } =
        pasted?.renderOnStage(document, { isPicture }) ?? renderScene(document)
      root.innerHTML = `<style>${html.includes("data-layer-") ? (pasted?.SET_ASIDE_RULE ?? "") : ""}${css}</style>${html}`
      unregister?.()
      unregister = pasted?.registerNames(root.querySelector("style")!)
      stillRule.textContent = pickRule.textContent = ""
      overrule(css + html)
      root.prepend(stillRule, pickRule)
      elements.clear()
      for (const element of root.querySelectorAll<HTMLElement>("[data-layer]"))
        elements.set(element.dataset.layer ?? "", element)
      // Nothing in a picture takes the focus.
      if (isPicture)
        for (const control of root.querySelectorAll<HTMLElement>(FOCUSABLE)) control.tabIndex = -1
      drawn = { layers, needs, baseStyles }
    },
    dispose() {
      listening.abort()
      unregister?.()
    },
  }
}
