// Siblings that differ only in a few values are written once, and mapped over a list of those values.
import { claimName, wordsOf } from "../../names.ts"
import { Code, code, Conditional, literal } from "../script/syntax.ts"
import { indent } from "../text.ts"
import { isJsxNode, jsxElement, type JsxChild, type JsxNode } from "./syntax.ts"

const FEWEST_ALIKE = 3

/** A list with more columns would be harder to read than the elements themselves. */
const MOST_COLUMNS = 7

export interface Lists {
  nameVariable(...words: string[]): string
  /** The constants that hold the lists. */
  definitions: string[]
}

const isLeaf = (value: unknown): boolean => typeof value !== "object" || value === null

/** All of a value but its numbers and texts. */
function shapeOf(value: unknown, key = ""): string {
  if (value instanceof Code) return value.text
  // A tag is no value, and TypeScript would take a keyword in a list for any string.
  if (isLeaf(value))
    return /^(tag|type|ease|repeatType|\/\/.*)$/.test(key)
      ? `${value}`
      : typeof value === "string"
        ? '""'
        : ""
  const fields = Object.entries(value as object).map(([name, field]) => {
    const inner = shapeOf(field, Array.isArray(value) ? key : name)
    return `${name}:${inner}`
  })
  return `{${fields}}`
}

/** The values in which the items of one list differ. */
interface Table {
  columns: Map<string, { name: string; values: unknown[] }>
  names: Set<string>
}

/** `ks-burst-spark-3` gives `spark`. */
function nounOf(className: unknown): string {
  return wordsOf(`${className ?? ""}`.replace(/\d/g, " ")).findLast((word) => /^[a-z]+$/.test(word)) ?? "item"
}

function columnName(key: string, value: unknown, { names }: Table): string {
  if (key === "className" && names.has(key)) return `${nounOf(value)}Class`
  return /^[a-z]\w*$/i.test(key) ? key : "value"
}

/** The first of `values`, with a variable wherever they differ. */
function generalise(values: unknown[], key: string, table: Table): unknown {
  const [first] = values
  if (first instanceof Code || (isLeaf(first) && values.every((value) => value === first))) return first
  if (isLeaf(first)) {
    const id = JSON.stringify(values)
    const name = table.columns.get(id)?.name ?? claimName(columnName(key, first, table), table.names, "")
    table.columns.set(id, { name, values })
    return code(name)
  }
  const field = (name: string | number, inner = key): unknown =>
    generalise(
      values.map((value) => (value as Record<string, unknown>)[name]),
      inner,
      table,
    )
  if (first instanceof Conditional) return new Conditional(first.test, field("value"), field("otherwise"))
  if (Array.isArray(first)) return first.map((_, index) => field(index))
  return Object.fromEntries(
    Object.keys(first as object).map((name) => [name, field(name, name === "children" ? "text" : name)]),
  )
}

function mapOver(alike: JsxNode[], lists: Lists): JsxChild[] {
  const table: Table = { columns: new Map(), names: new Set(["index", "default", "class", "styles"]) }
  const item = generalise(alike, "", table) as JsxNode
  const columns = [...table.columns.values()]
  if (!columns.length || columns.length > MOST_COLUMNS) return alike
  const list = lists.nameVariable(`${nounOf(alike[0].props.className)}s`)
  const rows = alike.map((_, row) =>
    Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])),
  )
  lists.definitions.push(
    `const ${list} = [\n${indent(rows.map((row) => `${literal(row, 100)},`).join("\n"))}\n]`,
  )
  const element = jsxElement({ ...item, props: { key: code("index"), ...item.props } })
  return [
    code(
      `${list}.map(({ ${columns.map(({ name }) => name).join(", ")} }, index) => (\n${indent(element)}\n))`,
    ),
  ]
}

/** `node`, with each run of like moving elements in it as one mapped element. */
export function withLists(node: JsxNode, lists: Lists): JsxNode {
  const runs: { shape?: string; children: JsxChild[] }[] = []
  for (const child of node.children) {
    const shape =
      !node.isFlow && isJsxNode(child) && child.tag.startsWith("motion.") ? shapeOf(child) : undefined
    if (shape && runs.at(-1)?.shape === shape) runs.at(-1)!.children.push(child)
    else runs.push({ shape, children: [child] })
  }
  const children = runs
    .flatMap((run) =>
      run.children.length >= FEWEST_ALIKE ? mapOver(run.children as JsxNode[], lists) : run.children,
    )
    .map((child) => (isJsxNode(child) ? withLists(child, lists) : child))
  return { ...node, children }
}
