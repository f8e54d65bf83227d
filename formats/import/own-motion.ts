// Pasted markup is read by trying it in each state, from the one that it is in. That cannot tell a group of states or
// a pin from the look. Our own export says in comments where its motion begins, so there the two are read apart.
import type { Draft } from "./draft.ts"
import type { Importer, Reading } from "./importers.ts"

/** A style element, up to the first comment of our own, and from there. */
const OWN_SHEET =
  /(<style\b[^>]*>)((?:(?!<\/style)[^])*?)(\/\* (?:States of|Ease|Clip) "[^]*?)(?=<\/style\s*>)/i

const NEEDS_COMMENTS = /\/\* (States of "|Clip ".*, pinned\))/

/** Svelte's mark for rules that reach beyond their component. */
const GLOBAL_BLOCK = /:global\s*\{/

interface Parts {
  /** The text without the motion. It is missing if the sheet had nothing else. */
  look?: string
  /** A style sheet, on the lines that it had. */
  motion: string
}

/** The look and the motion of `text`, if it is an export of ours that has states or a pin. */
export function splitOwnMotion(text: string): Parts | undefined {
  const match = NEEDS_COMMENTS.test(text) && OWN_SHEET.exec(text)
  if (!match) return
  const [whole, opening, look, motion] = match
  const [before, after] = [text.slice(0, match.index) + opening, text.slice(match.index + whole.length)]
  const rules = look.replace(GLOBAL_BLOCK, "")
  const hasLook = rules.includes("{") || /\sclass=/.test(before + after)
  return {
    look: hasLook ? before + rules + after : undefined,
    motion: (before + look).replace(/[^\n]/g, "") + (rules === look ? motion : motion.replace(/\}\s*$/, "")),
  }
}

export async function readOwnMotion(
  { look, motion }: Parts,
  importer: Importer,
  draft: Draft,
): Promise<Reading> {
  const { sources } = look ? await importer.read(look, draft) : { sources: [] }
  const { readCss } = await import("./css/read-css.ts")
  readCss(motion, draft)
  return { sources: [...sources, "CSS"] }
}
