// A browser ignores a declaration that is not valid, and pages lean on that without knowing it.
import { lexer } from "css-tree/dist/csstree.esm"
import { createMemo } from "keyspring/studio"

/** Syntax that browsers have and the grammar may lack, or that cannot be checked until it is worked out. */
const UNCHECKED =
  /\b(var|env|attr|color-mix|light-dark|round|anchor|sibling-\w+|shape|circle)\(|\(from |\bin ok/i

/** Syntax that the grammar has, and that only browsers of the past took. */
const OBSOLETE = /^progid:|(^|[\s,])-(moz|ms|o)-/i

/** The grammar gives up on a long list, such as a hundred shadows, and would call it invalid. */
const LONGEST_CHECKED = 300

const verdicts = createMemo<{ isValid: boolean }>()

export function isKnownProperty(property: string): boolean {
  return property.startsWith("--") || !lexer.checkPropertyName(property)
}

/** Whether a browser accepts `value` for `property`. */
export function isValid(property: string, value: string): boolean {
  if (property.startsWith("--")) return true
  if (OBSOLETE.test(value) && !/^(transition|will-change)/.test(property)) return false
  if (UNCHECKED.test(value) || value.length > LONGEST_CHECKED) return true
  return verdicts(`${property}:${value}`, () => ({ isValid: !lexer.matchProperty(property, value).error }))
    .isValid
}

export function isColor(word: string): boolean {
  return /^(color-mix|light-dark|rgba?|hsla?|ok\w+)\(/i.test(word) || !lexer.matchType("color", word).error
}
