// CSS that stands in a script: in a template string, or in the `theme` of a Tailwind 3 configuration.
import type { Node, TemplateLiteral } from "@babel/types"
import { toCssName } from "keyspring/studio"
import { containedCss, cssIdentifier } from "../../css-text.ts"
import {
  Closure,
  createFields,
  initialOf,
  fieldLines,
  isFields,
  isValue,
  lineOf,
  Opaque,
  type Fields,
  type Known,
} from "./values/known.ts"
import { valueOf, type Scope } from "./values/scope.ts"
import { tagOf } from "./values/jsx.ts"
import { resultOf } from "./values/statements.ts"
import type { Place } from "./place.ts"

/** Some rules, and the line on which they start. */
export interface Styles {
  text: string
  line?: number
  /** They only say how something looks, so they are of no use without markup. */
  isLook?: boolean
}

/** Stands for an interpolation that is not known, so that it is reported as a variable without a value. */
const COMPUTED = "var(--computed)"

function interpolate(node: Node, scope: Scope): string {
  const given = valueOf(node, scope)
  // styled-components calls a function with the element's props.
  const value = initialOf(given instanceof Closure ? resultOf(given, [createFields()]) : given)
  const name = value instanceof Opaque && value.node.type === "TaggedTemplateExpression" && value.variable
  const breaks = "\n".repeat((node.loc?.end.line ?? 0) - (node.loc?.start.line ?? 0))
  return (isValue(value) ? value : name ? cssIdentifier(name) : COMPUTED) + breaks
}

/** The rules of a template: one that holds `@keyframes`, is in a `<style>`, or is of styled-components or Emotion. */
export function templateStyles(
  node: TemplateLiteral,
  { ancestors, scope, variable = "box" }: Place,
): Styles[] {
  const parent = ancestors.at(-1)
  const tag = parent?.type === "TaggedTemplateExpression" ? valueOf(parent.tag, scope) : undefined
  const path = tag instanceof Opaque ? tag.path : ""
  const isKeyframes = /(^|\.)keyframes$/.test(path)
  const holds = (pattern: RegExp): boolean => node.quasis.some(({ value }) => pattern.test(value.raw))
  const isRule = /^(styled|css)\b/.test(path)
  const holdsKeyframes = holds(/@keyframes\s+([\w-]+\s*\{|[\w-]*$)/)
  const around = ancestors.at(-2)
  const isSheet = around?.type === "JSXElement" && tagOf(around) === "style"
  if (!isKeyframes && !isRule && !isSheet && !holdsKeyframes) return []
  const body = node.quasis
    .map(
      ({ value }, index) =>
        (index ? interpolate(node.expressions[index - 1], scope) : "") + (value.cooked ?? ""),
    )
    .join("")
  const head = isKeyframes ? "@keyframes " : isRule && "."
  const text = head ? `${head}${cssIdentifier(variable)} {${body}}` : body
  return [
    { text, line: lineOf(node), isLook: !isKeyframes && !holdsKeyframes && !holds(/animation|transition/) },
  ]
}

const entriesOf = (value: Known): [string, Known][] => (isFields(value) ? Object.entries(value) : [])

function declarationsOf(fields: Known): string {
  return entriesOf(fields)
    .map(([name, value]) => {
      const text = isValue(value) && containedCss(`${value}`)
      return `${cssIdentifier(toCssName(name))}: ${text || COMPUTED}`
    })
    .join("; ")
}

/** The rules that Tailwind makes of a theme's `keyframes` and `animation`. */
export function tailwindStyles(theme: Known): Styles[] {
  if (!isFields(theme) || !isFields(theme.keyframes)) return []
  const lineIn = (fields: Known, name: string): number | undefined =>
    fieldLines.get(fields as Fields)?.get(name)
  const keyframes = entriesOf(theme.keyframes).flatMap(([name, frames]) => {
    const blocks = entriesOf(frames).filter(
      ([offsets, frame]) => isFields(frame) && /^(from|to|[\d.]+%|[, ])+$/.test(offsets),
    )
    const body = blocks.map(([offsets, frame]) => `${offsets} { ${declarationsOf(frame)} }`).join(" ")
    return body
      ? { text: `@keyframes ${cssIdentifier(name)} { ${body} }`, line: lineIn(theme.keyframes, name) }
      : []
  })
  const classes = entriesOf(keyframes.length ? theme.animation : undefined).map(([name, animation]) => ({
    text: `.${cssIdentifier(`animate-${name}`)} { ${declarationsOf(createFields({ animation }))} }`,
    line: lineIn(theme.animation, name),
  }))
  return [...keyframes, ...classes]
}

/** `all` as one sheet, each on its own line of the script. */
export function joinStyles(all: Styles[]): string {
  let reached = 1
  return all
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .map(({ text, line = reached }) => {
      const placed = `${"\n".repeat(Math.max(line - reached, 0))} ${text}`
      reached += placed.split("\n").length - 1
      return placed
    })
    .join("")
}
