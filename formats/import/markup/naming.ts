// Exports select the user's elements in the user's own page, so each needs a selector in its author's words.
import { cssIdentifier, cssString } from "../../css-text.ts"
import { formatSelector, SWITCH } from "../css/selectors.ts"
import type { Sheet } from "../css/sheet.ts"
import { childrenOf, classesOf, contains, createMatcher, parentOf, type Element } from "./dom.ts"
import type { Page } from "./page.ts"

export interface Naming {
  /** What to call the element: its id, a class of its own, or its tag. */
  nameOf(element: Element): string
  /** Picks the element and no other in the markup. */
  selectorOf(element: Element): string
  /** Picks the element and no other inside `outer`, as the argument of `:has()`. */
  selectorWithin(outer: Element, element: Element): string
  /** Whether it has an id or a class to go by, and not its tag alone. */
  isNamed(element: Element): boolean
}

/** An attribute by which a script or a component library names an element. */
const NAMING_ATTRIBUTES = ["data-slot", "data-layer", "data-testid", "role"]

/** The tags on the way down to the deepest element, which tell a bare `div` from the `div`s of a page. */
function deepestBranch(element: Element): string[] {
  const branches = childrenOf(element).map((child) => [child.name, ...deepestBranch(child)])
  return branches.reduce((longest, branch) => (branch.length > longest.length ? branch : longest), [])
}

/** `utilities` are classes that say how an element looks, and not what it is. */
export function createNaming({ body, elements }: Page, sheet: Sheet, utilities: ReadonlySet<string>): Naming {
  const written = new Set(
    sheet.rules.map(({ selector }) => formatSelector(selector).replace(/::?[\w-]+$/, "")),
  )
  const counts = new Map<string, number>()
  const count = (selector: string): number => {
    if (!counts.has(selector)) counts.set(selector, elements.filter(createMatcher(selector)).length)
    return counts.get(selector)!
  }

  /** Its rarest class that is neither a utility nor a state. */
  function ownClass(element: Element): string | undefined {
    const own = classesOf(element).filter((name) => !utilities.has(name) && !SWITCH.test(`.${name}`))
    return own.toSorted((a, b) => count(`.${cssIdentifier(a)}`) - count(`.${cssIdentifier(b)}`))[0]
  }

  /** The simple selector that says most about the element. */
  function simpleSelector(element: Element): string {
    const { id } = element.attribs
    if (id && count(`#${cssIdentifier(id)}`) === 1) return `#${cssIdentifier(id)}`
    const className = ownClass(element)
    if (className) return `.${cssIdentifier(className)}`
    const attribute = NAMING_ATTRIBUTES.find((name) => element.attribs[name])
    return element.name + (attribute ? `[${attribute}=${cssString(element.attribs[attribute])}]` : "")
  }

  /** Tells it from its siblings. Counting by type still holds once the user has removed `<style>` or `<animate>`. */
  function amongSiblings(element: Element): string {
    const simple = simpleSelector(element)
    const siblings = childrenOf(parentOf(element)!)
    const twins = siblings.filter(createMatcher(simple))
    if (twins.length === 1) return simple
    const place = siblings.filter(({ name }) => name === element.name).indexOf(element) + 1
    const tag =
      twins.every(({ name }) => name === element.name) || simple.startsWith(element.name) ? "" : element.name
    return `${tag}${simple}:nth-of-type(${place})`
  }

  function rootSelector(root: Element): string {
    const branch = /^(div|span)$/.test(simpleSelector(root)) ? deepestBranch(root) : []
    const own = amongSiblings(root) + (branch.length ? `:has(> ${branch.join(" > ")})` : "")
    const outerRoots = childrenOf(body).map(simpleSelector)
    return count(own) === 1
      ? own
      : `${own}:not(${[...new Set(outerRoots)].map((outer) => `${outer} *`).join(", ")})`
  }

  function findSelector(element: Element): string {
    const parent = parentOf(element)!
    if (parent === body) return rootSelector(element)
    const simple = simpleSelector(element)
    if (count(simple) > 1) return `${selectorOf(parent)} > ${amongSiblings(element)}`
    if (simple.startsWith("#") || (simple.startsWith(".") && written.has(simple))) return simple
    return `${selectorOf(childrenOf(body).find((root) => contains(root, element))!)} ${simple}`
  }

  const selectors = new Map<Element, string>()
  function selectorOf(element: Element): string {
    if (!selectors.has(element)) selectors.set(element, findSelector(element))
    return selectors.get(element)!
  }

  function pathWithin(outer: Element, element: Element): string {
    const parent = parentOf(element)!
    return `${parent === outer ? "" : `${pathWithin(outer, parent)} `}> ${amongSiblings(element)}`
  }

  return {
    selectorOf,
    nameOf: (element) =>
      element.attribs.id || ownClass(element) || element.attribs["data-slot"] || element.name,
    isNamed: (element) => simpleSelector(element) !== element.name,
    selectorWithin(outer, element) {
      const simple = simpleSelector(element)
      const twins = elements
        .filter(createMatcher(simple))
        .filter((twin) => twin !== outer && contains(outer, twin))
      return twins.length === 1 ? simple : pathWithin(outer, element)
    },
  }
}
