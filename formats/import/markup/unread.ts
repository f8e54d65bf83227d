// Motion that the page's CSS has, and that no clip took.
import type { Root } from "postcss"
import type { Report } from "../draft.ts"
import { quote } from "../../document/input-error.ts"
import { formatSelector } from "../css/selectors.ts"
import type { Sheet } from "../css/sheet.ts"
import type { Reading } from "./clips.ts"
import { childrenOf, createMatcher, lineOf } from "./dom.ts"
import type { Page } from "./page.ts"
import type { Scenario } from "./scenarios.ts"
import { splitPseudoElement, type Styles } from "./styler.ts"

/** With more unused `@keyframes` than this, the sheet is a framework's, and one note serves for them all. */
const MOST_NAMED = 3

/** Whether the markup is only a place for a script to fill, so that the sheet's animations need stand-ins. */
export function isMountPoint({ body, content }: Page, styles: Styles, { keyframes }: Sheet): boolean {
  const isStyled = content.some((box) => styles.get(box)!.rules.length)
  return keyframes.size > 0 && !isStyled && childrenOf(body).every((root) => !childrenOf(root).length)
}

function noteUnusedKeyframes(scenarios: Scenario[], sheet: Sheet, { note, utilities }: Reading): void {
  const moves = scenarios.flatMap((scenario) => scenario.moves)
  const played = new Set(moves.flatMap(({ animations }) => animations.map(({ name }) => name)))
  const unused = [...sheet.keyframes.values()].filter(({ name }) => !played.has(name))
  if (unused.length > MOST_NAMED && !utilities.size)
    return note(undefined, `${unused.length} @keyframes move nothing in this markup, and are left out`)
  for (const { name, line } of unused)
    note(line, `@keyframes ${quote(name)} moves nothing in this markup, and is left out`)
}

function noteOtherPseudoElements({ rules }: Sheet, { page, note }: Reading): void {
  for (const { selector, declarations, line } of rules) {
    const { host, pseudo = "before" } = splitPseudoElement(selector)
    if (
      /^(before|after)$/.test(pseudo) ||
      !declarations.some(({ property }) => /^(animation|transition)/.test(property))
    )
      continue
    if (page.elements.some(createMatcher(formatSelector(host))))
      note(line, `::${pseudo} cannot be a layer, so its motion is not on the timeline`)
  }
}

function noteCheckedAtStart(scenarios: Scenario[], { note }: Reading): void {
  for (const { state, moves } of scenarios) {
    const isChecked = state?.condition === ":checked" && "checked" in state.element.attribs
    if (isChecked && moves.some(({ animations }) => animations.length))
      note(
        lineOf(state.element),
        "This box is checked from the start. Its animation plays only when it is checked again",
      )
  }
}

/** The command has no layout in which to decide a container query. */
export function noteContainerQueries(root: Root, note: Report): void {
  root.walkAtRules(/^container$/i, (rule) => {
    note(rule.source?.start?.line, "The motion is read as if this @container query were true")
  })
}

export function noteUnread(scenarios: Scenario[], sheet: Sheet, reading: Reading): void {
  const { page, naming, note } = reading
  if (page.removed.size)
    note(
      undefined,
      `Left out, since a scene runs no script and fetches nothing: ${[...page.removed].join(", ")}`,
    )
  noteUnusedKeyframes(scenarios, sheet, reading)
  noteOtherPseudoElements(sheet, reading)
  noteCheckedAtStart(scenarios, reading)
  const bare = childrenOf(page.body).find((root) => !naming.isNamed(root))
  if (bare && scenarios.some(({ moves }) => moves.length) && bare.name !== "svg")
    note(
      undefined,
      `The <${bare.name}> has no class or id of its own, so exports select it by its tag. Give it one to be exact`,
    )
}
