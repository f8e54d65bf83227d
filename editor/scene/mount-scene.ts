import type { KeyspringDocument } from "keyspring"
import { renderScene } from "@/formats/scene/html.ts"

/** Draws a document's scene in a shadow root of `host`, where its styles cannot reach the app. Returns its stage. */
export function mountScene(host: HTMLElement, document: KeyspringDocument): HTMLElement {
  const { html, css, stageStyle } = renderScene(document)
  const sheet = Object.assign(host.ownerDocument.createElement("style"), {
    textContent: `:host { all: initial } ${css}`,
  })
  const stage = Object.assign(host.ownerDocument.createElement("div"), { innerHTML: html })
  stage.style.cssText = stageStyle
  ;(host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(sheet, stage)
  return stage
}
