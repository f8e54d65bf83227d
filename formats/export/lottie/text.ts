// The `<text>` of a pasted drawing, as the outlines of its letters.
import type { Figure } from "../../figures/figure.ts"
import type { Outline } from "../../figures/outline.ts"
import { camelCase } from "../../names.ts"
import { typeOf } from "../drawing/typeset.ts"
import { missingFrom, outlineOfRun, setText, type Type } from "../fonts/glyphs.ts"
import { inheritedValue, lengthOf, noteOn, type Context } from "./context.ts"

const FONT_PROPERTIES = ["font-family", "font-size", "font-weight", "font-style", "letter-spacing"]

/** What has to be said of `text` when it is drawn as outlines in `type`. */
export function outlineNotes(text: string, type: Type): string[] {
  const missing = missingFrom(text, type).join("")
  const standIn = type.foreign?.isMonospace ? "JetBrains Mono" : "Inter"
  return [
    ...(type.foreign
      ? [
          `the font ${JSON.stringify(type.foreign.family)} is not in the document, so ${standIn} stands in for it`,
        ]
      : []),
    ...(missing ? [`its font has no ${JSON.stringify(missing.slice(0, 20))}`] : []),
  ]
}

function wordsOf({ text = "", children }: Figure): string {
  return text + children.map(wordsOf).join("")
}

export function textOutline(context: Context): Outline {
  const { figure, writer, viewport } = context
  const setting = (name: string): string | undefined =>
    inheritedValue(context, camelCase(name)).at(0)?.toString()
  const type = typeOf(Object.fromEntries(FONT_PROPERTIES.map((name) => [name, setting(name)])), writer.fonts)
  const text = wordsOf(figure).replace(/\s+/g, " ").trim()
  for (const message of outlineNotes(text, type)) noteOn(context, message)
  if (figure.children.length) noteOn(context, "its text is set as one line in one style")

  const run = setText(text, type)
  const lead = { middle: 0.5, end: 1 }[setting("text-anchor") ?? ""] ?? 0
  const [face] = type.faces
  const drops = {
    central: (face.ascent + face.descent) / 2,
    middle: face.xHeight / 2,
    hanging: face.ascent * 0.8,
  }
  const drop = drops[setting("dominant-baseline") as keyof typeof drops] ?? 0
  const [x, y] = ["x", "y"].map((name, axis) =>
    [name, `d${name}`].reduce(
      (sum, each) => sum + lengthOf(figure.attributes[each]?.split(/[\s,]/)[0], viewport[axis]),
      0,
    ),
  )
  return outlineOfRun(run, type, x - run.width * lead, y + (drop * type.size) / face.unitsPerEm)
}
