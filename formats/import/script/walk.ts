import type { Function as FunctionNode, Node, Program } from "@babel/types"
import { readClipHeading, SETUP, WAY_BACK } from "../../export/conventions.ts"
import { placeInside, type Handlers } from "./callbacks.ts"
import type { Place } from "./place.ts"
import { childrenOf, spellingOf } from "./syntax.ts"
import { EACH_ITEM, isCertain, lineOf, Opaque, PerItem } from "./values/known.ts"
import { bind, childScope, declare, valueOf, type Scope } from "./values/scope.ts"
import { placeOnWay } from "./ways.ts"

/** Whether `node` is a function that an effect or a gesture returns, which undoes what that began. */
function isCleanUp(node: Node, { group, ancestors }: Place): boolean {
  const isGesture = /^(hover|press|inView)$/.test(group.event?.type ?? "")
  return isGesture && "params" in node && ancestors.at(-1)?.type === "ReturnStatement"
}

/** Whether a condition only makes sure that an element or a library is there. */
function isGuard(test: Node, scope: Scope): boolean {
  if (test.type === "LogicalExpression") return isGuard(test.left, scope) && isGuard(test.right, scope)
  if (test.type === "UnaryExpression") return test.operator === "typeof"
  if (test.type === "BinaryExpression") return isGuard(test.left, scope)
  const value = valueOf(test, scope)
  const path = `${spellingOf(test)} ${value instanceof Opaque ? value.path : ""}`
  return /\.(current|value|length)\b|querySelector|getElement|\[each]|\b(el|element|node)\b/.test(path)
}

/** The branches of a condition, the first first. */
function branchesOf(node: Node): { test: Node; branches: (Node | null | undefined)[] } | undefined {
  if (node.type === "IfStatement" || node.type === "ConditionalExpression")
    return { test: node.test, branches: [node.consequent, node.alternate] }
  if (node.type === "LogicalExpression" && node.operator === "&&")
    return { test: node.left, branches: [node.right] }
  return node.type === "SwitchStatement" ? { test: node.discriminant, branches: node.cases } : undefined
}

/** The place of a child of `node`, or none if it lies on a branch that is known not to be taken. */
function placeOfChild(child: Node, node: Node, place: Place): Place | undefined {
  const { test, branches = [] } = branchesOf(node) ?? {}
  const side = branches.indexOf(child)
  if (!test || side < 0) return place
  const value = valueOf(test, place.scope)
  if (isCertain(value) && node.type !== "SwitchStatement") return side === (value ? 0 : 1) ? place : undefined
  if (place.group.heading) return place
  if (branches.filter(Boolean).length > 1) return placeOnWay(place, side, lineOf(node))
  if (isGuard(test, place.scope)) return place
  const message = "This plays only under a condition in the code, and the clip does not wait for that"
  return { ...place, doubts: [...place.doubts, { line: lineOf(node), message }] }
}

/** The place inside a loop, whose variable stands for each item or each index. */
function placeInLoop(node: Node, place: Place): Place {
  const scope = childScope(place.scope)
  if (node.type === "ForOfStatement" && node.left.type === "VariableDeclaration") {
    const item = new Opaque(EACH_ITEM, node, undefined, [valueOf(node.right, place.scope)])
    bind(node.left.declarations[0].id, () => item, scope)
    return { ...place, scope }
  }
  const isCounted =
    node.type === "ForStatement" && node.update?.type === "UpdateExpression" && node.update.operator === "++"
  const [counter] = isCounted && node.init?.type === "VariableDeclaration" ? node.init.declarations : []
  if (counter?.init && valueOf(counter.init, scope) === 0) {
    bind(counter.id, () => new PerItem(), scope)
    return { ...place, scope }
  }
  const message = "This loop is not followed, so what it starts plays once"
  return { ...place, doubts: [...place.doubts, { line: lineOf(node), message }] }
}

function placeOf(node: Node, outer: Place, handlers: Handlers): Place {
  const heading = node.leadingComments?.map(({ value }) => readClipHeading(value)).findLast(Boolean)
  const place = heading ? { ...outer, group: { heading } } : outer
  if ("params" in node && "body" in node && node.body)
    return placeInside(node as FunctionNode, place, handlers)
  if (node.type === "BlockStatement") return { ...place, scope: declare(node.body, childScope(place.scope)) }
  if (node.type === "VariableDeclarator" && node.id.type === "Identifier")
    return { ...place, variable: node.id.name }
  return /^(For\w*|(Do)?While)Statement$/.test(node.type) ? placeInLoop(node, place) : place
}

/** Visits every node after its children, except in a branch that is known not to be taken. */
export function walk(
  program: Program,
  scope: Scope,
  handlers: Handlers,
  visit: (node: Node, place: Place) => void,
): void {
  const step = (node: Node, outer: Place): void => {
    if (node.leadingComments?.some(({ value }) => [WAY_BACK, SETUP].includes(value.trim()))) return
    if (isCleanUp(node, outer)) return
    const place = placeOf(node, outer, handlers)
    place.ancestors.push(node)
    for (const child of childrenOf(node)) {
      const inner = placeOfChild(child, node, place)
      if (inner) step(child, inner)
    }
    place.ancestors.pop()
    visit(node, place)
  }
  step(program, { scope, group: {}, doubts: [], ancestors: [] })
}
