import { formatSelector, implies, siblingPlace } from "./selectors.ts"
import type { Declaration, Sheet, StyleRule } from "./sheet.ts"

/** More items than this are not told apart by hand. */
const MOST_SIBLINGS = 50

export const namesAnimation = ({ property }: Declaration): boolean => /^animation(-name)?$/.test(property)

export const retimes = ({ property }: Declaration): boolean => property.startsWith("animation-")

/**
 * Gives a rule for each set of elements that play the animation of `rule` alike. Rules such as `:nth-child(2)`
 * put some of them out of step, as with the dots of a loader.
 */
export function createSiblingSplitter({ rules }: Sheet): (rule: StyleRule) => StyleRule[] {
  const placed = rules.filter(
    ({ selector, declarations }) =>
      siblingPlace(selector) && declarations.some(retimes) && !declarations.some(namesAnimation),
  )
  return (rule) => {
    const own = siblingPlace(rule.selector)
      ? []
      : placed.filter(({ selector }) => implies(selector, rule.selector))
    const siblings = [...new Map(own.map((each) => [formatSelector(each.selector), each])).values()].slice(
      0,
      MOST_SIBLINGS,
    )
    const last = rule.selector[rule.selector.length - 1]
    const others = siblings.map(({ selector }) =>
      selector[selector.length - 1].parts.filter((part) => !last.parts.includes(part)),
    )
    const pseudoElements = last.parts.filter((part) => part.startsWith("::"))
    const parts = [
      ...last.parts.filter((part) => !pseudoElements.includes(part)),
      ...others.map((extra) => `:not(${extra.join("")})`),
      ...pseudoElements,
    ]
    const rest = { ...rule, selector: rule.selector.with(-1, { ...last, parts }) }
    return siblings.some(({ selector }) => siblingPlace(selector) === "1")
      ? [...siblings, rest]
      : [rest, ...siblings]
  }
}
