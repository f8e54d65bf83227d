import { groupBy } from "../../group-by.ts"
import { parseSheet } from "../css/parse.ts"
import { formatSelector, specificityOf, type Selector } from "../css/selectors.ts"
import { declarationsOf, UNLAYERED, type Sheet, type StyleRule } from "../css/sheet.ts"
import { BoxStyle } from "./box-style.ts"
import { classesOf, createMatcher, lineOf, type Box, type Element, type Matcher } from "./dom.ts"
import type { Page } from "./page.ts"

/** The style of every box, in one state of the page. */
export type Styles = ReadonlyMap<Box, BoxStyle>

/** Runs the cascade on the page as it is now. `isStarting` lays the `@starting-style` rules on top. */
export type Styler = (isStarting?: boolean) => Styles

interface Candidate {
  rule: StyleRule
  order: number
  /** Such as `before` or `placeholder`. */
  pseudo?: string
  matches?: Matcher
}

/** Takes the pseudo-element off a selector: `.knob::before` is `.knob` and `before`. */
export function splitPseudoElement(selector: Selector): { host: Selector; pseudo?: string } {
  const last = selector[selector.length - 1]
  const place = last.parts.findIndex((part) => part.startsWith("::"))
  if (place < 0) return { host: selector }
  return {
    host: selector.with(-1, { ...last, parts: last.parts.slice(0, place) }),
    pseudo: last.parts.slice(place).join("").slice(2),
  }
}

/** A class or tag that the element must have, so that a large sheet is not tried whole on each element. */
function keyOf({ rule, pseudo = "" }: Candidate): string {
  const { parts } = rule.selector[rule.selector.length - 1]
  return `${pseudo} ${parts.find((part) => /^\.?[a-z][\w-]*$/i.test(part)) ?? "*"}`
}

function weakestFirst(a: Candidate, b: Candidate): number {
  const [first, second] = [a.rule, b.rule]
  return (
    first.layer - second.layer ||
    specificityOf(first.selector) - specificityOf(second.selector) ||
    a.order - b.order
  )
}

function createRuleFinder(rules: StyleRule[]): (box: Box) => StyleRule[] {
  const candidates = rules.map((rule, order): Candidate => ({
    rule,
    order,
    pseudo: splitPseudoElement(rule.selector).pseudo,
  }))
  const byKey = groupBy(candidates, keyOf)
  const matches = (candidate: Candidate, element: Element): boolean => {
    candidate.matches ??= createMatcher(formatSelector(splitPseudoElement(candidate.rule.selector).host))
    return candidate.matches(element)
  }
  return ({ element, pseudo = "" }) =>
    [...new Set(["*", element.name, ...classesOf(element).map((name) => `.${name}`)])]
      .flatMap((key) => byKey.get(`${pseudo} ${key}`) ?? [])
      .filter((candidate) => matches(candidate, element))
      .sort(weakestFirst)
      .map(({ rule }) => rule)
}

/** The `style` attribute as a rule, which has no selector. */
function inlineRule(element: Element): StyleRule {
  const line = lineOf(element)
  const block = parseSheet(element.attribs.style, () => {}, { isInPage: true })
  const declarations = declarationsOf(block).map((declaration) => ({ ...declaration, line }))
  return { selector: [], declarations, rank: 0, layer: UNLAYERED, line }
}

export function createStyler({ boxes, elements }: Page, sheet: Sheet): Styler {
  const [findRules, findStarts] = [sheet.rules, sheet.starts].map(createRuleFinder)
  const styled = elements.filter(({ attribs }) => attribs.style)
  const inline = new Map(styled.map((element) => [element, inlineRule(element)]))
  return (isStarting) => {
    const styles = new Map<Box, BoxStyle>()
    for (const box of boxes) {
      const own = box.pseudo ? undefined : inline.get(box.element)
      const rules = [...findRules(box), ...(isStarting ? findStarts(box) : []), ...(own ? [own] : [])]
      styles.set(box, new BoxStyle(box, rules, box.parent && styles.get(box.parent), sheet))
    }
    return styles
  }
}
