import { InputError, quote } from "../document/input-error.ts"

/** What stands directly inside one pair of brackets, in JavaScript, Swift or Kotlin alike. */
export interface Group {
  /** The code just before the opening bracket, such as `.spring` or `config: `. */
  before: string
  /** Its own text, in which each nested group is `()`. */
  text: string
  /** The text of each `name: value` and `name = value`. */
  values: Map<string, string>
}

const PAIR = /\b([a-z]\w{0,40})["']? ?[:=](?![=>])\s?([^,;\n]{0,80}?)(?=[,;\n>]|\/>|$| \w{1,40} ?[:=])/gi

/** Removes comments, and evens out what word processors and JSX do to plain values. */
export function plainCode(code: string): string {
  return code
    .normalize("NFKC")
    .replace(/\/\*[^]*?(\*\/|$)|(?<!:)\/\/.*/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/[“”‘’`']/g, '"')
    .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? "\n" : " "))
    .replace(/=\{ ?([\w."-]+) ?\}/g, "=$1")
    .replace(/^import .*/gm, "")
    .trim()
}

/** The whole text and each bracketed part of it, in the order in which they open. Brackets need not balance. */
export function splitGroups(code: string): Group[] {
  const groups = [{ before: "", text: "" }]
  const open = [groups[0]]
  let offset = 0
  for (const piece of code.split(/([()[\]{}])/)) {
    const current = open.at(-1)!
    if (/^[([{]$/.test(piece)) {
      current.text += "()"
      groups.push({ before: code.slice(Math.max(offset - 60, 0), offset).trimEnd(), text: "" })
      open.push(groups.at(-1)!)
    } else if (!/^[)\]}]$/.test(piece)) current.text += piece
    else if (open.length > 1) open.pop()
    offset += piece.length
  }
  return groups.map((group) => ({
    ...group,
    values: new Map(Array.from(group.text.matchAll(PAIR), ([, name, value]) => [name, value.trim()])),
  }))
}

/** Reads a product or quotient of numbers and named constants, or refuses it by the name of its setting. */
export function evaluate(name: string, text: string, constant: (name: string) => number | undefined): number {
  const [first, ...rest] = text.replace(/"/g, "").split(/\s*([*/])\s*/)
  const factor = (word: string): number => {
    const literal = /^([+-]?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)f?$/i.exec(word.trim())
    return literal ? +literal[1].replace(/_/g, "") : (constant(word.trim()) ?? NaN)
  }
  let value = factor(first)
  for (let index = 0; index < rest.length; index += 2) {
    value = rest[index] === "*" ? value * factor(rest[index + 1]) : value / factor(rest[index + 1])
  }
  if (!Number.isFinite(value)) throw new InputError(`The ${name} is ${quote(text)}, which is not a number.`)
  return value
}
