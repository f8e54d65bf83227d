// Exports select the user's elements in the user's own page, so each needs a selector in its author's words.
import { cssIdentifier, cssString } from "../../css-text.ts"
import { groupBy } from "../../group-by.ts"
import { formatSelector, SWITCH } from "../css/selectors.ts"
import type { Sheet } from "../css/sheet.ts"
import { childrenOf, classesOf, contains, createMatcher, lineageOf, parentOf, type Element } from "./dom.ts"
import type { Page } from "./page.ts"

/** An attribute by which a script or a component library names an element. */
const NAMING_ATTRIBUTES = ["data-slot", "data-testid", "role"]

const byId = (id: string): string => `#${cssIdentifier(id)}`
const byClass = (name: string): string => `.${cssIdentifier(name)}`

function byAttribute({ name: tag, attribs }: Element): string[] {
  return NAMING_ATTRIBUTES.filter((name) => attribs[name]).map(
    (name) => `${tag}[${name}=${cssString(attribs[name])}]`,
  )
}

/** `elements` under each simple selector that picks them. */
function indexBySelector(elements: Element[]): Map<string, Element[]> {
  const pairs = elements.flatMap((element) => {
    const { id } = element.attribs
    const selectors = [
      element.name,
      ...(id ? [byId(id)] : []),
      ...classesOf(element).map(byClass),
      ...byAttribute(element),
    ]
    return [...new Set(selectors)].map((selector) => ({ selector, element }))
  })
  const groups = groupBy(pairs, ({ selector }) => selector)
  return new Map([...groups].map(([selector, own]) => [selector, own.map(({ element }) => element)]))
}

/** The tags on the way down to the deepest element, which tell a bare `div` from the `div`s of a page. */
function deepestBranch(element: Element): string[] {
  const branches = childrenOf(element).map((child) => [child.name, ...deepestBranch(child)])
  return branches.reduce((longest, branch) => (branch.length > longest.length ? branch : longest), [])
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!known.has(key)) known.set(key, find())
  return known.get(key)!
}

/** Gives the elements of one page their names and selectors. */
export class Naming {
  private readonly body: Element
  private readonly utilities: ReadonlySet<string>
  private readonly index: Map<string, Element[]>
  /** The selectors of the author's rules, without a last pseudo-class or pseudo-element. */
  private readonly written: Set<string>
  /** The references of the page's `<use>` elements. */
  private readonly used: Set<string>
  private readonly childIndexes = new Map<Element, Map<string, Element[]>>()
  private readonly selectors = new Map<Element, string>()
  private readonly rootGuards = new Map<string, string>()

  /** `utilities` are classes that say how an element looks, and not what it is. */
  constructor({ body, elements }: Page, { rules }: Sheet, utilities: ReadonlySet<string>) {
    this.body = body
    this.utilities = utilities
    this.index = indexBySelector(elements)
    this.written = new Set(rules.map(({ selector }) => formatSelector(selector).replace(/::?[\w-]+$/, "")))
    this.used = new Set(this.index.get("use")?.map(({ attribs }) => attribs.href))
  }

  /** What to call the element: its id, a class of its own, or its tag. */
  nameOf(element: Element): string {
    return element.attribs.id || this.ownClass(element) || element.attribs["data-slot"] || element.name
  }

  /** Whether it has more to go by than its tag. */
  isNamed(element: Element): boolean {
    return this.simpleSelector(element) !== element.name
  }

  /** Whether a `<use>` draws the element again. */
  isCopied(element: Element): boolean {
    return lineageOf(element).some(({ attribs }) => attribs.id && this.used.has(`#${attribs.id}`))
  }

  /** Picks the element and no other in the markup. */
  selectorOf(element: Element): string {
    return remembered(this.selectors, element, () => this.findSelector(element))
  }

  /** Picks the element and no other inside `outer`, as the argument of `:has()`. */
  selectorWithin(outer: Element, element: Element): string {
    const simple = this.simpleSelector(element)
    const isAlone = this.index
      .get(simple)!
      .every((twin) => twin === element || twin === outer || !contains(outer, twin))
    if (isAlone) return simple
    const path = lineageOf(element).slice(0, lineageOf(element).indexOf(outer))
    return path
      .map((step) => `> ${this.amongSiblings(step)}`)
      .reverse()
      .join(" ")
  }

  private count(simple: string): number {
    return this.index.get(simple)!.length
  }

  /** Its rarest class that is neither a utility nor a state. */
  private ownClass(element: Element): string | undefined {
    const own = classesOf(element).filter((name) => !this.utilities.has(name) && !SWITCH.test(`.${name}`))
    return own.sort((a, b) => this.count(byClass(a)) - this.count(byClass(b)))[0]
  }

  /** The simple selector that says most about the element. */
  private simpleSelector(element: Element): string {
    const { id } = element.attribs
    if (id && this.count(byId(id)) === 1) return byId(id)
    const className = this.ownClass(element)
    return className ? byClass(className) : (byAttribute(element)[0] ?? element.name)
  }

  /** Tells it from its siblings. Counting by type still holds once the user has removed `<style>` or `<animate>`. */
  private amongSiblings(element: Element): string {
    const [simple, parent] = [this.simpleSelector(element), parentOf(element)!]
    const siblings = remembered(this.childIndexes, parent, () => indexBySelector(childrenOf(parent)))
    const twins = siblings.get(simple)!
    if (twins.length === 1) return simple
    const needsTag = simple.startsWith(".") && twins.some(({ name }) => name !== element.name)
    return `${needsTag ? element.name : ""}${simple}:nth-of-type(${siblings.get(element.name)!.indexOf(element) + 1})`
  }

  private rootSelector(root: Element): string {
    const simple = this.simpleSelector(root)
    const branch = /^(div|span)$/.test(simple) ? deepestBranch(root) : []
    const content = branch.length ? `:has(> ${branch.join(" > ")})` : ""
    // Something further in may match the same words.
    const guard = remembered(this.rootGuards, simple + content, () => {
      const inner = this.index
        .get(simple)!
        .filter((twin) => twin.parent !== this.body)
        .filter(createMatcher(simple + content))
      const around = new Set(inner.map((twin) => `${this.simpleSelector(this.rootOf(twin))} *`))
      return around.size ? `:not(${[...around].join(", ")})` : ""
    })
    return this.amongSiblings(root) + content + guard
  }

  private rootOf(element: Element): Element {
    return lineageOf(element).find(({ parent }) => parent === this.body)!
  }

  private findSelector(element: Element): string {
    const [simple, parent] = [this.simpleSelector(element), parentOf(element)!]
    if (parent === this.body) return this.rootSelector(element)
    if (simple.startsWith("#")) return simple
    // A rule reaches the copy that a `<use>` draws only if it names nothing outside that copy.
    if (this.count(simple) > 1 || this.isCopied(parent))
      return `${this.selectorOf(parent)} > ${this.amongSiblings(element)}`
    const isBare = simple.startsWith(".") && this.written.has(simple)
    return isBare ? simple : `${this.selectorOf(this.rootOf(element))} ${simple}`
  }
}
