import type { Layer } from "keyspring"
import { centredBox } from "../actions/layers.ts"
import { edit } from "../state/document-store.ts"
import { emptyDocument } from "../edits/documents.ts"
import { addLayer } from "../edits/layers.ts"
import { mountScene } from "../scene/mount-scene.ts"
import { toast } from "../state/toasts.ts"
import { readMarkup } from "./read-markup.ts"

/** Markup sets its own size, so it is drawn once out of sight to learn it. */
function measure(layer: Layer): [width: number, height: number] {
  const host = document.body.appendChild(document.createElement("div"))
  host.style.cssText = "position: fixed; contain: strict"
  const stage = mountScene(host, { ...emptyDocument(), layers: [layer] })
  const { width = 0, height = 0 } = stage.lastElementChild?.getBoundingClientRect() ?? {}
  host.remove()
  return [width, height]
}

/** Puts HTML or SVG in the middle of the stage. Throws an `InputError` if there is none in the text. */
export function addMarkup(
  markup: string,
  css = "",
  name = /^\s*<(svg|\?xml)/i.test(markup) ? "Drawing" : "Markup",
): void {
  const { layer, removed } = readMarkup(markup, css, name)
  const { left, top } = centredBox(...measure(layer))
  edit("Add markup", addLayer({ ...layer, style: { left, top } }))
  if (removed.length)
    toast(`Left out, since a scene runs no script and fetches nothing: ${removed.join(", ")}.`)
}
