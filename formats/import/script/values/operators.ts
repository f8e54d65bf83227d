import type { Node } from "@babel/types"
import { changing, Choice, initialOf, isCertain, isValue, Opaque, PerItem, type Known } from "./known.ts"

/** Texts that build on one another can double in length with every line. */
export const LONGEST_TEXT = 100_000

const ARITHMETIC = new Map<string, (a: number, b: number) => number>([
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

const isLiteral = (value: Known): boolean => value === null || typeof value !== "object"

/** `operation` on numbers, or for each item on numbers that depend on its index. */
export function calculate(operands: Known[], operation: (...numbers: number[]) => number): Known {
  if (operands.every(isValue)) return operation(...operands.map(Number))
  if (!operands.every((operand) => typeof operand === "number" || operand instanceof PerItem)) return
  return new PerItem(
    [0, 1, 2].map((item) =>
      operation(...operands.map((operand) => (operand instanceof PerItem ? operand.values[item] : operand))),
    ),
  )
}

/**
 * The result of an operation that gives `undefined` for what it cannot work out. If an operand is one of several
 * values, so is the result; and if the operands change as the code runs, the result starts from their first values.
 */
export function operate(operands: Known[], operation: (operands: Known[]) => Known, node: Node): Known {
  const result = operation(operands)
  if (result !== undefined) return result
  const first = operands.map(initialOf)
  const initial = first.every(isCertain) && !operands.every(isCertain) ? operation(first) : undefined
  const [choice, another] = operands.filter((operand) => !isCertain(operand))
  if (choice instanceof Choice && !another) {
    const results = choice.options.map((option) =>
      operation(operands.map((operand) => (operand === choice ? option : operand))),
    )
    if (!results.includes(undefined)) return new Choice(results, initial)
  }
  return initial === undefined ? new Opaque("", node) : changing(initial, node)
}

export function concatenate(parts: Known[]): Known {
  const text = parts.every(isLiteral) ? parts.map(String).join("") : undefined
  return text !== undefined && text.length <= LONGEST_TEXT ? text : undefined
}

export function applyUnary(operator: string, value: Known): Known {
  if (operator === "!") return isCertain(value) ? !value : undefined
  if (operator === "typeof") return isLiteral(value) ? typeof value : undefined
  return operator === "-" || operator === "+" ? calculate([0, value], ARITHMETIC.get(operator)!) : undefined
}

export function applyBinary(operator: string, left: Known, right: Known): Known {
  if (/^[=!]==?$/.test(operator)) {
    // A loose comparison of unlike types would convert them first.
    const isPlain = operator.length === 3 || typeof left === typeof right
    return isPlain && isLiteral(left) && isLiteral(right)
      ? (left === right) === operator.startsWith("=")
      : undefined
  }
  const comparison = COMPARISONS.get(operator)
  if (comparison) return isValue(left) && isValue(right) ? comparison(Number(left), Number(right)) : undefined
  if (operator === "+" && (typeof left === "string" || typeof right === "string"))
    return concatenate([left, right])
  const arithmetic = ARITHMETIC.get(operator)
  return arithmetic && calculate([left, right], arithmetic)
}

/** `test ? yes : no`. Without anything to go by, a condition is likelier not to hold at first. */
export function choose(test: Known, yes: () => Known, no: () => Known): Known {
  if (isCertain(test)) return test ? yes() : no()
  const options = [yes(), no()]
  const first = initialOf(test)
  return new Choice(options, isCertain(first) && first ? options[0] : options[1])
}

export function applyLogical(operator: "&&" | "||" | "??", left: Known, right: () => Known): Known {
  const keepsLeft = (value: Known): boolean =>
    operator === "&&" ? !value : operator === "||" ? !!value : value != null
  if (isCertain(left)) return keepsLeft(left) ? left : right()
  const first = initialOf(left)
  if (operator === "&&") return new Choice([right()], isCertain(first) && first ? right() : false)
  // What stands right of `||` or `??` is a default, which holds for a prop that nobody passes.
  if (left instanceof Opaque && !left.initial && !left.args) return right()
  return new Choice([left, right()], isCertain(first) && keepsLeft(first) ? first : right())
}
