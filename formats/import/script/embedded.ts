import type { KeyspringDocument, Layer } from "keyspring"
import { InputError } from "../../document/input-error.ts"
import { readDocumentValue } from "../../document/read.ts"
import { sceneLayers } from "../../scene/layers.ts"
import type { Survey } from "./survey.ts"

/** The document that one of our own modules holds, with the selectors that the module gives its layers. */
export function readEmbedded({ embedded, targets }: Survey): KeyspringDocument | undefined {
  if (!embedded) return
  try {
    const document = readDocumentValue(embedded.value)
    const withSelector = (layer: Layer): Layer => {
      const selector = targets?.[layer.id]
      return typeof selector === "string" && selector !== `.${layer.id}` ? { ...layer, selector } : layer
    }
    const layers = sceneLayers(document).map(withSelector)
    return layers.some(({ selector }) => selector) ? { ...document, layers } : document
  } catch (error) {
    const needsLine = error instanceof InputError && !error.place.line
    throw needsLine ? new InputError(error.reason, { ...error.place, line: embedded.line }) : error
  }
}
