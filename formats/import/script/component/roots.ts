import type { Node, Program } from "@babel/types"
import { nodesIn } from "../syntax.ts"
import { defaultsOfProps } from "../values/functions.ts"
import { tagOf } from "../values/jsx.ts"
import { Choice, Closure, createFields, isFields, Markup, type Fields, type Known } from "../values/known.ts"
import { valueOf, type Scope } from "../values/scope.ts"
import { resultOf } from "../values/statements.ts"

const entriesOf = (value: Known): [string, Known][] => (isFields(value) ? Object.entries(value) : [])

/** Lets the template of a Vue component reach what its options declare. */
function declareVueOptions({ props, data, computed, methods, setup }: Fields, { shared }: Scope): void {
  const defaults = defaultsOfProps(props)
  const declare = (entries: [string, Known][]): void => {
    for (const [name, value] of entries) shared.members.set(name, () => value)
  }
  declare([...defaults, ...entriesOf(methods)])
  for (const [name, getter] of entriesOf(computed)) {
    let value: Known
    if (getter instanceof Closure) shared.members.set(name, () => (value ??= resultOf(getter, [])))
  }
  for (const make of [data, setup]) {
    if (make instanceof Closure)
      declare(entriesOf(resultOf(make, [createFields(Object.fromEntries(defaults))])))
  }
}

/** Declares the props and options of a Vue component, if the program is the script of one. */
export function declareMembers(program: Program, scope: Scope): void {
  for (const statement of program.body) {
    const exported = statement.type === "ExportDefaultDeclaration" && valueOf(statement.declaration, scope)
    if (isFields(exported)) declareVueOptions(exported, scope)
    const calls =
      statement.type === "VariableDeclaration"
        ? statement.declarations.map(({ init }) => init)
        : [statement.type === "ExpressionStatement" ? statement.expression : undefined]
    for (const call of calls) {
      const callee =
        call?.type === "CallExpression" && call.callee.type === "Identifier" ? call.callee.name : ""
      if (call && /^(defineProps|withDefaults)$/.test(callee)) valueOf(call, scope)
    }
  }
}

function isView(value: Known): boolean {
  if (value instanceof Choice) return value.options.some(isView)
  return Array.isArray(value) ? value.some(isView) : value instanceof Markup
}

/** The expressions of a top-level statement that may be components or markup, each with its name. */
function candidatesOf(statement: Node): [name: string | undefined, node: Node][] {
  const node = "declaration" in statement && statement.declaration ? statement.declaration : statement
  if (node.type === "VariableDeclaration")
    return node.declarations.flatMap(({ id, init }) =>
      init && id.type === "Identifier" && /^[A-Z]/.test(id.name) ? [[id.name, init]] : [],
    )
  if (node.type === "FunctionDeclaration")
    return node !== statement || /^[A-Z]/.test(node.id?.name ?? "") ? [[node.id?.name, node]] : []
  if (node.type === "ReturnStatement" && node.argument) return [[undefined, node.argument]]
  // As in `root.render(<App />)`.
  if (node.type === "ExpressionStatement")
    return [
      [
        undefined,
        (node.expression.type === "CallExpression" && node.expression.arguments[0]) || node.expression,
      ],
    ]
  return /FunctionExpression$/.test(node.type) ? [[undefined, node]] : []
}

/** What the program shows: its loose markup, and those of its components that none of the others uses. */
export function findRoots(program: Program, scope: Scope): Known[] {
  const used = new Set(
    [...nodesIn(program)].flatMap((node) => (node.type === "JSXElement" ? tagOf(node) : [])),
  )
  if (!used.size) return []
  return program.body
    .flatMap(candidatesOf)
    .filter(([name]) => !used.has(name ?? ""))
    .map(([, node]) => valueOf(node, scope))
    .map((value) => (value instanceof Closure ? resultOf(value, [createFields()]) : value))
    .filter(isView)
}
