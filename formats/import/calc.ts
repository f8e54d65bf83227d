import parse, { type Node } from "postcss-value-parser"

/** An amount of each unit, with angles in `deg` and times in `s`. A plain number has the unit `""`. */
type Sum = Map<string, number>

const CANONICAL: Record<string, [unit: string, factor: number] | undefined> = {
  turn: ["deg", 360],
  rad: ["deg", 180 / Math.PI],
  grad: ["deg", 0.9],
  ms: ["s", 0.001],
  in: ["px", 96],
  cm: ["px", 96 / 2.54],
  mm: ["px", 96 / 25.4],
  pt: ["px", 4 / 3],
  pc: ["px", 16],
}

const scaled = (sum: Sum, factor: number): Sum =>
  new Map([...sum].map(([unit, amount]) => [unit, amount * factor]))
const plain = (sum: Sum): number | undefined => (sum.size === 1 ? sum.get("") : undefined)

function multiply(left: Sum, operator: string, right: Sum): Sum | undefined {
  const [leftNumber, rightNumber] = [plain(left), plain(right)]
  if (rightNumber !== undefined) return scaled(left, operator === "*" ? rightNumber : 1 / rightNumber)
  return operator === "*" && leftNumber !== undefined ? scaled(right, leftNumber) : undefined
}

function readTerm(node: Node | undefined): Sum | undefined {
  if (node?.type === "function")
    return /^(|(-\w+-)?calc)$/i.test(node.value) ? readSum(node.nodes) : undefined
  const dimension = node?.type === "word" && parse.unit(node.value)
  if (!dimension || !/^([a-z]*|%)$/i.test(dimension.unit)) return
  const name = dimension.unit.toLowerCase()
  const [unit, factor] = (Object.hasOwn(CANONICAL, name) && CANONICAL[name]) || [name, 1]
  return new Map([[unit, +dimension.number * factor]])
}

function readSum(nodes: Node[]): Sum | undefined {
  // Within plain brackets the parser leaves `2*3` as one word.
  const parts = nodes
    .flatMap((node): Node[] =>
      node.type === "word" ? node.value.split(/(\*)/).map((value) => ({ ...node, value })) : [node],
    )
    .filter(({ type, value }) => type !== "space" && (value || type === "function"))
  const total: Sum = new Map()
  for (let index = 0; index < parts.length; index += 2) {
    const sign = index ? parts[index - 1].value : "+"
    let term = readTerm(parts[index])
    for (; term && /^[*/]$/.test(parts[index + 1]?.value); index += 2) {
      const factor = readTerm(parts[index + 2])
      term = factor && multiply(term, parts[index + 1].value, factor)
    }
    if (!term || !/^[-+]$/.test(sign)) return
    for (const [unit, amount] of scaled(term, sign === "-" ? -1 : 1))
      total.set(unit, (total.get(unit) ?? 0) + amount)
  }
  return total
}

/** The one amount that a number, a dimension or a `calc()` comes to, if it comes to one. */
export function readAmount(text: string): [amount: number, unit: string] | undefined {
  const sum = readAmounts(text)
  if (sum?.size !== 1) return
  const [[unit, amount]] = sum
  return Number.isFinite(amount) ? [+amount.toFixed(6) + 0, unit] : undefined
}

/** The amount of each unit in a number, a dimension or a `calc()`. */
export function readAmounts(text: string): ReadonlyMap<string, number> | undefined {
  const { nodes } = parse(text.trim())
  return nodes.length === 1 ? readTerm(nodes[0]) : undefined
}
