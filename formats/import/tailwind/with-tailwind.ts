import { InputError } from "../../document/input-error.ts"
import { unescapeName } from "../css/sheet.ts"
import type { Report } from "../draft.ts"
import { classesOf, isSvg } from "../markup/dom.ts"
import type { Page } from "../markup/page.ts"

/** A page's whole style sheet. */
export interface PageSheet {
  text: string
  /** The classes of the markup that are Tailwind's. */
  utilities: ReadonlySet<string>
  /** Takes notes on `text`, and drops the numbers of lines that the user did not write. */
  note: Report
}

const DIRECTIVE = /@(theme|apply|tailwind|utility|custom-variant|variant)\b|@import\s+["']tailwindcss/

/** Classes that have no rule, and that other utilities refer to. */
export const MARKER = /^(group|peer)(\/|$)|^dark$/

/** A single word, such as `container` or `ring`, is as likely to be the author's own name for something. */
const isDistinctive = (name: string): boolean => /[-:[]/.test(name)

/** So many distinctive utilities show that a page uses Tailwind, however many classes of its own it has. */
const FEWEST_CONVINCING = 4

const MOST_LISTED = 20

function classesIn(css: string): Set<string> {
  const names = css.matchAll(/\.((?:[\w\u00a0-\uffff-]|\\[\da-f]{1,6} ?|\\.)+)/gi)
  return new Set([...names].map(([, name]) => unescapeName(name)))
}

function listUnknown(names: string[], note: Report): void {
  if (!names.length) return
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : ""
  note(undefined, `No CSS was found for these classes: ${names.slice(0, MOST_LISTED).join(", ")}${more}`)
}

/** The page's own CSS, with the rules of its Tailwind classes if it has any. Tailwind is loaded only then. */
export async function withTailwind({ elements, css }: Page, note: Report): Promise<PageSheet> {
  const classes = [...new Set(elements.flatMap(classesOf))]
  const defined = classesIn(css)
  const missing = classes.filter((name) => !defined.has(name))
  const hasDirectives = DIRECTIVE.test(css)
  const isConvincing = (names: string[]): boolean =>
    names.some(isDistinctive) &&
    (names.length * 2 >= classes.length || names.filter(isDistinctive).length >= FEWEST_CONVINCING)
  const plain = (): PageSheet => {
    // The classes of an icon are hooks for a page, and need no rules.
    if (!css.trim() && !isSvg(elements[0])) listUnknown(missing, note)
    return { text: css, utilities: new Set(), note }
  }
  if (!hasDirectives && !isConvincing(missing)) return plain()

  const { compileClasses } = await import("./compile.ts")
  const compiled = await compileClasses(classes, hasDirectives ? css : "", note).catch((error: Error) => {
    throw new InputError(`Tailwind cannot compile this CSS: ${error.message.split("\n")[0].slice(0, 200)}`)
  })
  const generated = classesIn(compiled)
  const known = missing.filter((name) => generated.has(name) || MARKER.test(name))
  if (!hasDirectives && !isConvincing(known)) return plain()

  const unknown = missing.filter((name) => !known.includes(name))
  listUnknown(unknown, note)
  // A class that looks like a utility is no name for a layer, even if this Tailwind does not know it.
  const looksLikeUtility = (name: string): boolean =>
    /[:[/]|-\d+$|^-|^(bg|text|font|border|animate|shadow|flex|items|justify|transition|duration|ease|transform)\b/.test(
      name,
    )
  const ownLines = hasDirectives ? 0 : css.split("\n").length
  return {
    text: hasDirectives ? compiled : `${css}\n${compiled}`,
    utilities: new Set([...known, ...unknown.filter(looksLikeUtility)]),
    note: (line, message) => note(line && css && line <= ownLines ? line : undefined, message),
  }
}
