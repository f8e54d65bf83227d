import type { CallExpression, Function as FunctionNode, Node, Program } from "@babel/types"
import { readClipHeading, WAY_BACK, type ClipHeading } from "../../export/conventions.ts"
import { evaluate } from "./evaluate.ts"
import { createFields, EACH_ITEM, Opaque, PerItem, type Known } from "./known.ts"
import { bind, childScope, declare, enter, type Scope } from "./scope.ts"

/** Where in a script something stands. */
export interface Place {
  scope: Scope
  /** The function around it. What one function starts becomes one clip. */
  group: { name?: string; heading?: ClipHeading; event?: { type: string; target: Known; isUndone?: boolean } }
  /** The name of the variable that it is given to. */
  variable?: string
  /** The nodes around it, outermost first. */
  ancestors: Node[]
  /** It is in the callback of a `map` or `forEach`. */
  isRepeated?: boolean
}

/** Motion's functions that call back with an element when something happens to it. */
const gestureOf = (callee: Known): string | undefined =>
  callee instanceof Opaque ? /^(?:[mM]otion\.)?(hover|press|inView)$/.exec(callee.path)?.[1] : undefined

const returnsFunction = ({ body }: FunctionNode): boolean =>
  body.type === "BlockStatement" && body.body.some((node) => node.type === "ReturnStatement" && node.argument)

/** Whether `node` is the function that a gesture's callback returns, which undoes what that began. */
function isCleanUp(node: Node, { group, ancestors }: Place): boolean {
  const isGesture = /^(hover|press|inView)$/.test(group.event?.type ?? "")
  return isGesture && "params" in node && ancestors.at(-1)?.type === "ReturnStatement"
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string"

function childrenOf(node: Node): Node[] {
  return Object.entries(node).flatMap(([key, value]) =>
    key.endsWith("Comments") ? [] : [value].flat().filter(isNode),
  )
}

/** Variables that change after they are declared. Their first value says nothing. */
function findReassigned(program: Program): Set<string> {
  const names = new Set<string>()
  for (const pending: Node[] = [program]; pending.length;) {
    const node = pending.pop()!
    const target =
      node.type === "AssignmentExpression"
        ? node.left
        : node.type === "UpdateExpression"
          ? node.argument
          : undefined
    if (target?.type === "Identifier") names.add(target.name)
    for (const child of childrenOf(node)) pending.push(child)
  }
  return names
}

function placeInside(node: FunctionNode, place: Place): Place {
  const parent = place.ancestors.at(-1)
  const call =
    parent?.type === "CallExpression" || parent?.type === "OptionalCallExpression"
      ? (parent as CallExpression)
      : undefined
  const method =
    call && "property" in call.callee ? (call.callee.property as { name?: string }).name : undefined
  const receiver = call && "object" in call.callee ? evaluate(call.callee.object, place.scope) : undefined
  if (method === "map" || method === "forEach") {
    const item = new Opaque(EACH_ITEM, node, undefined, [receiver])
    const list = createFields({ length: new PerItem().values.length })
    return { ...place, isRepeated: true, scope: enter(node, place.scope, [item, new PerItem(), list]) }
  }
  const gesture = call && gestureOf(evaluate(call.callee, place.scope))
  if (gesture && call.arguments[1] === node) {
    const target = evaluate(call.arguments[0], place.scope)
    const item = new Opaque(EACH_ITEM, node, undefined, [target])
    const group = { name: gesture, event: { type: gesture, target, isUndone: returnsFunction(node) } }
    return { ...place, group, variable: undefined, scope: enter(node, place.scope, [item]) }
  }
  const type = method === "addEventListener" && evaluate(call!.arguments[0], place.scope)
  const name = ("id" in node ? node.id?.name : undefined) ?? (call ? undefined : place.variable)
  const event = typeof type === "string" ? { type, target: receiver } : undefined
  // A callback without a name of its own, such as an effect's, belongs to what is around it.
  const group = name || event ? { name, event, heading: place.group.heading } : place.group
  return { ...place, group, variable: undefined, scope: enter(node, place.scope) }
}

/** Visits every node after its children, except in a branch that is known not to be taken. */
export function walk(program: Program, visit: (node: Node, place: Place) => void): void {
  const shared = { steps: 0, depth: 0, reassigned: findReassigned(program) }
  const step = (node: Node, outer: Place): void => {
    if (node.leadingComments?.some(({ value }) => value.trim() === WAY_BACK)) return
    if (isCleanUp(node, outer)) return
    let place = outer
    const heading = node.leadingComments?.map(({ value }) => readClipHeading(value)).findLast(Boolean)
    if (heading) place = { ...place, group: { heading } }
    if ("params" in node && "body" in node && node.body) place = placeInside(node as FunctionNode, place)
    if (node.type === "Program" || node.type === "BlockStatement")
      place = { ...place, scope: declare(node.body, childScope(place.scope)) }
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier")
      place = { ...place, variable: node.id.name }
    if (node.type === "ForOfStatement" && node.left.type === "VariableDeclaration") {
      const item = new Opaque(EACH_ITEM, node, undefined, [evaluate(node.right, place.scope)])
      place = { ...place, scope: childScope(place.scope) }
      bind(node.left.declarations[0].id, () => item, place.scope)
    }
    if (
      node.type === "ForStatement" &&
      node.init?.type === "VariableDeclaration" &&
      node.update?.type === "UpdateExpression"
    ) {
      const [{ id, init }] = node.init.declarations
      place = { ...place, scope: childScope(place.scope) }
      if (
        id.type === "Identifier" &&
        init &&
        evaluate(init, place.scope) === 0 &&
        node.update.operator === "++"
      )
        place.scope.bindings.set(id.name, () => new PerItem())
    }
    const test = node.type === "IfStatement" ? evaluate(node.test, place.scope) : undefined
    const skipped =
      node.type === "IfStatement" && typeof test === "boolean" && (test ? node.alternate : node.consequent)
    place.ancestors.push(node)
    for (const child of childrenOf(node)) if (child !== skipped) step(child, place)
    place.ancestors.pop()
    visit(node, place)
  }
  step(program, { scope: { bindings: new Map(), values: new Map(), shared }, group: {}, ancestors: [] })
}
