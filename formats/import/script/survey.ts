// A first pass over a script, for what is data and not a call: CSS, a document of ours, guides, variants and JSX.
import type { Node, Program } from "@babel/types"
import { isGuideList } from "./animation-wrap.ts"
import type { Place } from "./place.ts"
import { tailwindStyles, templateStyles, type Styles } from "./styles.ts"
import { spellingOf } from "./syntax.ts"
import { programScope } from "./values/evaluate.ts"
import { Closure, isFields, lineOf, Markup, Opaque, type Fields, type Known } from "./values/known.ts"
import { valueOf } from "./values/scope.ts"
import { walk } from "./walk.ts"

export interface Survey {
  styles: Styles[]
  /** A Keyspring document that the code holds, as our own modules do. */
  embedded?: { value: Fields; line?: number }
  /** The selectors that the code gives that document's layers. */
  targets?: Fields
  guides: Map<Known[][], { name: string; line?: number }>
  /** Objects that look like Motion's variants, by their variable. */
  variants: Map<string, Fields>
  /** Each piece of JSX that is not inside another. */
  markup: Markup[]
}

/** Names that people give their variants. */
const LABELS = /^(initial|hidden|visible|animate|enter|exit|open|closed?|show|hover|rest)$/

function isVariants(name: string, value: Fields): boolean {
  const labels = Object.keys(value)
  const areTargets = Object.values(value).every((target) => isFields(target) || target instanceof Closure)
  return (
    areTargets &&
    labels.length > 1 &&
    (/variant/i.test(name) || labels.filter((label) => LABELS.test(label)).length > 1)
  )
}

function surveyObject(node: Node, { scope, ancestors, variable = "" }: Place, survey: Survey): void {
  const value = valueOf(node, scope)
  if (!isFields(value)) return
  if ("version" in value && Array.isArray(value.clips)) survey.embedded ??= { value, line: lineOf(node) }
  survey.styles.push(...tailwindStyles(value))
  const isDeclared = ancestors.findLast(({ type }) => !type.startsWith("TS"))?.type === "VariableDeclarator"
  if (isDeclared && isVariants(variable, value)) survey.variants.set(variable, value)
}

function surveyNode(node: Node, place: Place, survey: Survey): void {
  const { scope, ancestors } = place
  const parent = ancestors.at(-1)
  if (node.type === "TemplateLiteral") {
    survey.styles.push(...templateStyles(node, place))
  } else if (node.type === "ObjectExpression") {
    surveyObject(node, place, survey)
  } else if (node.type === "ArrayExpression") {
    const rows = valueOf(node, scope)
    const name = (parent?.type === "ObjectProperty" && spellingOf(parent.key)) || (place.variable ?? "enter")
    if (isGuideList(rows)) survey.guides.set(rows, { name, line: lineOf(node) })
  } else if (node.type === "CallExpression") {
    const call = valueOf(node, scope)
    const args = call instanceof Opaque && /^(attach|play|useClip)$/.test(call.name) ? call.args : undefined
    survey.targets ??= args
      ?.filter(isFields)
      .map(({ targets }) => targets)
      .find(isFields)
  } else if (node.type === "JSXElement" && parent?.type !== "JSXElement") {
    const markup = valueOf(node, scope)
    if (markup instanceof Markup) survey.markup.unshift(markup)
  }
}

export function surveyScript(program: Program): Survey {
  const survey: Survey = { styles: [], guides: new Map(), variants: new Map(), markup: [] }
  walk(program, programScope(program), new Map(), (node, place) => surveyNode(node, place, survey))
  return survey
}
