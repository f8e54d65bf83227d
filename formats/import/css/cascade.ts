import parse, { type Node } from "postcss-value-parser"
import { implies, specificityOf, type Selector } from "./selectors.ts"
import type { Declaration, Sheet, StyleRule } from "./sheet.ts"

/** The declarations that apply to one element, weakest first. */
export type Style = Declaration[]

export type Variables = (name: string) => string | undefined

/** Variables that refer to one another can grow without end. */
const MOST_SUBSTITUTIONS = 2000

/** Gives the style of the elements that a selector picks, as far as the sheet alone can tell. */
export function createCascade({ rules }: Sheet): (selector: Selector) => Style {
  const order = new Map(rules.map((rule, index) => [rule, index]))
  const byPart = new Map<string, StyleRule[]>()
  for (const rule of rules) {
    const part =
      rule.selector[rule.selector.length - 1].parts.findLast((part) => !part.startsWith(":")) ?? "*"
    if (!byPart.has(part)) byPart.set(part, [])
    byPart.get(part)?.push(rule)
  }
  return (selector) => {
    const declarations = [...new Set(["*", ...selector[selector.length - 1].parts])]
      .flatMap((part) => byPart.get(part) ?? [])
      .filter((rule) => implies(selector, rule.selector))
      .sort(
        (a, b) =>
          a.rank - b.rank ||
          specificityOf(a.selector) - specificityOf(b.selector) ||
          order.get(a)! - order.get(b)!,
      )
      .flatMap((rule) => rule.declarations)
    return declarations.sort((a, b) => +a.important - +b.important)
  }
}

export function valueIn(style: Style, property: string): string | undefined {
  return style.findLast((declaration) => declaration.property === property)?.value
}

export function variablesOf(style: Style, sheet: Sheet): Variables {
  return (name) => valueIn(style, name) ?? sheet.variables.get(name)
}

/** A declared value with its variables filled in, or `null` if it leaves the property to the page. */
export function ownValue(value: string | undefined, variables: Variables): string | null {
  return value && !/^(inherit|initial|unset|revert)/i.test(value) ? substitute(value, variables) : null
}

/** Replaces each `var()` by its value or its fallback. One that has neither stays, as do those in `kept`. */
export function substitute(
  value: string,
  variables: Variables,
  kept: ReadonlySet<string> = new Set(),
): string {
  let budget = MOST_SUBSTITUTIONS
  const expand = (nodes: Node[], open: string[]): string =>
    parse.stringify(nodes, (node) => {
      if (node.type !== "function" || node.value.toLowerCase() !== "var") return
      const [{ value: name = "" } = {}, comma, ...fallback] = node.nodes
      if (kept.has(name) || open.includes(name) || open.length > 32 || budget-- < 0) return
      const known = variables(name)
      if (known !== undefined && known !== "initial") return expand(parse(known).nodes, [...open, name])
      return comma && expand(fallback, open)
    })
  return /var\(/i.test(value) ? expand(parse(value).nodes, []) : value
}
