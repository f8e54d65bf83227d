// Folds the constants of a script. It follows literals, names and arithmetic, and never runs anything.
import type { CallExpression, Node, ObjectExpression, Program, TemplateLiteral } from "@babel/types"
import { InputError } from "../../../document/input-error.ts"
import { findReassigned } from "../syntax.ts"
import { callFunction } from "./functions.ts"
import { evaluateJsx } from "./jsx.ts"
import {
  changing,
  Closure,
  createFields,
  fieldLines,
  initialOf,
  isCertain,
  isFields,
  isValue,
  lineOf,
  Opaque,
  type Known,
} from "./known.ts"
import { CONSTANTS, memberOf } from "./members.ts"
import { callMethod } from "./methods.ts"
import { applyBinary, applyLogical, applyUnary, choose, concatenate, operate } from "./operators.ts"
import { declare, lookUp, type Scope } from "./scope.ts"
import { resultOf } from "./statements.ts"

/** Constants that build on one another can double in size with every line. */
const MOST_STEPS = 3_000_000
const MOST_DEPTH = 200

const unknown = (node: Node): Opaque => new Opaque("", node)

function evaluateList(nodes: (Node | null)[], scope: Scope): Known[] {
  return nodes.flatMap((node) => {
    if (node?.type !== "SpreadElement") return [node && evaluate(node, scope)]
    const spread = evaluate(node.argument, scope)
    const items = typeof spread === "string" ? [...spread] : spread
    scope.shared.steps += Array.isArray(items) ? items.length : 0
    return Array.isArray(items) ? items : [spread]
  })
}

function evaluateMethodCall({ callee }: CallExpression, args: Known[], scope: Scope): Known {
  const isMember = callee.type === "MemberExpression" || callee.type === "OptionalMemberExpression"
  if (!isMember || callee.computed || callee.property.type !== "Identifier") return
  const receiver = evaluate(callee.object, scope)
  const { name } = callee.property
  const result = callMethod(receiver, name, args, callee)
  scope.shared.steps += Array.isArray(result) ? result.length : 0
  if (result !== undefined || isCertain(receiver)) return result
  const atFirst = callMethod(initialOf(receiver), name, args, callee)
  return atFirst === undefined ? undefined : changing(atFirst, callee)
}

function evaluateCall(node: CallExpression, scope: Scope): Known {
  const callee = evaluate(node.callee, scope)
  const args = evaluateList(node.arguments, scope)
  if (callee instanceof Closure) return resultOf(callee, args) ?? unknown(node)
  const known = evaluateMethodCall(node, args, scope)
  if (known !== undefined || !(callee instanceof Opaque)) return known ?? unknown(node)
  return callFunction(callee, args, node, scope) ?? new Opaque(callee.path, node, callee, args)
}

function evaluateObject(node: ObjectExpression, scope: Scope): Known {
  let fields = createFields()
  // A spread or a key that is not known stays in sight as a field, so that it is reported.
  const set = (key: Known, value: Known, property: Node): void => {
    const name = isValue(key) ? `${key}` : "…"
    fields[name] = isValue(key) || !isCertain(value) ? value : unknown(property)
    fieldLines.get(fields)?.set(name, lineOf(property))
  }
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const given = evaluate(property.argument, scope)
      // What a parameter would add is the caller's, and there is none.
      const isUnpassed =
        given instanceof Opaque && given.node.type === "Identifier" && lookUp(scope, given.path)
      const spread = given instanceof Opaque && given.isBox ? initialOf(given) : given
      if (isFields(spread)) fields = createFields(fields, spread)
      else if (spread && !isUnpassed) set(undefined, spread, property)
    } else {
      const { key, computed } = property
      const value = evaluate(property.type === "ObjectMethod" ? property : property.value, scope)
      set(key.type === "Identifier" && !computed ? key.name : evaluate(key, scope), value, property)
    }
  }
  return fields
}

function evaluateTemplate(node: TemplateLiteral, scope: Scope): Known {
  const parts = node.quasis.flatMap(({ value }, index) =>
    node.expressions[index] ? [value.cooked, evaluate(node.expressions[index], scope)] : [value.cooked],
  )
  const text = operate(parts, concatenate, node)
  if (!(text instanceof Opaque) || text.initial) return text
  // In a list of classes, the words that stand apart from an unknown part still hold.
  const GAP = "\0"
  const words = parts.map(initialOf).map((part) => (isValue(part) ? part : part === false ? "" : GAP))
  text.words = words
    .join("")
    .split(/\s+/)
    .filter((word) => !word.includes(GAP))
    .join(" ")
  return text
}

function evaluateName(name: string, node: Node, scope: Scope): Known {
  const binding = lookUp(scope, name) ?? scope.shared.members.get(name)
  if (binding) return binding()
  return CONSTANTS.has(name) ? CONSTANTS.get(name) : new Opaque(name, node)
}

function fold(node: Node, scope: Scope): Known {
  const of = (child: Node): Known => evaluate(child, scope)
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value
    case "NullLiteral":
      return null
    case "TemplateLiteral":
      return evaluateTemplate(node, scope)
    case "TaggedTemplateExpression": {
      const tag = of(node.tag)
      return tag instanceof Opaque ? new Opaque(tag.path, node, tag) : unknown(node)
    }
    case "Identifier":
      return evaluateName(node.name, node, scope)
    case "ThisExpression":
      return new Opaque("this", node)
    case "ArrayExpression":
      return evaluateList(node.elements, scope)
    case "ObjectExpression":
      return evaluateObject(node, scope)
    case "JSXElement":
    case "JSXFragment":
      return evaluateJsx(node, scope)
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const key = node.computed ? of(node.property) : (node.property as { name?: string }).name
      const own = node.object.type === "ThisExpression" && scope.shared.members.get(String(key))
      return own ? own() : memberOf(of(node.object), key, node)
    }
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
      return evaluateCall(node as CallExpression, scope)
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "ObjectMethod":
      return new Closure(node, scope)
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "JSXExpressionContainer":
      return of(node.expression)
    case "AwaitExpression":
      return of(node.argument)
    case "AssignmentExpression":
      return of(node.right)
    case "UnaryExpression":
      return operate([of(node.argument)], ([value]) => applyUnary(node.operator, value), node)
    case "BinaryExpression":
      return operate([of(node.left), of(node.right)], ([a, b]) => applyBinary(node.operator, a, b), node)
    case "ConditionalExpression":
      return choose(
        of(node.test),
        () => of(node.consequent),
        () => of(node.alternate),
      )
    case "LogicalExpression":
      return applyLogical(node.operator, of(node.left), () => of(node.right))
    default:
      return unknown(node)
  }
}

function evaluate(node: Node, scope: Scope): Known {
  const { values, shared } = scope
  if (values.has(node)) return values.get(node)
  if (++shared.steps > MOST_STEPS)
    throw new InputError("The code's constants are too large to work out", { line: lineOf(node) })
  // While it is being worked out it is unknown, which ends a constant that refers to itself.
  values.set(node, unknown(node))
  if (shared.depth < MOST_DEPTH) {
    shared.depth++
    values.set(node, fold(node, scope))
    shared.depth--
  }
  return values.get(node)
}

/** The outermost scope of a program, from which everything in it can be worked out. */
export function programScope(program: Program, { unrollsLists = false } = {}): Scope {
  const reassigned = findReassigned(program)
  const shared = { evaluate, steps: 0, depth: 0, reassigned, members: new Map(), unrollsLists }
  return declare(program.body, { bindings: new Map(), values: new Map(), shared })
}
