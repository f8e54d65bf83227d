import type { KeyspringDocument } from "keyspring"
import { useMemo } from "react"
import { useSavedPresets } from "@/editor/storage/saved-presets.ts"
import { resolveEases } from "@/formats/document/named-eases.ts"
import { PRESETS } from "@/presets/index.ts"

export interface Preset {
  category: string
  document: KeyspringDocument
}

export const OWN_CATEGORY = "Yours"

export const CATEGORIES = [...Object.keys(PRESETS), OWN_CATEGORY]

// A test reads each of these files with the document's reader.
const BUILT_IN = Object.entries(PRESETS).flatMap(([category, documents]) =>
  documents.map((document) => ({ category, document: resolveEases(document as KeyspringDocument) })),
)

/** The user's presets and then the built-in ones, as far as they hold every word of `query`. */
export function usePresets(query: string): Preset[] {
  const saved = useSavedPresets()
  return useMemo(() => {
    const words = query.toLowerCase().split(/\s+/)
    return [...saved.map((document) => ({ category: OWN_CATEGORY, document })), ...BUILT_IN].filter(
      ({ category, document }) => {
        const { name, description = "", clips } = document
        const text = [name, description, category, ...clips.map(({ trigger }) => trigger?.type)]
          .join(" ")
          .toLowerCase()
        return words.every((word) => text.includes(word))
      },
    )
  }, [saved, query])
}
