// Turns text into glyphs and their places.
import type { Glyph } from "fontkit"
import { chain, scaling, skewing, translation } from "../../figures/affine.ts"
import { readOutline, transformOutline, type Outline } from "../../figures/outline.ts"
import type { Face, Typeface } from "./faces.ts"

/** A font at a size. */
export interface Type extends Typeface {
  size: number
  letterSpacing: number
}

export interface PlacedGlyph {
  glyph: Glyph
  face: Face
  /** What it shows. */
  text: string
  x: number
  y: number
}

/** Glyphs on one baseline, from the origin. */
export interface GlyphRun {
  glyphs: PlacedGlyph[]
  width: number
}

/** How far a browser leans a font that has no italic, in degrees. */
const SLANT = 14

/** As in a browser, spaced letters are not joined. */
const WITHOUT_LIGATURES = { liga: false, clig: false, calt: false }

function faceFor(character: string, { faces }: Typeface): Face | undefined {
  return faces.find((face) => face.hasGlyphForCodePoint(character.codePointAt(0)!))
}

/** The characters of `text` that none of the faces has. */
export function missingFrom(text: string, typeface: Typeface): string[] {
  return [...new Set(text.replace(/\s/g, ""))].filter((character) => !faceFor(character, typeface))
}

/** `text` in the longest pieces that one face can set. */
function splitByFace(text: string, typeface: Typeface): { face: Face; text: string }[] {
  const pieces: { face: Face; text: string }[] = []
  for (const character of text) {
    const face = faceFor(character, typeface) ?? typeface.faces[0]
    const last = pieces.at(-1)
    if (last?.face === face) last.text += character
    else pieces.push({ face, text: character })
  }
  return pieces
}

export function setText(text: string, type: Type): GlyphRun {
  const glyphs: PlacedGlyph[] = []
  let width = 0
  for (const { face, text: piece } of splitByFace(text, type)) {
    const scale = type.size / face.unitsPerEm
    const run = face.layout(piece, type.letterSpacing || type.foreign ? { ...WITHOUT_LIGATURES } : undefined)
    run.glyphs.forEach((glyph, index) => {
      const { xAdvance, xOffset, yOffset } = run.positions[index]
      const shown = String.fromCodePoint(...glyph.codePoints)
      glyphs.push({ glyph, face, text: shown, x: width + xOffset * scale, y: -yOffset * scale })
      width += xAdvance * scale + type.letterSpacing
    })
  }
  return { glyphs, width }
}

/** Whether each glyph is the one that its character has by itself, so that text with a plain font shows the same. */
export function isPlainRun({ glyphs }: GlyphRun): boolean {
  return glyphs.every(
    ({ glyph, face, text, y }) =>
      !y && [...text].length === 1 && face.glyphForCodePoint(text.codePointAt(0)!).id === glyph.id,
  )
}

/** The shapes of `run`, with the start of its baseline at `left` and `baseline`. */
export function outlineOfRun({ glyphs }: GlyphRun, type: Type, left: number, baseline: number): Outline {
  // Glyph 0 is the box that stands for a missing letter.
  return glyphs
    .filter(({ glyph }) => glyph.id)
    .flatMap(({ glyph, face, x, y }) => {
      const scale = type.size / face.unitsPerEm
      const place = translation(left + x, baseline + y)
      const transform = chain(place, skewing(type.isSlanted ? -SLANT : 0), scaling(scale, -scale))
      return transformOutline(readOutline(glyph.path.toSVG()), transform)
    })
}
