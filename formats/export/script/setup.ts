// A script gives the user's elements what the motion depends on, so that their markup can stay as it is.
import { toCssName } from "keyspring/studio"
import { SETUP } from "../conventions.ts"
import { pinRules } from "../css/scroll.ts"
import { block, declarations } from "../css/syntax.ts"
import { isDrawn, splitOf } from "../plan/items.ts"
import type { Need } from "../plan/needs.ts"
import { allTargets, type Plan } from "../plan/plan.ts"
import { pinsOf } from "../plan/scroll.ts"
import type { Script } from "./module.ts"
import { body, call, code, string, template } from "./syntax.ts"

const SET_STYLES = `function setStyles(root, selector, styles) {
  for (const element of root.querySelectorAll(selector)) {
    for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value)
  }
}`

const SPLIT_TEXT = `// Wraps each word in a span, and with \`byLetter\` each of its letters too.
function splitText(element, byLetter) {
  if (element.matches("[data-word]")) return
  const wrap = (kind, content) => {
    const span = document.createElement("span")
    span.dataset[kind] = ""
    span.append(...content)
    return span
  }
  const lettersOf = (word) => Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment)
  const wrapWord = (word) => wrap("word", byLetter ? lettersOf(word).map((letter) => wrap("letter", [letter])) : [word])
  for (const node of [...element.childNodes]) {
    if (node instanceof Element) splitText(node, byLetter)
    if (node instanceof Text) node.replaceWith(...node.data.split(/(\\s+)/).map((piece) => (piece.trim() ? wrapWord(piece) : piece)))
  }
}`

const WRAP = `// A pinned element sticks inside a wrapper that is longer than it.
function wrap(element, className) {
  if (element.parentElement.className === className) return
  const wrapper = Object.assign(document.createElement("div"), { className })
  element.replaceWith(wrapper)
  wrapper.append(element)
}`

const forEach = (selector: string, statement: string): string =>
  body(`for (const element of root.querySelectorAll(${string(selector)}))`, [statement])

/** The statements that add the wrappers and attributes which the scene has. */
export function markupStatements({ plan, definitions }: Script): string[] {
  const splits = new Map<string, boolean>()
  const drawn = new Set<string>()
  for (const target of plan.hasMarkup ? [] : allTargets(plan)) {
    const selector = plan.selectorOf(target.layer)
    const split = splitOf(target)
    if (split) splits.set(selector, splits.get(selector) || split === "letters")
    if (isDrawn(target)) drawn.add(`${selector}${target.suffix}, ${selector}${target.suffix} path`)
  }
  if (splits.size) definitions.add(SPLIT_TEXT)
  return [
    ...[...splits].map(([selector, byLetter]) => forEach(selector, `splitText(element, ${byLetter})`)),
    ...[...drawn].map((selector) => forEach(selector, 'element.setAttribute("pathLength", "1")')),
    ...(plan.hasMarkup ? [] : pinsOf(plan)).map(({ layer, className }) => {
      definitions.add(WRAP)
      return forEach(plan.selectorOf(layer), `wrap(element, ${string(className)})`)
    }),
  ]
}

export function needRule({ layer, suffix, styles }: Need, plan: Plan): string {
  return block(plan.selectorOf(layer) + suffix, declarations(styles, plan.note))
}

/** The statements that give elements their `needs`. A pseudo-element, which a pin has too, needs a style sheet. */
export function styleStatements(needs: Need[], { plan, definitions }: Script): string[] {
  const given = needs.filter(({ styles }) => Object.keys(styles).length)
  const rules = [
    ...given.filter(({ layer }) => layer.pseudo).map((need) => needRule(need, plan)),
    ...pinRules(plan),
  ]
  const inline = given
    .filter(({ layer }) => !layer.pseudo)
    .map(({ layer, suffix, styles }) => {
      const named = Object.entries(styles).map(([name, value]) => [toCssName(name), value])
      return call("setStyles", [code("root"), plan.selectorOf(layer) + suffix, Object.fromEntries(named)], 92)
    })
  if (inline.length) definitions.add(SET_STYLES)
  if (!rules.length) return inline
  return [
    ...inline,
    `document.head.appendChild(document.createElement("style")).textContent = ${template(rules.join("\n"))}`,
  ]
}

export function setupSection(statements: string[]): string[] {
  return statements.length ? [`// ${SETUP}\n${statements.join("\n")}`] : []
}
