// A state is one way in which the page can differ from its markup: a hovered button, a checked box, an added class.
import type { Trigger } from "keyspring"
import createParser, { type Node } from "postcss-selector-parser"
import { formatSelector, SWITCH } from "../css/selectors.ts"
import type { Sheet } from "../css/sheet.ts"
import {
  childrenOf,
  classesOf,
  createMatcher,
  descendantsOf,
  flagOf,
  lineageOf,
  parentOf,
  type Element,
} from "./dom.ts"
import type { Page } from "./page.ts"

/** Sets an attribute, or removes it if there is no value. */
export interface Change {
  element: Element
  attribute: string
  value?: string
}

export interface State {
  type: Extract<Trigger["type"], "hover" | "press" | "focus" | "manual">
  /** The element that is hovered, checked or given the class. */
  element: Element
  /** What the element matches in this state, such as `:checked` or `.open`. */
  condition: string
  /** For its clip's name. */
  word: string
  /** What holds already as it begins: a press comes during a hover. */
  before: Change[]
  changes: Change[]
}

/** Runs `work` while the page has `changes`. */
export function withChanges<Result>(changes: Change[], work: () => Result): Result {
  const originals = new Map(changes.map(({ element }) => [element, element.attribs]))
  for (const { element, attribute, value } of changes) {
    const { [attribute]: _, ...others } = element.attribs
    element.attribs = value === undefined ? others : { ...others, [attribute]: value }
  }
  try {
    return work()
  } finally {
    for (const [element, attribs] of originals) element.attribs = attribs
  }
}

const isTicked = createMatcher("input:is([type=checkbox i], [type=radio i])")
const isField = createMatcher(
  "textarea, input:not([type=checkbox i], [type=radio i], [type=submit i], [type=range i])",
)
const isFocusable = createMatcher(
  ":is(a[href], button, input, select, textarea, summary, [tabindex]):not([disabled])",
)

/** States start from boxes that are not checked, so that each box has a clip of its own for being checked. */
export function uncheckAll({ elements }: Page): Change[] {
  return elements.filter(isTicked).map((element) => ({ element, attribute: "checked" }))
}

const CONTROL = /^(input|button|select|textarea)$/

function controlOf(label: Element, { elements }: Page): Element | undefined {
  if (label.name !== "label") return
  if (label.attribs.for) return elements.find(({ attribs }) => attribs.id === label.attribs.for)
  return descendantsOf(label).find(({ name }) => CONTROL.test(name))
}

const flag = (element: Element, name: string): Change => ({ element, attribute: flagOf(name), value: "" })

/** What a pointer on `element` reaches: it, the elements around it, and the controls that they label. */
function pointerOn(element: Element | undefined, pseudoClass: string, page: Page): Change[] {
  const lineage = lineageOf(element)
  const controls = lineage.flatMap((each) => controlOf(each, page) ?? [])
  return [...lineage, ...controls].map((each) => flag(each, pseudoClass))
}

function pointerState(type: "hover" | "press", element: Element, page: Page): State {
  const word = type === "hover" ? "hover" : "active"
  const hovered = type === "press" ? pointerOn(element, "hover", page) : []
  const before = [...hovered, ...pointerOn(parentOf(element), word, page)]
  return { type, element, condition: `:${word}`, word: type, before, changes: pointerOn(element, word, page) }
}

function focusState(element: Element, pseudoClass: string): State {
  const within = (inner?: Element): Change[] => lineageOf(inner).map((each) => flag(each, "focus-within"))
  const focus = [...within(element), ...(isFocusable(element) ? [flag(element, "focus")] : [])]
  const ring = flag(element, "focus-visible")
  // A field shows any focus. Other controls show only a keyboard's, which is then a state of its own.
  if (pseudoClass === ":focus-visible" && !isField(element))
    return {
      type: "focus",
      element,
      condition: pseudoClass,
      word: "focus-visible",
      before: focus,
      changes: [ring],
    }
  const changes = isField(element) ? [...focus, ring] : focus
  return {
    type: "focus",
    element,
    condition: ":focus-within",
    word: "focus",
    before: within(parentOf(element)),
    changes,
  }
}

function manualState(condition: string, word: string, change: Change): State {
  return { type: "manual", element: change.element, condition, word, before: [], changes: [change] }
}

/** The states in which a pseudo-class starts or stops matching `element`. */
function pseudoClassStates(pseudoClass: string, element: Element, page: Page): State[] {
  const name = pseudoClass.slice(1)
  if (name === "hover" || name === "active") {
    const labels = CONTROL.test(element.name)
      ? page.elements.filter((label) => controlOf(label, page) === element)
      : []
    return [...labels, element].map((each) => pointerState(name === "hover" ? name : "press", each, page))
  }
  if (name.startsWith("focus")) {
    const reachable = name === "focus-within" ? [element, ...descendantsOf(element)] : [element]
    return reachable.some(isFocusable) ? [focusState(element, pseudoClass)] : []
  }
  if (/^((user-)?(in)?valid|placeholder-shown)$/.test(name)) {
    const condition = name === "placeholder-shown" ? ":not(:placeholder-shown)" : ":valid"
    const isEmpty = isField(element) && !createMatcher(condition)(element)
    return isEmpty ? [manualState(condition, "filled", flag(element, "filled"))] : []
  }
  if (name === "checked" && !isTicked(element)) return []
  if (name === "disabled" && !isFocusable(element)) return []
  if (name === "popover-open")
    return "popover" in element.attribs ? [manualState(pseudoClass, "open", flag(element, name))] : []
  return [manualState(pseudoClass, name, { element, attribute: name, value: "" })]
}

const STATE_PSEUDO_CLASS =
  /^:(hover|active|focus(-visible|-within)?|checked|disabled|open|popover-open|(user-)?(in)?valid|placeholder-shown)$/

/** Attributes that say what an element is, and that no script switches. */
const FIXED_ATTRIBUTE =
  /^(type|class|id|for|name|value|href|role|style|dir|lang|title|list|size|multiple|data-slot)$/

/** The state in which `element` gains a class or an attribute, or loses one whose name says that it is switched. */
function switchState(node: Node, element: Element): State[] {
  const text = String(node).trim()
  const isOn = createMatcher(text)(element)
  if (isOn && !SWITCH.test(text)) return []
  const condition = isOn ? `:not(${text})` : text
  const named = (word: string): string => (isOn ? `not-${word}` : word).replace(/^is-/, "")
  if (node.type === "class") {
    const others = classesOf(element).filter((name) => name !== node.value)
    const value = (isOn ? others : [...others, node.value]).join(" ")
    return [manualState(condition, named(node.value), { element, attribute: "class", value })]
  }
  if (node.type !== "attribute" || FIXED_ATTRIBUTE.test(node.attribute)) return []
  const { attribute, value = "" } = node
  const word = value && value !== "true" ? value : attribute.replace(/^(data|aria)-/, "")
  return [manualState(condition, named(word), { element, attribute, value: isOn ? undefined : value })]
}

/** The other simple selectors that apply to the same element as `node`, less those that come and go. */
function companionsOf(node: Node): string[] {
  const found: Node[] = []
  for (let other = node.prev(); other && other.type !== "combinator"; other = other.prev())
    found.unshift(other)
  for (let other = node.next(); other && other.type !== "combinator"; other = other.next()) found.push(other)
  const lasting = found
    .filter(
      (other) =>
        other.type !== "comment" &&
        (other.type !== "pseudo" || /^:(where|is|nth|first-|last-)/.test(other.value)),
    )
    .map((other) => String(other).trim())
    .filter(
      (text) =>
        text !== "*" && !SWITCH.test(text) && !/:(hover|active|focus|checked)/.test(text.replace(/\\./g, "")),
    )
  // What stands alone in `:not()` or `:is()` applies to the element that those do.
  const outer = node.parent?.parent
  const isAlone = !node.parent?.some((other) => other.type === "combinator")
  return outer?.type === "pseudo" && outer.value !== ":has" && isAlone
    ? [...companionsOf(outer as Node), ...lasting]
    : lasting
}

/** The elements that a part of a selector could come to match. */
function carriersOf(node: Node, page: Page): Element[] {
  const companions = companionsOf(node)
  const tags = companions.filter((text) => /^[a-z]/i.test(text))
  if (companions.length) {
    // With only a tag or a place beside it, as in `a.logo` or `.item:last-child`, a class says what an element is.
    const isAlone = companions.every((text) => /^([a-z]|:(nth|first-|last-))/i.test(text))
    if (node.type === "class" && isAlone && !SWITCH.test(String(node).trim())) return []
    return page.elements.filter(
      createMatcher([...tags, ...companions.filter((text) => !tags.includes(text))].join("")),
    )
  }
  if (node.type === "pseudo") return page.elements
  // In `.open .menu`, the class is on something around the menu.
  const holders = page.elements.filter(createMatcher(String(node).trim()))
  if (!SWITCH.test(String(node).trim())) return []
  return holders.length || !node.next() ? holders : childrenOf(page.body)
}

/** Whether the markup has what a selector ends in. Most rules of a framework's sheet are for other markup. */
function mayApply(parts: string[], classes: ReadonlySet<string>): boolean {
  const own = parts.filter((part) => /^\.[\w-]+$/.test(part))
  return !own.length || own.some((part) => classes.has(part.slice(1)))
}

/** Every state that some rule tells from the markup as it is, outer elements first. */
export function findStates(page: Page, { rules, starts }: Sheet): State[] {
  const classes = new Set(page.elements.flatMap(classesOf))
  const texts = [...rules, ...starts]
    .filter(({ selector }) => mayApply(selector[selector.length - 1].parts, classes))
    .map(({ selector }) => formatSelector(selector))
  const byElement = new Map(page.elements.map((element) => [element, new Map<string, State>()]))

  for (const text of new Set(texts)) {
    createParser()
      .astSync(text)
      .walk((node) => {
        const isPseudoClass = node.type === "pseudo" && STATE_PSEUDO_CLASS.test(node.value)
        if (!isPseudoClass && node.type !== "class" && node.type !== "attribute") return
        const states = carriersOf(node, page).flatMap((element) =>
          isPseudoClass ? pseudoClassStates(node.value, element, page) : switchState(node, element),
        )
        for (const state of states) {
          const known = byElement.get(state.element)!
          if (!known.has(state.word)) known.set(state.word, state)
        }
      })
  }
  return [...byElement.values()].flatMap((known) => [...known.values()])
}
