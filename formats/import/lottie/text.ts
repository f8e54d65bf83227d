// A text layer: as the shapes of its glyphs if the file has them, and else as text in the font that it names.
import { round } from "keyspring/studio"
import { figure, group, type Figure } from "../../figures/figure.ts"
import { toHex } from "../../figures/hex.ts"
import type { Style } from "../../scene/style.ts"
import { animate, OPACITY } from "./animate.ts"
import { fieldsIn, listIn, numberIn, textIn, toNumbers, type Fields } from "./fields.ts"
import { noteOn, type Scope } from "./scope.ts"
import { drawShapeList } from "./shapes.ts"
import { shownBetween } from "./timing.ts"

/** For each justification, how much of a line lies before its anchor. */
const LEADS = [0, 1, 0.5]
const ANCHORS = ["start", "end", "middle"]

const WEIGHTS = { thin: 100, light: 300, medium: 500, semi: 600, extrabold: 800, bold: 700, black: 900 }

/** The size at which a file draws its glyphs. */
const GLYPH_SIZE = 100

/** One state of a layer's text, ready to be set. */
interface Setting {
  text: Fields
  font: Fields
  size: number
  tracking: number
  justification: number
  /** Each line, with the start of its baseline. */
  lines: { words: string; x: number; y: number }[]
}

function settingOf(text: Fields, { file }: Scope): Setting {
  const fonts = listIn(fieldsIn(file.root, "fonts"), "list")
  const font = fonts.find(({ fName }) => fName === text.f) ?? {}
  const size = numberIn(text, "s", 12)
  const justification = Math.max(
    LEADS.findIndex((_, code) => code === text.j),
    0,
  )
  const [[left = 0, top = 0], [width = 0]] = [toNumbers(text.ps, "ps"), toNumbers(text.sz, "sz")]
  const ascent = text.sz ? (numberIn(font, "ascent", 75) * size) / 100 : 0
  const words = text.ca === 1 ? textIn(text, "t").toUpperCase() : textIn(text, "t")
  const lines = words
    .replaceAll("\u0003", "\n")
    .split(/\r\n?|\n/)
    .map((line, index) => ({
      words: line,
      x: left + width * LEADS[justification],
      y: top + ascent + index * numberIn(text, "lh", size * 1.2) - numberIn(text, "ls"),
    }))
  return { text, font, size, justification, lines, tracking: (numberIn(text, "tr") * size) / 1000 }
}

function paintOf({ text }: Setting): Style {
  const hasStroke = Boolean(text.sc) && numberIn(text, "sw") > 0
  return {
    ...(Boolean(text.fc) && { fill: toHex(toNumbers(text.fc, "fc")) }),
    ...(hasStroke && { stroke: toHex(toNumbers(text.sc, "sc")), strokeWidth: numberIn(text, "sw") }),
  }
}

function setInFont(setting: Setting, scope: Scope): Figure[] {
  const { text, font, size, tracking, justification, lines } = setting
  const family = textIn(font, "fFamily") || textIn(text, "f")
  const look = textIn(font, "fStyle").toLowerCase().replaceAll(" ", "")
  noteOn(scope, `the font “${family}” is not in the file, so it must be installed or added`)
  if (text.sz) noteOn(scope, "its text is not wrapped to its box")
  const style: Style = {
    fontFamily: `${JSON.stringify(family)}, sans-serif`,
    fontSize: size,
    fontWeight: Object.entries(WEIGHTS).find(([name]) => look.includes(name))?.[1] ?? 400,
    ...(look.includes("italic") && { fontStyle: "italic" }),
    ...(tracking && { letterSpacing: tracking }),
    textAnchor: ANCHORS[justification],
    whiteSpace: "pre",
    ...paintOf(setting),
    ...(scope.overpaint && { fill: toHex(scope.overpaint.color.at(0)) }),
  }
  return lines.map(({ words, x, y }) =>
    figure("text", { name: words, text: words, attributes: { x: `${x}`, y: `${y}` }, style }),
  )
}

function setInGlyphs(setting: Setting, glyphs: Fields[], scope: Scope): Figure[] {
  const { text, size, tracking, justification, lines } = setting
  const scale = size / GLYPH_SIZE
  const paints = [
    ...(text.sc ? [{ ty: "st", c: text.sc, w: numberIn(text, "sw") / scale }] : []),
    ...(text.fc ? [{ ty: "fl", c: text.fc }] : []),
  ]
  return lines.flatMap(({ words, x, y }) => {
    let pen = 0
    const letters = [...words].map((letter) => {
      const glyph = glyphs.find(({ ch }) => ch === letter) ?? {}
      const place = { ty: "tr", p: [pen / scale, 0] }
      pen += numberIn(glyph, "w") * scale + tracking
      return { ty: "gr", it: [...listIn(fieldsIn(glyph, "data"), "shapes"), place] }
    })
    const start = x - (pen - tracking) * LEADS[justification]
    const place = { ty: "tr", p: [round(start, 3), y], s: [size, size] }
    return drawShapeList({ shapes: [{ ty: "gr", nm: words, it: [...letters, ...paints, place] }] }, scope)
  })
}

function drawText(text: Fields, scope: Scope): Figure[] {
  const setting = settingOf(text, scope)
  const { fFamily, fStyle } = setting.font
  const glyphs = listIn(scope.file.root, "chars").filter(
    (glyph) => glyph.fFamily === fFamily && glyph.style === fStyle,
  )
  return glyphs.length && setting.size > 0 ? setInGlyphs(setting, glyphs, scope) : setInFont(setting, scope)
}

export function drawTextLayer(scope: Scope): Figure[] {
  const data = fieldsIn(scope.layer, "t")
  if (listIn(data, "a").length) noteOn(scope, "its text animators are left out")
  if (fieldsIn(data, "p").m !== undefined) noteOn(scope, "its text is set straight, not along its path")
  if (fieldsIn(data, "d").x) noteOn(scope, "the expression of its text is not run")
  const keys = listIn(fieldsIn(data, "d"), "k")
  return keys.flatMap((key, index) => {
    const drawn = drawText(fieldsIn(key, "s"), scope)
    if (keys.length === 1) return drawn
    const [from, to] = [
      index ? numberIn(key, "t") : -Infinity,
      numberIn(keys[index + 1] ?? {}, "t", Infinity),
    ]
    const state = group(drawn, { name: `Text ${index + 1}` })
    animate(state, "opacity", shownBetween(from, to), OPACITY, scope)
    return state
  })
}
