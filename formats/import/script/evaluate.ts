// Folds the constants of a script. It follows literals, names and arithmetic, and never runs anything.
import type { CallExpression, NewExpression, Node, ObjectExpression } from "@babel/types"
import { InputError } from "../../document/input-error.ts"
import {
  Choice,
  Closure,
  createFields,
  EACH_ITEM,
  fieldLines,
  isFields,
  isValue,
  lineOf,
  Opaque,
  PerItem,
  type Known,
} from "./known.ts"
import { declare, enter, lookUp, type Scope } from "./scope.ts"

/** Constants that build on one another can double in size with every line. */
const MOST = { steps: 10_000_000, depth: 200, length: 100_000 }

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
  ["**", (a, b) => a ** b],
])

const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
])

const CONSTANTS = new Map<string, Known>([
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Math.PI", Math.PI],
])

const MATH = /^Math\.(abs|min|max|round|floor|ceil|sqrt|pow|exp|log|sinh?|cosh?)$/

const unknown = (node: Node): Opaque => new Opaque("", node)
const isCertain = (value: Known): boolean =>
  !(value instanceof Opaque || value instanceof Choice || value instanceof PerItem)

const isLiteral = (value: Known): boolean => value === null || typeof value !== "object"

function calculate(operands: Known[], operation: (...numbers: number[]) => number): Known {
  if (operands.every((operand) => typeof operand === "number")) return operation(...operands)
  if (!operands.every((operand) => typeof operand === "number" || operand instanceof PerItem)) return
  return new PerItem(
    [0, 1, 2].map((item) =>
      operation(...operands.map((operand) => (operand instanceof PerItem ? operand.values[item] : operand))),
    ),
  )
}

function concatenate(parts: Known[], node: Node): Known {
  const text = parts.every(isValue) ? parts.join("") : undefined
  return text !== undefined && text.length <= MOST.length ? text : unknown(node)
}

export function memberOf(object: Known, key: Known, node: Node): Known {
  if (isFields(object) && key instanceof Choice)
    return new Choice(key.options.map((option) => memberOf(object, option, node)))
  if (key instanceof PerItem && object instanceof Opaque)
    return new Opaque(EACH_ITEM, node, undefined, [object])
  if (!isValue(key)) return unknown(node)
  if (isFields(object)) return object[key]
  if (Array.isArray(object) && typeof key === "number") return object[key]
  if (Array.isArray(object) && key === "length") return object.length
  if (object === undefined) return
  if (!(object instanceof Opaque)) return unknown(node)
  // The version for reduced motion is not the animation itself.
  if (key === "matches" && /prefers-reduced-motion/.test(`${object.args?.[0] as string}`))
    return /no-preference/.test(`${object.args?.[0] as string}`)
  const path = `${object.path.slice(-200)}.${key}`
  return CONSTANTS.get(path) ?? new Opaque(path, node, object)
}

/** What a function returns, if it does no more than declare constants and return something. */
export function resultOf({ node, scope: outer }: Closure, args: Known[]): Known {
  const scope = enter(node, outer, args)
  if (node.body.type !== "BlockStatement") return evaluate(node.body, scope)
  const [last, ...before] = node.body.body.toReversed()
  const isSimple =
    last?.type === "ReturnStatement" && before.every(({ type }) => type === "VariableDeclaration")
  return isSimple && last.argument ? evaluate(last.argument, declare(before, scope)) : unknown(node)
}

function evaluateList(nodes: (Node | null)[], scope: Scope): Known[] {
  return nodes.flatMap((node) => {
    if (node?.type !== "SpreadElement") return [node && evaluate(node, scope)]
    const spread = evaluate(node.argument, scope)
    scope.shared.steps += Array.isArray(spread) ? spread.length : 0
    return Array.isArray(spread) ? spread : [spread]
  })
}

function evaluateCall(node: CallExpression | NewExpression, scope: Scope): Known {
  const callee = evaluate(node.callee, scope)
  const args = evaluateList(node.arguments, scope)
  if (callee instanceof Closure) return resultOf(callee, args)
  if (!(callee instanceof Opaque)) return unknown(node)
  if (callee.name === "useReducedMotion") return false
  if (/^(Object\.freeze|Array\.from)$/.test(callee.path) && args.length === 1) return args[0]
  if (callee.name === "useMemo" && args[0] instanceof Closure) return resultOf(args[0], [])
  const folded = MATH.test(callee.path)
    ? calculate(args.slice(0, 100), Math[callee.name as "max"])
    : undefined
  return folded ?? new Opaque(callee.path, node, callee, args)
}

function evaluateObject(node: ObjectExpression, scope: Scope): Known {
  let fields = createFields()
  for (const property of node.properties) {
    const isSpread = property.type === "SpreadElement"
    const value = evaluate(
      isSpread ? property.argument : property.type === "ObjectMethod" ? property : property.value,
      scope,
    )
    if (isSpread && (isFields(value) || !value))
      fields = createFields(fields, isFields(value) ? value : undefined)
    else {
      const key = isSpread
        ? undefined
        : property.key.type === "Identifier" && !property.computed
          ? property.key.name
          : evaluate(property.key, scope)
      // A spread or a key that is not known stays in sight as a field, so that it is reported.
      const name = isValue(key) ? `${key}` : "…"
      fields[name] = isValue(key) ? value : unknown(property)
      fieldLines.get(fields)?.set(name, lineOf(property))
    }
  }
  return fields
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
      return concatenate(
        node.quasis.flatMap(({ value }, index) => [
          value.cooked,
          node.expressions[index] ? of(node.expressions[index]) : "",
        ]),
        node,
      )
    case "Identifier": {
      const binding = lookUp(scope, node.name)
      return binding
        ? binding()
        : CONSTANTS.has(node.name)
          ? CONSTANTS.get(node.name)
          : new Opaque(node.name, node)
    }
    case "ThisExpression":
      return new Opaque("this", node)
    case "ArrayExpression":
      return evaluateList(node.elements, scope)
    case "ObjectExpression":
      return evaluateObject(node, scope)
    case "MemberExpression":
    case "OptionalMemberExpression":
      return memberOf(
        of(node.object),
        node.computed ? of(node.property) : (node.property as { name?: string }).name,
        node,
      )
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
      return evaluateCall(node as CallExpression, scope)
    case "ArrowFunctionExpression":
    case "FunctionExpression":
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
    case "UnaryExpression": {
      const value = of(node.argument)
      if (node.operator === "!" && isCertain(value)) return !value
      return (
        (/^[-+]$/.test(node.operator) ? calculate([0, value], OPERATORS.get(node.operator)!) : undefined) ??
        unknown(node)
      )
    }
    case "BinaryExpression": {
      const operands = [of(node.left), of(node.right)]
      // A loose comparison of unlike types would convert them first.
      const equality = typeof operands[0] === typeof operands[1] ? /^[=!]==?$/ : /^[=!]==$/
      if (equality.test(node.operator) && operands.every(isLiteral))
        return (operands[0] === operands[1]) === node.operator.startsWith("=")
      const [operation, comparison] = [OPERATORS.get(node.operator), COMPARISONS.get(node.operator)]
      if (comparison && operands.every((operand) => typeof operand === "number"))
        return comparison(operands[0], operands[1])
      return (
        (operation && calculate(operands, operation)) ??
        (node.operator === "+" ? concatenate(operands, node) : unknown(node))
      )
    }
    case "ConditionalExpression": {
      const test = of(node.test)
      return isCertain(test)
        ? of(test ? node.consequent : node.alternate)
        : new Choice([of(node.consequent), of(node.alternate)])
    }
    case "LogicalExpression": {
      const left = of(node.left)
      if (!isCertain(left)) return node.operator === "&&" ? new Choice([of(node.right)]) : left
      return (node.operator === "&&" ? !left : node.operator === "||" ? left : left != null)
        ? left
        : of(node.right)
    }
    default:
      return unknown(node)
  }
}

export function evaluate(node: Node, scope: Scope): Known {
  const { values, shared } = scope
  if (values.has(node)) return values.get(node)
  if (++shared.steps > MOST.steps)
    throw new InputError("The code's constants are too large to work out", { line: lineOf(node) })
  // While it is being worked out it is unknown, which ends a constant that refers to itself.
  values.set(node, unknown(node))
  if (shared.depth < MOST.depth) {
    shared.depth++
    values.set(node, fold(node, scope))
    shared.depth--
  }
  return values.get(node)
}
