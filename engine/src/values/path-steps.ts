import { fail } from "../errors.ts"

export type PathPoint = number[]

/** One command of SVG path data. */
export interface PathStep {
  /** Its letter, in lower case. */
  command: string
  /** In absolute coordinates. It ends at the last, and any before that are handles. */
  points: PathPoint[]
  /** Its arguments as they were written. */
  numbers: number[]
}

/** What each argument of a command is: a coordinate, another number, or a flag of one digit. */
// prettier-ignore
const ARGUMENTS: Record<string, string | undefined> = {
  m: "xy", l: "xy", h: "x", v: "y", c: "xyxyxy", s: "xyxy", q: "xyxy", t: "xy", a: "nnnffxy", z: "",
}

/** Each command in turn, with the repeats that path data leaves unsaid written out. */
function* readCommands(path: string): Generator<[letter: string, numbers: number[]]> {
  let rest = path
  const take = (pattern: RegExp): string | undefined => {
    rest = rest.replace(/^[\s,]+/, "")
    const text = pattern.exec(rest)?.[0]
    rest = rest.slice(text?.length)
    return text
  }
  const refuse = (): never => fail(`cannot read the path "${path}"`)
  let letter = take(/^m/i) ?? refuse()
  for (;;) {
    const kinds = [...(ARGUMENTS[letter.toLowerCase()] ?? refuse())]
    const patterns = kinds.map((kind) => (kind === "f" ? /^[01]/ : /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i))
    yield [letter, patterns.map((pattern) => +(take(pattern) ?? refuse()))]
    const next = take(/^[a-z]/i)
    if (!next && !rest) return
    letter = next ?? (kinds[0] ? letter.replace("m", "l").replace("M", "L") : refuse())
  }
}

/** Each step of `path` in turn. It fails where the data stops making sense, after the steps before that. */
export function* readPathSteps(path: string): Generator<PathStep> {
  let at = [0, 0]
  let start = at
  for (const [letter, numbers] of readCommands(path)) {
    const command = letter.toLowerCase()
    const [x, y] = ["x", "y"].map((name, axis) =>
      numbers
        .filter((_, index) => ARGUMENTS[command]![index] === name)
        .map((number) => (letter === command ? at[axis] + number : number)),
    )
    const points = (x.length ? x : y).map((_, index) => [x[index] ?? at[0], y[index] ?? at[1]])
    at = points.at(-1) ?? start
    if (command === "m") start = at
    yield { command, points, numbers }
  }
}
