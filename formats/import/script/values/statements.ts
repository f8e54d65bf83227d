// What a function of the text's own returns. Declarations, conditions, counted loops and `push` are followed.
import type { ForStatement, Node, SwitchStatement } from "@babel/types"
import { Choice, initialOf, isCertain, Opaque, type Closure, type Known } from "./known.ts"
import { applyBinary, choose } from "./operators.ts"
import { bind, childScope, declare, enter, valueOf, type Scope } from "./scope.ts"

/** No list in a component is longer, and no loop is followed further. */
export const LONGEST_LIST = 1000

/** The statements have returned `value`. */
interface Return {
  value: Known
}

/** What comes after a statement that does not return. */
type Rest = () => Return | undefined

/** The values of a loop's counter, if it is of the form `for (let i = a; i < b; i++)`. */
function countsOf(
  { init, test, update }: ForStatement,
  scope: Scope,
): [name: Node, counts: number[]] | undefined {
  const [counter] = init?.type === "VariableDeclaration" ? init.declarations : []
  if (!counter?.init || test?.type !== "BinaryExpression" || update?.type !== "UpdateExpression") return
  const [first, limit] = [counter.init, test.right].map((node) => initialOf(valueOf(node, scope)))
  if (typeof first !== "number" || !isCertain(limit)) return
  const counts: number[] = []
  const step = update.operator === "++" ? 1 : -1
  for (let count = first; applyBinary(test.operator, count, limit) === true; count += step) {
    if (counts.push(count) > LONGEST_LIST) return
  }
  return [counter.id, counts]
}

function runLoop(pattern: Node, items: Known[], body: Node, scope: Scope): void {
  for (const item of items) {
    const inner = childScope(scope)
    bind(pattern, () => item, inner)
    run([body], inner, () => undefined)
  }
}

function runPush(expression: Node, scope: Scope): void {
  if (expression.type !== "CallExpression" || expression.callee.type !== "MemberExpression") return
  const { object, property } = expression.callee
  const list = property.type === "Identifier" && property.name === "push" && valueOf(object, scope)
  if (Array.isArray(list) && list.length < LONGEST_LIST)
    list.push(...expression.arguments.map((item) => valueOf(item, scope)))
}

function runSwitch({ discriminant, cases }: SwitchStatement, scope: Scope, rest: Rest): Return | undefined {
  const from = (index: number): Return | undefined =>
    index < 0
      ? rest()
      : run(
          cases.slice(index).flatMap(({ consequent }) => consequent),
          scope,
          rest,
        )
  const given = valueOf(discriminant, scope)
  const matching = cases.findIndex(({ test }) => test && valueOf(test, scope) === initialOf(given))
  const taken = from(matching < 0 ? cases.findIndex(({ test }) => !test) : matching)
  return isCertain(given)
    ? taken
    : {
        value: new Choice(
          cases.map((_, index) => from(index)?.value),
          taken?.value,
        ),
      }
}

function runStatement(node: Node, scope: Scope, rest: Rest): Return | undefined {
  switch (node.type) {
    case "ReturnStatement":
      return { value: node.argument ? valueOf(node.argument, scope) : undefined }
    case "BlockStatement":
      return run(node.body, declare(node.body, childScope(scope)), rest)
    case "IfStatement": {
      const branch = (taken?: Node | null) => () => run(taken ? [taken] : [], scope, rest)?.value
      return { value: choose(valueOf(node.test, scope), branch(node.consequent), branch(node.alternate)) }
    }
    case "SwitchStatement":
      return runSwitch(node, scope, rest)
    case "ForStatement": {
      const counted = countsOf(node, scope)
      if (!counted) return { value: new Opaque("", node) }
      runLoop(...counted, node.body, scope)
      return rest()
    }
    case "ForOfStatement": {
      const items = initialOf(valueOf(node.right, scope))
      if (!Array.isArray(items) || node.left.type !== "VariableDeclaration") return rest()
      runLoop(node.left.declarations[0].id, items, node.body, scope)
      return rest()
    }
    case "WhileStatement":
    case "DoWhileStatement":
      return { value: new Opaque("", node) }
    default:
      if (node.type === "ExpressionStatement") runPush(node.expression, scope)
      return rest()
  }
}

/** Follows `statements`, and then `after`. Both ways of a condition share what follows it, which is worked out once. */
function run(statements: Node[], scope: Scope, after: Rest, index = 0): Return | undefined {
  const node = statements[index]
  if (!node || node.type === "BreakStatement") return after()
  let outcome: [Return | undefined] | undefined
  return runStatement(node, scope, () => (outcome ??= [run(statements, scope, after, index + 1)])[0])
}

/** What a function returns when it is given `args`. */
export function resultOf({ node, scope: outer }: Closure, args: Known[]): Known {
  const scope = enter(node, outer, args)
  if (node.body.type !== "BlockStatement") return valueOf(node.body, scope)
  return run([node.body], scope, () => undefined)?.value
}
