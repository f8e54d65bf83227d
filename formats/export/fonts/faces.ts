// Finds the fonts that a text is set in: the document's own, or the stage's.
import { FONT_FILES } from "#stage-fonts"
import { create, type Font as Face } from "fontkit"
import { clamp, type Font } from "keyspring/studio"
import { fromBase64 } from "../../base64.ts"
import { splitValue } from "../../import/values.ts"

export type { Face }

/** What a text asks for. */
export interface FontChoice {
  /** A CSS list of families. */
  families: string
  weight: number
  isItalic: boolean
}

export interface Typeface {
  /** In the order in which they are tried for a letter. */
  faces: Face[]
  /** It has no italic, so the upright letters are slanted. */
  isSlanted: boolean
  /** Set if the text names a font that is not at hand, for which `faces` only stand in. */
  foreign?: { family: string; isMonospace: boolean }
}

const STAGE_FAMILY = /^inter( variable)?$/i
const MONOSPACE = /\bmono|courier|menlo|consolas/i

const opened = new WeakMap<object, Face | undefined>()
const instances = new WeakMap<Face, Map<number, Face>>()

function open(source: object, bytes: () => Uint8Array): Face | undefined {
  if (opened.has(source)) return opened.get(source)
  let face: Face | undefined
  try {
    const file = create(bytes() as Buffer)
    face = "fonts" in file ? file.fonts[0] : file
    // The tables are read when first needed, so a damaged file shows only in use.
    face.layout("a")
  } catch {
    face = undefined
  }
  opened.set(source, face)
  return face
}

function atWeight(face: Face, weight: number): Face {
  const axis = face.variationAxes.wght
  if (!axis) return face
  if (!instances.has(face)) instances.set(face, new Map())
  const known = instances.get(face)!
  if (!known.has(weight)) known.set(weight, face.getVariation({ wght: clamp(weight, axis.min, axis.max) }))
  return known.get(weight)!
}

/** How badly `font` serves `choice`. The style counts for more than any weight. */
function misfit(font: Font, { weight, isItalic }: FontChoice): number {
  const [lightest, boldest = lightest] = (font.weight ?? "400").split(" ").map(Number)
  return (
    Math.abs(weight - clamp(weight, lightest, boldest)) + (isItalic === (font.style === "italic") ? 0 : 1000)
  )
}

export function findTypeface(choice: FontChoice, fonts: Font[] = []): Typeface {
  const family = splitValue(choice.families, ",")[0]?.replace(/^["']|["']$/g, "") ?? ""
  const stageFaces = (kind: keyof typeof FONT_FILES): Face[] =>
    FONT_FILES[kind].map((bytes) =>
      atWeight(
        open(bytes, () => bytes)!,
        choice.weight,
      ),
    )

  const [own] = fonts
    .filter((font) => font.family.toLowerCase() === family.toLowerCase())
    .sort((a, b) => misfit(a, choice) - misfit(b, choice))
  const face = own && open(own, () => fromBase64(own.src.slice(own.src.indexOf(",") + 1)))
  if (face) {
    const isSlanted = choice.isItalic && own.style !== "italic"
    return { faces: [atWeight(face, choice.weight), ...stageFaces("sans")], isSlanted }
  }
  if (STAGE_FAMILY.test(family)) return { faces: stageFaces("sans"), isSlanted: choice.isItalic }
  const isMonospace = MONOSPACE.test(choice.families)
  const faces = [...(isMonospace ? stageFaces("mono") : []), ...stageFaces("sans")]
  return { faces, isSlanted: choice.isItalic, foreign: { family, isMonospace } }
}
