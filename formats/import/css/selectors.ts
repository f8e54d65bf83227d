import { selectorSpecificity } from "@csstools/selector-specificity"
import createParser from "postcss-selector-parser"

/** Simple selectors that apply to one element, with the combinator that leads to it. */
export interface Compound {
  combinator: string
  parts: string[]
  /** The class, id or tag that names it best. */
  name?: string
}

export type Selector = Compound[]

/** The selectors of a list, or none if it is not valid. */
export function parseSelectors(text: string): Selector[] {
  try {
    return createParser()
      .astSync(text, { lossless: false })
      .nodes.map(({ nodes }) => {
        const selector: Selector = [{ combinator: "", parts: [] }]
        for (const node of nodes) {
          const compound = selector[selector.length - 1]
          if (node.type === "combinator") selector.push({ combinator: node.value, parts: [] })
          else if (node.type !== "comment") {
            // SVG has tags in camelCase, such as `textPath`.
            const isCaseless =
              (node.type === "tag" && !/^[a-z]+[A-Z]/.test(node.value)) ||
              (node.type === "pseudo" && !node.nodes.length)
            const part = String(node).trim()
            compound.parts.push(isCaseless ? part.toLowerCase().replace(/^:(before|after)$/, "::$1") : part)
            if (node.type === "class" || node.type === "id" || node.type === "tag") compound.name = node.value
            if (node.type === "attribute" && node.attribute === "data-layer") compound.name = node.value
          }
        }
        return selector
      })
  } catch {
    return []
  }
}

export function formatSelector(selector: Selector): string {
  const join = ({ combinator, parts }: Compound, index: number): string =>
    (!index ? "" : combinator === " " ? " " : ` ${combinator} `) + (parts.join("") || "*")
  return selector.map(join).join("")
}

/** What to call the element that `selector` picks. */
export function nameOf(selector: Selector): string {
  const pseudo = selector[selector.length - 1].parts.find((part) => part.startsWith("::"))?.slice(2)
  return [selector.findLast(({ name }) => name)?.name ?? "box", siblingPlace(selector), pseudo]
    .filter(Boolean)
    .join("-")
}

const specificities = new WeakMap<Selector, number>()

/** The three counts of a selector's specificity as one number. */
export function specificityOf(selector: Selector): number {
  let specificity = specificities.get(selector)
  if (specificity === undefined) {
    const { a, b, c } = selectorSpecificity(createParser().astSync(formatSelector(selector)).first)
    specificities.set(selector, (specificity = a * 1e6 + b * 1e3 + c))
  }
  return specificity
}

/** Whether every element that `narrow` picks is also picked by `wide`. */
export function implies(narrow: Selector, wide: Selector): boolean {
  const offset = narrow.length - wide.length
  if (offset < 0) return false
  return wide.every(({ combinator, parts }, index) => {
    const other = narrow[offset + index]
    const isSameBox = other.parts.every((part) => !part.startsWith("::") || parts.includes(part))
    const isSameStep = !index || combinator === other.combinator
    return isSameBox && isSameStep && parts.every((part) => part === "*" || other.parts.includes(part))
  })
}

const STATES: Record<string, "hover" | "press" | "focus" | undefined> = {
  ":hover": "hover",
  ":active": "press",
  ":focus": "focus",
  ":focus-visible": "focus",
  ":focus-within": "focus",
}

const stateOf = (part: string) => (part.startsWith(":") ? STATES[part] : undefined)

export interface State {
  type: "hover" | "press" | "focus" | "manual"
  /** The element that is hovered, pressed, focused or switched. */
  holder: Selector
  /** What a script switches on, such as `open`. */
  word?: string
}

/** Keeps an element from reacting, and picks out no other element. */
const GUARD = /^:(enabled|not\((:disabled|\[disabled\]|\.disabled)\))$/

/** Takes the user's action out of a selector: `.card:hover img` is `.card img` while `.card` is hovered. */
export function splitState(selector: Selector): { resting: Selector; state?: State } {
  const resting = selector.map((compound) => ({
    ...compound,
    parts: compound.parts.some(stateOf)
      ? compound.parts.filter((part) => !stateOf(part) && !GUARD.test(part))
      : compound.parts,
  }))
  const index = selector.findLastIndex(({ parts }) => parts.some(stateOf))
  const type = selector[index]?.parts.map(stateOf).findLast(Boolean)
  if (!type) return { resting }
  const element = { ...resting[index], parts: resting[index].parts.filter((part) => !part.startsWith("::")) }
  return { resting, state: { type, holder: [...resting.slice(0, index), element] } }
}

/** A class, attribute or pseudo-class whose name says that a script or a control turns it on and off. */
export const SWITCH =
  /^\.(?:is-([\w-]+)|(active|open(?:ed)?|shown?|visible|hidden|expanded|collapsed|selected))$|^:(checked|popover-open)$|^\[(?:data-state=["']?|aria-)?(open|active|checked|expanded|selected|pressed)(?:=["']?true)?["']?\]$/

/** Takes out of a selector what a script or a control switches: `.menu.open li` is `.menu li` while `.menu` is open. */
export function splitSwitch(selector: Selector): { resting: Selector; state?: State } {
  const index = selector.findLastIndex(
    ({ parts }) => parts.length > 1 && parts.some((part) => SWITCH.test(part)),
  )
  if (index < 0) return { resting: selector }
  const switched = selector[index].parts.findLast((part) => SWITCH.test(part))!
  const parts = selector[index].parts.filter((part) => part !== switched)
  const [resting] = parseSelectors(formatSelector(selector.with(index, { ...selector[index], parts })))
  const word = SWITCH.exec(switched)?.slice(1).find(Boolean)
  return resting
    ? { resting, state: { type: "manual", holder: resting.slice(0, index + 1), word } }
    : { resting: selector }
}

/** The place among its siblings that `selector` asks of its element, such as `2` or `last`. */
export function siblingPlace(selector: Selector): string | undefined {
  const places = selector[selector.length - 1].parts.map((part) =>
    /^:(?:(first|last)-(?:child|of-type)|nth-(?:child|of-type)\(([\w+-]+)\))$/.exec(part),
  )
  const [, end, number] = places.find(Boolean) ?? []
  return end === "first" ? "1" : (end ?? number)
}
