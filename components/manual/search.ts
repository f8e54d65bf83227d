import type { ManualPage, ManualSection } from "./pages.ts"

export interface Hit {
  page: ManualPage
  section: ManualSection
  /** The text around the first word that was found. */
  excerpt: string
}

const MOST_HITS = 30
const EXCERPT = { before: 50, after: 130 }

/** A word in a heading counts for more than any number of mentions below it. */
const WEIGHTS = { heading: 10, title: 4, mostMentions: 3 }

function scoreOf(word: string, { title }: ManualPage, { heading, text }: ManualSection): number {
  const mentions = (within: string): number => within.toLowerCase().split(word).length - 1
  const inHeading = mentions(heading) ? WEIGHTS.heading : 0
  const inTitle = mentions(title) ? WEIGHTS.title : 0
  return inHeading + inTitle + Math.min(mentions(text), WEIGHTS.mostMentions)
}

function excerptOf(text: string, words: string[]): string {
  const [place = 0] = words.map((word) => text.toLowerCase().indexOf(word)).filter((index) => index >= 0)
  const start = place > EXCERPT.before ? text.lastIndexOf(" ", place - EXCERPT.before) + 1 : 0
  const end = place + EXCERPT.after
  return `${start ? "…" : ""}${text.slice(start, end).trim()}${end < text.length ? "…" : ""}`
}

/** The sections that hold every word of `query`, the best first. */
export function searchManual(pages: ManualPage[], query: string): Hit[] {
  const words = query.toLowerCase().match(/\S+/g) ?? []
  const scored = pages.flatMap((page) =>
    page.sections.flatMap((section) => {
      const scores = words.map((word) => scoreOf(word, page, section))
      return scores.includes(0) ? [] : { page, section, score: scores.reduce((a, b) => a + b, 0) }
    }),
  )
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_HITS)
    .map(({ page, section }) => ({ page, section, excerpt: excerptOf(section.text, words) }))
}
