import { parseNumber } from "./parse-number.ts"

type Operation = (a: number, b: number) => number

const SUMS: Record<string, Operation | undefined> = { "+": (a, b) => a + b, "-": (a, b) => a - b }
const PRODUCTS: Record<string, Operation | undefined> = { "*": (a, b) => a * b, "/": (a, b) => a / b }

/** `*2` and `+=10` go on from the present value. A plain `+10` or `-10` is a number. */
const GOES_ON = /^(?:([*/])=?|([-+])=)(.*)/s

/** Reads a number, or arithmetic with `+ - * /` and brackets, in `unit`. Gives `undefined` if it is neither. */
export function calculate(text: string, unit = "", present = NaN): number | undefined {
  const plain = parseNumber(text, unit)
  if (plain !== undefined) return plain
  const tidy = text.replace(/\s/g, "").replace(/[−–]/g, "-").replace(/÷/g, "/")
  const [, multiplying, adding, rest] = GOES_ON.exec(tidy) ?? []
  const formula = rest === undefined ? tidy : `(${present})${multiplying ?? adding}(${rest})`
  const tokens = formula.match(/[-+*/()]|[^-+*/()]+/g) ?? []

  function chain(operations: typeof SUMS, readOperand: () => number): number {
    let result = readOperand()
    while (Object.hasOwn(operations, tokens[0] ?? ""))
      result = operations[tokens.shift()!]!(result, readOperand())
    return result
  }
  const readSum = (): number => chain(SUMS, () => chain(PRODUCTS, readFactor))

  function readFactor(): number {
    const token = tokens.shift() ?? ""
    if (token === "-" || token === "+") return SUMS[token]!(0, readFactor())
    if (token !== "(") return parseNumber(token, unit) ?? NaN
    const inner = readSum()
    return tokens.shift() === ")" ? inner : NaN
  }

  const result = readSum()
  return Number.isFinite(result) && !tokens.length ? +result.toPrecision(12) + 0 : undefined
}
