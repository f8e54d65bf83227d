import type { CssSyntaxError, Root } from "postcss"
import parseSafely from "postcss-safe-parser"
import parseStrictly from "postcss/lib/parse"
import { InputError } from "../../document/input-error.ts"
import type { Report } from "../draft.ts"

// Without this, a source map comment would have the parser open another file.
const OPTIONS = { map: { prev: false } }

/**
 * Parses a style sheet. A slip is noted and passed over, as a browser would. Text that is cut off is refused,
 * unless it is a page's, which a browser shows all the same.
 */
export function parseSheet(text: string, note: Report, { isInPage = false } = {}): Root {
  try {
    return parseStrictly(text, OPTIONS) as Root
  } catch (error) {
    const { reason = "", line, column } = error as CssSyntaxError
    const fault = reason.slice(0, 80).replace(/^./, (first) => first.toLowerCase())
    if (!isInPage && fault.startsWith("unclosed"))
      throw new InputError(`The CSS is not valid: ${fault}`, { line, column })
    note(line, `The CSS is not valid here (${fault}), and that part is passed over`)
    return parseSafely(text, OPTIONS) as Root
  }
}
