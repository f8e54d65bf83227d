import type { KeyspringDocument } from "keyspring"
import type { Font } from "keyspring/studio"
import { cssString } from "../css-text.ts"
import { indexLayers, sceneLayers } from "./layers.ts"

/** A font that is written out in full. Nothing else may stand in a `@font-face`. */
export const EMBEDDED_FONT = /^data:(font\/[\w-]+|application\/[\w.-]+);base64,[\w+/=]+$/

export const FONT_WEIGHT = /^\d{1,4}( \d{1,4})?$/

/** The document's fonts that its scene names, in a layer's style or in pasted markup. */
export function usedFonts(document: KeyspringDocument): Font[] {
  if (!document.fonts?.length) return []
  const layers = [...indexLayers(sceneLayers(document)).values()].map(({ layer }) => layer)
  const texts = layers.map(({ style, css, nodes }) =>
    JSON.stringify([style?.fontFamily, style?.font, css, nodes]),
  )
  const named = texts.join().toLowerCase()
  return document.fonts.filter(({ family }) =>
    named.includes(JSON.stringify(family).slice(1, -1).toLowerCase()),
  )
}

/** A `@font-face` for each font that the scene uses. */
export function fontRules(document: KeyspringDocument): string[] {
  return usedFonts(document)
    .filter(({ src }) => EMBEDDED_FONT.test(src))
    .map(({ family, src, weight = "", style }) => {
      const declarations = [
        `font-family: ${cssString(family)}`,
        FONT_WEIGHT.test(weight) && `font-weight: ${weight}`,
        style === "italic" && "font-style: italic",
        `src: url("${src}")`,
      ]
      return `@font-face { ${declarations.filter(Boolean).join("; ")} }`
    })
}
