// A picture cannot load a font, so it carries one that has only the letters that it shows.
import * as opentype from "opentype.js/dist/opentype.mjs"
import { toBase64 } from "../../base64.ts"
import type { Face } from "./faces.ts"

/** Gathers the letters of a drawing, by the face that sets them. */
export class FontSubsets {
  private readonly subsets = new Map<Face, { family: string; characters: Set<string> }>()
  private readonly prefix: string

  /** `prefix` starts the name of each family. */
  constructor(prefix: string) {
    this.prefix = prefix
  }

  /** Adds a character, and returns the family under which it will be found. */
  add(face: Face, character: string): string {
    const family = `${this.prefix}-font-${this.subsets.size + 1}`
    if (!this.subsets.has(face)) this.subsets.set(face, { family, characters: new Set() })
    const subset = this.subsets.get(face)!
    subset.characters.add(character)
    return subset.family
  }

  /** A `@font-face` for each face. */
  get rules(): string[] {
    return [...this.subsets].map(([face, { family, characters }]) => {
      const data = toBase64(writeSubset(face, [...characters].sort()))
      return `@font-face { font-family: ${family}; src: url(data:font/otf;base64,${data}) }`
    })
  }
}

function copyGlyph(face: Face, character: string): opentype.Glyph {
  const unicode = character.codePointAt(0)!
  const { path: source, advanceWidth } = face.glyphForCodePoint(unicode)
  const path = new opentype.Path()
  for (const { command, args } of source.commands) {
    const [a, b, c, d, e, f] = args.map(Math.round)
    if (command === "moveTo") path.moveTo(a, b)
    else if (command === "lineTo") path.lineTo(a, b)
    else if (command === "quadraticCurveTo") path.quadraticCurveTo(a, b, c, d)
    else if (command === "bezierCurveTo") path.curveTo(a, b, c, d, e, f)
    else path.close()
  }
  return new opentype.Glyph({
    name: `u${unicode.toString(16)}`,
    unicode,
    advanceWidth: Math.round(advanceWidth),
    path,
  })
}

function writeSubset(face: Face, characters: string[]): Uint8Array {
  const missing = new opentype.Glyph({ name: ".notdef", advanceWidth: 0, path: new opentype.Path() })
  const font = new opentype.Font({
    familyName: "Subset",
    styleName: "Regular",
    unitsPerEm: face.unitsPerEm,
    ascender: face.ascent,
    descender: Math.min(face.descent, -1),
    // The same document must give the same file.
    createdTimestamp: 1,
    glyphs: [missing, ...characters.map((character) => copyGlyph(face, character))],
  })
  return new Uint8Array(font.toArrayBuffer())
}
