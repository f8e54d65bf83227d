// When a function runs, judged by where it stands: at once, on an event, for each item, or at some later time.
import type { CallExpression, Function as FunctionNode, Node, Program } from "@babel/types"
import type { Group, Handled, Place } from "./place.ts"
import { nodesIn, spellingOf } from "./syntax.ts"
import { createFields, EACH_ITEM, lineOf, Opaque } from "./values/known.ts"
import { eachItemArguments } from "./values/methods.ts"
import { enter, valueOf, type Scope } from "./values/scope.ts"

/** The events that functions handle, by the function's node or by its name. */
export type Handlers = Map<Node | string, Handled>

/** Functions that call back at once, or as soon as the page or the component is there. */
const CALLS_AT_ONCE =
  /^(use\w*Effect|useGSAP|useMemo|onMount(ed)?|\$effect|nextTick|tick|context|add|ready|\$|jQuery|requestAnimationFrame|)$/

/** Functions that return the function that they are given, so that it keeps its variable's name. */
const WRAPS = /^(useCallback|contextSafe|forwardRef|memo)$/

/** Methods by which a framework starts a component. */
const LIFECYCLE = /^(mounted|setup|componentDidMount|ngOnInit|ngAfterViewInit|connectedCallback|constructor)$/

const isCall = (node?: Node): node is CallExpression =>
  node?.type === "CallExpression" || node?.type === "OptionalCallExpression" || node?.type === "NewExpression"

/** The last name in what a call calls. */
function calledName({ callee }: CallExpression): string {
  const last = "property" in callee ? callee.property : callee
  return last.type === "Identifier" ? last.name : ""
}

function listenerOf(call: CallExpression, scope: Scope): Handled | undefined {
  if (!/^(addEventListener|on)$/.test(calledName(call)) || !call.arguments[0]) return
  const type = valueOf(call.arguments[0], scope)
  const target = "object" in call.callee ? valueOf(call.callee.object, scope) : undefined
  return typeof type === "string" ? { type, target } : undefined
}

/** Adds the functions that are handed to `addEventListener` by name. Their bodies may stand before that call. */
export function findNamedListeners(program: Program, scope: Scope, handlers: Handlers): void {
  for (const node of nodesIn(program)) {
    const listener = isCall(node) && node.arguments[1]?.type === "Identifier" && node.arguments[1].name
    const handled = listener && listenerOf(node, scope)
    if (handled) handlers.set(listener, handled)
  }
}

/** The name of a function: its own, its method's, or that of the field or variable that it is given to. */
function nameOf(node: FunctionNode, { ancestors, variable }: Place): string | undefined {
  const parent = ancestors.at(-1)
  if ("id" in node && node.id) return node.id.name
  if ("key" in node) return spellingOf(node.key)
  if (parent && "key" in parent) return spellingOf(parent.key)
  if (parent?.type === "AssignmentExpression") return spellingOf(parent.left)?.split(".").at(-1)
  return parent?.type === "VariableDeclarator" || (isCall(parent) && WRAPS.test(calledName(parent)))
    ? variable
    : undefined
}

const returnsFunction = ({ body }: FunctionNode): boolean =>
  body.type === "BlockStatement" && body.body.some((node) => node.type === "ReturnStatement" && node.argument)

/** The place inside the callback of one of Motion's `hover`, `press` and `inView`, if `node` is one. */
function placeInGesture(node: FunctionNode, call: CallExpression, place: Place): Place | undefined {
  const callee = valueOf(call.callee, place.scope)
  const [, type] =
    (callee instanceof Opaque && /^(?:[mM]otion\.)?(hover|press|inView)$/.exec(callee.path)) || []
  if (!type || call.arguments[1] !== node) return
  const target = valueOf(call.arguments[0], place.scope)
  const group = { name: type, event: { type, target, isUndone: returnsFunction(node) } }
  return {
    ...place,
    group,
    scope: enter(node, place.scope, [new Opaque(EACH_ITEM, node, undefined, [target])]),
  }
}

/** The event of `element.onclick = () => …`. */
function assignedEvent({ ancestors, scope }: Place): Handled | undefined {
  const parent = ancestors.at(-1)
  if (parent?.type !== "AssignmentExpression" || parent.left.type !== "MemberExpression") return
  const [, type] = /^on([a-z]+)$/.exec(spellingOf(parent.left.property) ?? "") ?? []
  return type ? { type, target: valueOf(parent.left.object, scope) } : undefined
}

function placeOfLater(name: string, node: Node, place: Place): Place {
  const message = `A clip cannot wait for ${name}, so what it starts is a manual clip`
  return {
    ...place,
    group: { name, waits: true },
    doubts: [...place.doubts, { line: lineOf(node), message }],
  }
}

/** The place inside a function. */
export function placeInside(node: FunctionNode, outer: Place, handlers: Handlers): Place {
  const parent = outer.ancestors.at(-1)
  const call = isCall(parent) && parent.callee !== node ? parent : undefined
  const caller = call ? calledName(call) : ""
  if (call && /^(map|forEach|each)$/.test(caller) && "object" in call.callee) {
    const items = eachItemArguments(valueOf(call.callee.object, outer.scope), node)
    return { ...outer, scope: enter(node, outer.scope, items) }
  }
  const place = { ...outer, variable: undefined, scope: enter(node, outer.scope) }
  const inGesture = call && placeInGesture(node, call, { ...outer, variable: undefined })
  if (inGesture) return inGesture

  const name = nameOf(node, outer)
  const { heading } = outer.group
  const event =
    handlers.get(node) ??
    handlers.get(name ?? "") ??
    (call && listenerOf(call, outer.scope)) ??
    assignedEvent(outer)
  const isOwnName = name && !/^on[a-z]+$/.test(name)
  if (event) {
    const target = new Opaque(EACH_ITEM, node, undefined, [event.target])
    const scope = enter(node, outer.scope, [createFields({ target, currentTarget: target })])
    return { ...place, scope, doubts: [], group: { name: isOwnName ? name : undefined, event, heading } }
  }
  if (heading) return name ? { ...place, group: { name, heading } } : place
  if (name && /^on[A-Z]|^(complete|begin|update)$/.test(name) && parent?.type !== "VariableDeclarator")
    return placeOfLater(name, node, place)
  if (name) {
    const group: Group = { name, isFunction: !/^[A-Z]|^use[A-Z]/.test(name) && !LIFECYCLE.test(name) }
    return { ...place, doubts: [], group }
  }
  // A callback without a name of its own, such as an effect's, belongs to what is around it.
  const isPageReady = caller === "then" && /fonts\.ready/.test((call && spellingOf(call.callee)) ?? "")
  return CALLS_AT_ONCE.test(caller) || WRAPS.test(caller) || isPageReady
    ? place
    : placeOfLater(`${caller}()`, node, place)
}
