// A picture can load nothing, so it has to carry the fonts that the stage takes from the app.
import { toBase64 } from "@/formats/base64.ts"

function facesIn(rules: CSSRuleList): CSSFontFaceRule[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSFontFaceRule) return rule
    return rule instanceof CSSGroupingRule ? facesIn(rule.cssRules) : []
  })
}

/** Whether a `unicode-range` has any of `points`. */
function coversAny(ranges: string, points: number[]): boolean {
  return (ranges || "U+0-10FFFF").split(",").some((range) => {
    const [first, last = first] = range.trim().slice(2).split("-")
    const [from, to] = [parseInt(first.replaceAll("?", "0"), 16), parseInt(last.replaceAll("?", "f"), 16)]
    return points.some((point) => point >= from && point <= to)
  })
}

async function withItsFile({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [source, address] = /url\("?(?!"?data:)([^")]+)"?\)/.exec(cssText) ?? []
  if (!source) return cssText
  const response = await fetch(new URL(address, parentStyleSheet?.href ?? location.href))
  if (!response.ok) throw new Error("The stage's font could not be loaded")
  const data = toBase64(new Uint8Array(await response.arrayBuffer()))
  return cssText.replace(source, `url(data:font/woff2;base64,${data})`)
}

/** The app's `@font-face` rules that `styles` name and that `text` needs, each with its file in it. */
export async function appFontRules(styles: string, text: string): Promise<string[]> {
  const points = [...new Set(text.trim())].map((character) => character.codePointAt(0)!)
  // The sheet of a browser's extension cannot be read.
  const sheets = [...document.styleSheets].filter(({ href }) => !href || href.startsWith(location.origin))
  const needed = sheets
    .flatMap(({ cssRules }) => facesIn(cssRules))
    .filter(({ style }) => styles.includes(style.getPropertyValue("font-family").replace(/["']/g, "")))
    .filter(({ style }) => coversAny(style.getPropertyValue("unicode-range"), points))
  return Promise.all(needed.map(withItsFile))
}
