import type { Value } from "keyspring"
import { unitOf } from "keyspring/studio"
import parse, { type Node } from "postcss-value-parser"
import { readAmount } from "./calc.ts"

const RATIO_PROPERTIES = /^(scale[XY]?|(fill|stroke)?opacity)$/i

/** The parts of a value between top-level commas, or between top-level spaces. */
export function splitValue(text: string, by: "," | " "): string[] {
  const groups: Node[][] = [[]]
  for (const node of parse(text).nodes) {
    if (by === "," ? node.type === "div" && node.value === "," : node.type === "space") groups.push([])
    else groups[groups.length - 1].push(node)
  }
  return groups.map((nodes) => parse.stringify(nodes).trim()).filter(Boolean)
}

/** One spelling for one value: lower case, single spaces, no comments, and each `calc()` worked out if it can be. */
export function tidyCss(text: string): string {
  const write = (nodes: Node[]): string => nodes.map(writeNode).join("")
  const writeNode = (node: Node): string => {
    if (node.type === "space" || node.type === "comment") return " "
    if (node.type === "div") return node.value === "," ? ", " : ` ${node.value} `
    if (node.type === "word") return node.value.startsWith("--") ? node.value : node.value.toLowerCase()
    if (node.type !== "function" || /^url$/i.test(node.value)) return parse.stringify(node)
    const name = node.value
      .toLowerCase()
      .replace(/^(translate|scale|rotate|skew)([xyz])$/, (_, verb, axis) => verb + axis.toUpperCase())
    return (
      (name === "calc" && readAmount(parse.stringify(node))?.join("")) ||
      `${name}(${write(node.nodes).trim()})`
    )
  }
  return write(parse(text).nodes).trim()
}

/** CSS text as a document holds it: a bare number wherever that means the same. */
export function toValue(property: string, given: Value): Value {
  if (typeof given === "number") return given
  const text = property.startsWith("--") ? given.trim() : tidyCss(given)
  const [amount, unit] = readAmount(text) ?? []
  if (amount === undefined) return text
  if (unit === "%" && RATIO_PROPERTIES.test(property)) return amount / 100
  return !unit || unit === unitOf(property) ? amount : `${amount}${unit}`
}
