import type { KeyspringDocument } from "keyspring"
import { registerNames } from "./register-names.ts"
import { renderOnStage } from "./stage-scene.ts"

const unregisters = new WeakMap<HTMLElement, () => void>()

/** Gives up what the scene in `host` needed of the editor's own document. */
export function unmountScene(host: HTMLElement): void {
  unregisters.get(host)?.()
}

/** Draws a picture of a document's scene in a shadow root of `host`, where its styles cannot reach the app. Returns its stage. */
export function mountScene(host: HTMLElement, document: KeyspringDocument): HTMLElement {
  const { html, css, stageStyle } = renderOnStage(document, { isPicture: true })
  const sheet = Object.assign(host.ownerDocument.createElement("style"), {
    textContent: `:host { all: initial } ${css}`,
  })
  const stage = Object.assign(host.ownerDocument.createElement("div"), { innerHTML: html })
  stage.style.cssText = stageStyle
  ;(host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(sheet, stage)
  unmountScene(host)
  unregisters.set(host, registerNames(sheet))
  return stage
}
