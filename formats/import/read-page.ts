import { isScss, partsOfPage } from "./detect.ts"
import type { Draft } from "./draft.ts"
import { IMPORTERS, type Reading } from "./importers.ts"
import { readMarkup } from "./markup/read-markup.ts"
import { toCss } from "./scss/to-css.ts"

/** Our own HTML export, whose scene is layers and not the user's markup. */
const OWN_PAGE = /\/\* Clip "[^]*<main style=[^]*\sdata-layer="/

const STYLE_ELEMENT = /(<style\b[^>]*>)([^]*?)(?=<\/style\s*>)/gi

/** `page` with the SCSS in its `<style>` elements compiled. */
async function withCompiledSheets(page: string, { note }: Draft): Promise<string> {
  let compiled = page
  for (const [whole, opening, sheet] of page.matchAll(STYLE_ELEMENT)) {
    if (!isScss(sheet) && !/\bscss\b/.test(opening)) continue
    const css = await toCss(sheet, "scss", note)
    compiled = compiled.replace(whole, () => `<style>${css}`)
  }
  return compiled
}

/** Reads HTML or SVG with its style sheets and its scripts. Without any element, stand-ins play the motion. */
export async function readPageText(page: string, draft: Draft, sheet = ""): Promise<Reading> {
  const text = await withCompiledSheets(page, draft)
  const css = isScss(sheet) ? await toCss(sheet, "scss", draft.note) : sheet
  const sources = OWN_PAGE.test(text) ? [] : await readMarkup({ html: text, css }, draft)
  const hasScene = sources.length > 0
  for (const part of partsOfPage(text)) {
    if (hasScene && part.language === "css") continue
    const reading: Reading = await IMPORTERS[part.language].read(part.text, draft)
    if (reading.document) return reading
    sources.push(...reading.sources)
  }
  return { sources }
}
