import type { KeyspringDocument, Layer } from "keyspring"
import { InputError } from "../document/input-error.ts"
import { readDocumentValue } from "../document/read.ts"
import { sceneLayers } from "../scene/layers.ts"
import type { Draft } from "./draft.ts"
import { IMPORTERS, type Reading } from "./importers.ts"
import { readScript, type ScriptFindings } from "./script/read-script.ts"

/** A document that one of our own modules holds, with the selectors that the module gives its layers. */
function readEmbedded({ value, line, targets }: NonNullable<ScriptFindings["embedded"]>): KeyspringDocument {
  try {
    const document = readDocumentValue(value)
    const withSelector = (layer: Layer): Layer => {
      const selector = targets?.[layer.id]
      return typeof selector === "string" && selector !== `.${layer.id}` ? { ...layer, selector } : layer
    }
    const layers = sceneLayers(document).map(withSelector)
    return layers.some(({ selector }) => selector) ? { ...document, layers } : document
  } catch (error) {
    throw error instanceof InputError && !error.place.line
      ? new InputError(error.reason, { ...error.place, line })
      : error
  }
}

/** Reads a script, and the CSS that it holds. */
export async function readCode(text: string, draft: Draft): Promise<Reading> {
  const { libraries, sheet, embedded } = readScript(text, draft)
  if (embedded) return { sources: [], document: readEmbedded(embedded) }
  const { sources = [] } = sheet ? await IMPORTERS.css.read(sheet, draft) : {}
  return { sources: [...libraries, ...sources] }
}
