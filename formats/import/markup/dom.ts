import { compile } from "css-select"
import { isTag, type Element, type ParentNode } from "domhandler"

export type { Element }

/** What can be styled and moved: an element, or one of its pseudo-elements. */
export interface Box {
  element: Element
  pseudo?: "before" | "after"
  /** What it inherits from. */
  parent?: Box
}

export function isSvg({ namespace }: Element): boolean {
  return namespace === "http://www.w3.org/2000/svg"
}

export function childrenOf(node: ParentNode): Element[] {
  return node.children.filter(isTag)
}

/** Every element inside `node`, in the order of the text. */
export function descendantsOf(node: ParentNode): Element[] {
  return childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)])
}

export function parentOf({ parent }: Element): Element | undefined {
  return parent && isTag(parent) ? parent : undefined
}

/** `element` and the elements around it, from the inside out. */
export function lineageOf(element: Element | undefined): Element[] {
  return element ? [element, ...lineageOf(parentOf(element))] : []
}

/** Whether `element` is `outer` or lies inside it. */
export function contains(outer: Element, element: Element | undefined): boolean {
  return element !== undefined && (element === outer || contains(outer, parentOf(element)))
}

export function classesOf({ attribs }: Element): string[] {
  return attribs.class?.match(/\S+/g) ?? []
}

export function lineOf({ sourceCodeLocation }: Element): number | undefined {
  return sourceCodeLocation?.startLine
}

/** The attribute that stands for a pseudo-class such as `:hover`, while a state is tried out. */
export function flagOf(pseudoClass: string): string {
  return `is-${pseudoClass}`
}

const flagged = (pseudoClass: string): string => `[${flagOf(pseudoClass)}]`

const CONTROL = ":is(input, select, textarea)"
const FILLED = `:is(${flagged("filled")}, [value]:not([value=""]))`
const TICKED = ":is([type=checkbox i], [type=radio i])"
const UNMET = `${CONTROL}[required]:not(${TICKED}[checked], :not(${TICKED})${FILLED})`

/** The pseudo-classes that depend on more than the tree, in terms of attributes. */
const PSEUDO_CLASSES = {
  hover: flagged("hover"),
  active: flagged("active"),
  focus: flagged("focus"),
  "focus-visible": flagged("focus-visible"),
  "focus-within": flagged("focus-within"),
  "popover-open": flagged("popover-open"),
  indeterminate: flagged("indeterminate"),
  target: flagged("target"),
  "placeholder-shown": `:is(input, textarea)[placeholder]:not(${FILLED})`,
  invalid: `:is(${UNMET}, :is(form, fieldset):has(${UNMET}))`,
  valid: `:is(${CONTROL}, form, fieldset):not(:invalid)`,
  "user-valid": `${flagged("filled")}:valid`,
  "user-invalid": ":not(*)",
  autofill: ":not(*)",
  open: "[open]",
  host: ":root",
}

export type Matcher = (element: Element) => boolean

/** Tests elements against a selector. One that no browser would accept matches nothing. */
export function createMatcher(selector: string): Matcher {
  try {
    // States change the tree between tests, so nothing is cached. XML mode keeps the capitals of SVG's names.
    return compile(selector, { xmlMode: true, cacheResults: false, pseudos: PSEUDO_CLASSES })
  } catch {
    return () => false
  }
}
