// The lines of a block as `<text>`, or as the outlines of their letters.
import { round } from "keyspring/studio"
import { figure, group, type Figure } from "../../figures/figure.ts"
import { writeOutlines } from "../../figures/outline.ts"
import { groupBy } from "../../group-by.ts"
import { isPlainRun, outlineOfRun, type GlyphRun, type Type } from "../fonts/glyphs.ts"
import type { FontSubsets } from "../fonts/subset.ts"
import type { Block } from "./blocks.ts"
import { tracksOfItem, type LayerTrack } from "./clips.ts"
import type { Frame } from "./frames.ts"
import { attributesOf, type Look } from "./look.ts"
import { groupStyle, tracksInPixels } from "./motion.ts"
import { PIECE_PROPERTY } from "./support.ts"
import { splitOf, type Piece } from "./typeset.ts"

/** A piece of text in its place. */
interface Placed extends Piece {
  /** The top of its line. */
  y: number
}

interface Setting {
  type: Type
  look: Look
  lineHeight: number
  baseline: number
  /** Takes the letters that are written as text. Without it they are drawn as outlines. */
  subsets?: FontSubsets
}

const leadOf = ({ "text-align": alignment = "" }: Look): number =>
  alignment === "center" ? 0.5 : /^(right|end)$/.test(alignment) ? 1 : 0

export function outlineFigure(text: string, run: GlyphRun, type: Type, [left, baseline]: number[]): Figure {
  const [d] = writeOutlines([outlineOfRun(run, type, left, baseline)], 2)
  return figure("path", { attributes: { d, "aria-label": text } })
}

/** Text in a font that only the viewer has. The browser sets it, around the point that it is aligned to. */
function foreignFigure({ text, run, x, y }: Placed, { type, look, lineHeight }: Setting): Figure {
  const lead = leadOf(look)
  const style = {
    fontFamily: look["font-family"]!,
    fontSize: type.size,
    fontWeight: look["font-weight"] ?? 400,
    ...(type.isSlanted && { fontStyle: "italic" }),
    ...(type.letterSpacing && { letterSpacing: type.letterSpacing }),
    ...(lead && { textAnchor: lead === 1 ? "end" : "middle" }),
  }
  const place = attributesOf({ x: x + run.width * lead, y: y + lineHeight / 2 })
  return figure("text", {
    text,
    style,
    attributes: { ...place, "dominant-baseline": "central", "xml:space": "preserve" },
  })
}

function drawPiece(piece: Placed, setting: Setting): Figure {
  const { type, subsets } = setting
  const baseline = Math.round(piece.y) + setting.baseline
  if (subsets && type.foreign) return foreignFigure(piece, setting)
  if (!subsets || !isPlainRun(piece.run))
    return outlineFigure(piece.text, piece.run, type, [piece.x, baseline])

  // The subset has no kerning, so each letter is given its place.
  const { glyphs } = piece.run
  const families = new Set(glyphs.map(({ face, text }) => subsets.add(face, text)))
  const x = glyphs.map((glyph) => round(piece.x + glyph.x, 1)).join(" ")
  const keepsSpaces = /^\s|\s\s/.test(piece.text) && { "xml:space": "preserve" }
  return figure("text", {
    text: piece.text,
    attributes: { x, y: `${baseline}`, ...keepsSpaces },
    style: {
      fontFamily: [...families, "sans-serif"].join(", "),
      fontSize: type.size,
      ...(type.isSlanted && { fontStyle: "italic" }),
    },
  })
}

/** `content` in a group that moves as one word or letter, whose box is that of `pieces`. */
function movingItem(
  content: Figure[],
  pieces: Placed[],
  given: ReturnType<typeof tracksOfItem>,
  { lineHeight }: Setting,
): Figure {
  const [first, last] = [pieces[0], pieces.at(-1)!]
  const size = [last.x + last.run.width - first.x, lineHeight]
  // Letters are painted by their fill.
  const tracks = tracksInPixels(given, size).map((track) =>
    track.property === "color" ? { ...track, property: "fill" } : track,
  )
  const style = groupStyle({}, tracks, size, [first.x, first.y])
  return group(content, { tracks, style })
}

function drawSplit(pieces: Placed[], tracks: LayerTrack[], setting: Setting): Figure[] {
  const ofLetters = tracks.filter(({ stagger }) => stagger?.by === "letters")
  const ofWords = tracks.filter((track) => !ofLetters.includes(track))
  const words = [...groupBy(pieces, ({ word }) => word).values()]
  let letter = 0
  return words.flatMap((own, index) => {
    const drawn = own.map((piece) => {
      const content = drawPiece(piece, setting)
      const moves = tracksOfItem(ofLetters, letter++, pieces.length)
      return moves.length ? movingItem([content], [piece], moves, setting) : content
    })
    return ofWords.length
      ? movingItem(drawn, own, tracksOfItem(ofWords, index, words.length), setting)
      : drawn
  })
}

/** The text of `block`, without its colour. */
export function drawText(block: Block, frame: Frame, look: Look, subsets?: FontSubsets): Figure[] {
  const { paragraph, content } = frame
  if (!paragraph) return []
  const { lines, lineHeight } = paragraph
  const setting = { ...paragraph, look, subsets }
  const pieces = lines.flatMap((line, index) => {
    const start = content.x + Math.max(content.width - line.width, 0) * leadOf(look)
    return line.pieces.map((piece) => ({ ...piece, x: start + piece.x, y: content.y + index * lineHeight }))
  })
  const tracks = block.textTracks.filter(({ property }) => PIECE_PROPERTY.test(property))
  return splitOf(block)
    ? drawSplit(pieces, tracks, setting)
    : pieces.map((piece) => drawPiece(piece, setting))
}
