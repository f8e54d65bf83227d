import type { Font } from "keyspring/studio"

/** The usual names of weights. Longer names come before those that they contain. */
const WEIGHTS = Object.entries({
  "extra ?light|ultra ?light": 200,
  "semi ?bold|demi ?bold": 600,
  "extra ?bold|ultra ?bold": 800,
  "thin|hairline": 100,
  light: 300,
  medium: 500,
  bold: 700,
  "black|heavy": 900,
  "regular|book|normal": 400,
}).map(([names, weight]) => ({ pattern: new RegExp(`\\b(${names})\\b`, "i"), weight }))

const VARIABLE = /\b(variable( ?font)?|vf|wght)\b/i

/** Where the family's name ends, and what describes one of its files begins. */
const DESCRIPTION = new RegExp(
  ` (${[...WEIGHTS.map(({ pattern }) => pattern.source), VARIABLE.source].join("|")}|(italic|latin|[1-9]00)\\b).*`,
  "i",
)

/** What the name of a font file says of it, such as `OpenSans-SemiBoldItalic.woff2`, and its media type. */
export function fontOfFile(fileName: string): Omit<Font, "src"> & { type: string } {
  const [, stem, extension = "ttf"] = /^(.*?)(?:\.(woff2?|ttf|otf))?$/is.exec(fileName)!
  const words = stem
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
  const [description = ""] = DESCRIPTION.exec(words) ?? []
  const named =
    /\b[1-9]00\b/.exec(description)?.[0] ?? WEIGHTS.find(({ pattern }) => pattern.test(description))?.weight
  return {
    family: words.slice(0, words.length - description.length) || "Font",
    // With the whole range, a variable font keeps its axis, and any other is never thickened by the browser.
    weight: named && !VARIABLE.test(description) ? `${named}` : "1 1000",
    ...(/italic/i.test(description) && { style: "italic" }),
    type: `font/${extension.toLowerCase()}`,
  }
}
