import type { KeyspringDocument, Layer } from "keyspring"

const standsForMarkup = ({ type, selector, children = [] }: Layer): boolean =>
  type === "markup" || selector !== undefined || children.some(standsForMarkup)

const answers = new WeakMap<Layer[], boolean>()

/** Whether a document's layers were all drawn in the editor, so that the user has no markup for them yet. */
export function wantsLook({ layers }: KeyspringDocument): boolean {
  if (!layers) return false
  if (!answers.has(layers))
    answers.set(layers, !layers.some((layer) => !layer.backdrop && standsForMarkup(layer)))
  return answers.get(layers)!
}
