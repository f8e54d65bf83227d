import type { KeyspringDocument, Layer } from "keyspring"

/** Markup with neither a source nor a sheet was drawn from a Lottie file, and is in nobody's page. */
const standsForMarkup = ({ source, css, selector, children = [] }: Layer): boolean =>
  [source, css, selector].some((field) => field !== undefined) || children.some(standsForMarkup)

const answers = new WeakMap<Layer[], boolean>()

/** Whether a document's layers were all drawn, so that the user has no markup for them yet. */
export function wantsLook({ layers }: KeyspringDocument): boolean {
  if (!layers) return false
  if (!answers.has(layers))
    answers.set(layers, !layers.some((layer) => !layer.backdrop && standsForMarkup(layer)))
  return answers.get(layers)!
}
