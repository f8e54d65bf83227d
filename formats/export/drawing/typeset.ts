// Breaks the text of a block into lines, as a browser would.
import { splitLetters, splitWords, type Font } from "keyspring/studio"
import { findTypeface } from "../fonts/faces.ts"
import { setText, type GlyphRun, type Type } from "../fonts/glyphs.ts"
import type { Block } from "./blocks.ts"
import { pixelsOf, type Look } from "./look.ts"

/** A whole line, or a word or letter that moves by itself. */
export interface Piece {
  text: string
  run: GlyphRun
  /** From the start of its line. */
  x: number
  /** The number of the word that it is or is in, if the text is split. */
  word?: number
}

export interface Line {
  pieces: Piece[]
  width: number
}

export interface Paragraph {
  type: Type
  lines: Line[]
  lineHeight: number
  /** From the top of a line. */
  baseline: number
  /** A line was broken to fit. */
  isWrapped: boolean
}

const WEIGHTS: Record<string, number | undefined> = { normal: 400, bold: 700, bolder: 700, lighter: 100 }

export function typeOf(look: Look, fonts?: Font[]): Type {
  const size = pixelsOf(look["font-size"], 16) ?? 16
  const weight = look["font-weight"] ?? "normal"
  const choice = {
    families: look["font-family"] ?? "Inter",
    weight: WEIGHTS[weight] ?? (Math.round(Number(weight)) || 400),
    isItalic: /^(italic|oblique)/.test(look["font-style"] ?? ""),
  }
  return {
    ...findTypeface(choice, fonts),
    size,
    letterSpacing: pixelsOf(look["letter-spacing"], 0, size) ?? 0,
  }
}

/** The height of a line and the place of its baseline. Browsers keep a font's metrics to whole pixels. */
export function lineMetrics(
  look: Look,
  { faces: [face], size }: Type,
): Pick<Paragraph, "lineHeight" | "baseline"> {
  const [ascent, descent] = [face.ascent, -face.descent].map((units) =>
    Math.round((units * size) / face.unitsPerEm),
  )
  const given = look["line-height"] ?? "normal"
  const lineHeight = Number(given) * size || pixelsOf(given, size, size) || ascent + descent
  return { lineHeight, baseline: Math.floor((lineHeight - ascent - descent) / 2) + ascent }
}

/** The words of a block as its style shows them. */
export function shownText({ layer: { text = "" } }: Block, look: Look): string {
  const keepsSpaces = /^(pre|pre-wrap|break-spaces)$/.test(look["white-space"] ?? "")
  const spaced = keepsSpaces
    ? text.replace(/\n$/, "").replaceAll("\t", "    ")
    : text.trim().replace(/\s+/g, " ")
  const change = look["text-transform"]
  if (change === "capitalize") return spaced.replace(/(?<!\S)\p{L}/gu, (letter) => letter.toUpperCase())
  return change === "uppercase"
    ? spaced.toUpperCase()
    : change === "lowercase"
      ? spaced.toLowerCase()
      : spaced
}

/** How finely the stage splits a block's text. */
export function splitOf({ textTracks }: Block): "words" | "letters" | undefined {
  if (!textTracks.length) return
  return textTracks.some(({ stagger }) => stagger?.by === "letters") ? "letters" : "words"
}

/** Each word or letter is a box of its own, so none is kerned against the next. */
function setLine(text: string, type: Type, split: ReturnType<typeof splitOf>, firstWord: number): Line {
  const pieces: Piece[] = []
  let [width, word] = [0, firstWord]
  for (const part of (split ? splitWords(text) : [text]).filter(Boolean)) {
    const isWord = Boolean(part.trim())
    for (const each of split === "letters" && isWord ? splitLetters(part) : [part]) {
      const run = setText(each, type)
      if (isWord) pieces.push({ text: each, run, x: width, word: split && word })
      width += run.width
    }
    if (isWord) word++
  }
  return { pieces, width }
}

/** Lines break after spaces, and after hyphens unless each word is a box. */
function breakLine(text: string, fits: (line: string) => boolean, isSplit: boolean): string[] {
  const lines = [""]
  for (const chunk of text.split(isSplit ? /(?<=\s)(?=\S)/ : /(?<=\s|\w-)(?=\S)/)) {
    const longer = lines.at(-1) + chunk
    if (lines.at(-1) && !fits(longer.trimEnd())) lines.push(chunk)
    else lines[lines.length - 1] = longer
  }
  return lines.map((line, index) => (index < lines.length - 1 ? line.trimEnd() : line))
}

/** The text of `block` in a box that is `width` wide, or as wide as it needs. */
export function typeset(block: Block, look: Look, width: number | undefined, fonts?: Font[]): Paragraph {
  const type = typeOf(look, fonts)
  const split = splitOf(block)
  const wraps = width !== undefined && !/^(pre|nowrap)$/.test(look["white-space"] ?? "")
  const fits = (line: string): boolean => !wraps || setLine(line, type, split, 0).width <= width + 0.01
  const given = shownText(block, look).split("\n")
  const texts = given.flatMap((line) => (fits(line) ? line : breakLine(line, fits, Boolean(split))))
  let words = 0
  const lines = texts.map((text) => {
    const line = setLine(text, type, split, words)
    words += text.split(/\s+/).filter(Boolean).length
    return line
  })
  return { type, lines, isWrapped: texts.length > given.length, ...lineMetrics(look, type) }
}
