import { partsOfPage } from "./detect.ts"
import type { Draft } from "./draft.ts"
import { IMPORTERS, type Reading } from "./importers.ts"
import { readMarkup } from "./markup/read-markup.ts"

/** Our own HTML export, whose scene is layers and not the user's markup. */
const OWN_PAGE = /\/\* Clip "[^]*<main style=[^]*\sdata-layer="/

/** Reads HTML or SVG with its style sheets and its scripts. Without any element, stand-ins play the motion. */
export async function readPageText(text: string, draft: Draft, css = ""): Promise<Reading> {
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
