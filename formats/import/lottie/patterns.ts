// Recognises the few expressions that most files use, by their text. No expression is ever run.

export interface Loop {
  kind: "loop"
  /** Whether it repeats before the first keyframe, or after the last. */
  side: "in" | "out"
  type: string
  /** How many moves it repeats, or with `isTimed` how many seconds. 0 is all. */
  span: number
  isTimed: boolean
}

/** The inertial bounce that is passed around among animators: a fading sine after each keyframe. */
export interface Bounce {
  kind: "bounce"
  amplitude: number
  /** In radians a second. */
  frequency: number
  decay: number
}

export interface Wiggle {
  kind: "wiggle"
  /** Swings a second. */
  frequency: number
  amplitude: number
}

/** One step on the way to another property, such as `layer('Ball')` or `transform`. */
export interface LinkStep {
  name: string
  argument?: string | number
}

/** Another property, the property's own `value` or the `time`, times `factor` and plus `offset`. */
export interface Link {
  kind: "link"
  steps: LinkStep[]
  factor: number
  offset: number
}

export type Pattern = Loop | Bounce | Wiggle | Link

const NUMBER = String.raw`-?(?:\d+(?:\.\d*)?|\.\d+)`
const QUOTED = String.raw`'[^']*'|"[^"]*"`
const LONGEST = 2000

/** The expression without comments, spaces, and what the exporter wraps it in. */
function tidy(code: string): string {
  return code
    .replace(new RegExp(String.raw`(${QUOTED})|//.*|/\*[^]*?\*/|\bvar\s[\w$,\s]+;|\bvar\s|\s+`, "g"), "$1")
    .replace(/\$bm_rt=|\$bm_|thisProperty\.|thisLayer\./g, "")
    .replace(/;+$/, "")
}

const LOOP = new RegExp(
  String.raw`^loop_?(in|out)(Duration)?\((?:(?:type=)?['"](\w+)['"](?:,(?:\w+=)?(${NUMBER}))?)?\)$`,
  "i",
)

function matchLoop(code: string): Loop | undefined {
  const [, side, timed, type = "cycle", span = 0] = LOOP.exec(code) ?? []
  if (!side) return
  const isIn = side.toLowerCase() === "in"
  return { kind: "loop", side: isIn ? "in" : "out", type: type.toLowerCase(), span: +span, isTimed: !!timed }
}

function matchBounce(code: string): Bounce | undefined {
  if (!/velocityAtTime/.test(code) || !/Math\.sin/.test(code) || !/Math\.exp/.test(code)) return
  const setting = (name: string): number =>
    Number(new RegExp(String.raw`\b${name}\w*=(${NUMBER})[;,]`).exec(code)?.[1])
  const [amplitude, frequency, decay] = [setting("amp"), setting("freq") * 2 * Math.PI, setting("decay")]
  if (!(frequency > 0 && decay >= 0) || !code.includes("Math.PI")) return
  // The form without an amplitude carries on at the speed that the move had.
  if (!/\bamp/.test(code)) return { kind: "bounce", amplitude: 1 / frequency, frequency, decay }
  return Number.isNaN(amplitude) ? undefined : { kind: "bounce", amplitude, frequency, decay }
}

function matchWiggle(code: string): Wiggle | undefined {
  const [, frequency, amplitude] =
    new RegExp(String.raw`^wiggle\((${NUMBER}),(${NUMBER})\)$`).exec(code) ?? []
  return +frequency > 0 ? { kind: "wiggle", frequency: +frequency, amplitude: +amplitude } : undefined
}

function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\u([\da-f]{4})|\\x([\da-f]{2})/gi, (_, long, short) =>
      String.fromCharCode(parseInt(long ?? short, 16)),
    )
}

const STEP = new RegExp(String.raw`\.?([a-z]\w*)?(?:\((${QUOTED}|\d+)\)|\[(\d)\])|\.?([a-z]\w*)`, "giy")

function matchSteps(code: string): LinkStep[] | undefined {
  const matches = [...code.matchAll(STEP)]
  if (!code || matches.reduce((length, [text]) => length + text.length, 0) < code.length) return
  return matches.flatMap(([, name = "", argument, axis, plain]): LinkStep[] => {
    if (plain) return [{ name: plain }]
    if (axis) return [...(name ? [{ name }] : []), { name: "axis", argument: +axis }]
    return [{ name, argument: /^\d/.test(argument) ? +argument : unquote(argument) }]
  })
}

const OPERATORS: Record<string, string> = { mul: "*", div: "/", sum: "+", add: "+", sub: "-" }

/** Arithmetic with a number, as a person writes it or as the exporter rewrites it. */
function splitArithmetic(code: string): [inner: string, operator: string, amount: number] | undefined {
  const after = new RegExp(String.raw`^(mul|div|sum|add|sub)\((.+),(${NUMBER})\)$`).exec(code)
  if (after) return [after[2], OPERATORS[after[1]], +after[3]]
  const before = new RegExp(String.raw`^(mul|sum|add)\((${NUMBER}),(.+)\)$`).exec(code)
  if (before) return [before[3], OPERATORS[before[1]], +before[2]]
  const negated = /^neg\((.+)\)$/.exec(code)
  if (negated) return [negated[1], "*", -1]
  const infix = new RegExp(String.raw`^(.+?)([-+])(${NUMBER})$`).exec(code)
  const product = new RegExp(String.raw`^([^-+]+?)([*/])(${NUMBER})$`).exec(code)
  const [, inner, operator, amount] = product ?? infix ?? []
  return inner ? [inner, operator, +amount] : undefined
}

function matchLink(code: string): Link | undefined {
  const arithmetic = splitArithmetic(code)
  if (!arithmetic) {
    const steps = matchSteps(code)
    return steps && { kind: "link", steps, factor: 1, offset: 0 }
  }
  const [inner, operator, amount] = arithmetic
  const link = matchLink(inner)
  if (!link || (operator === "/" && !amount)) return
  if (operator === "+" || operator === "-")
    return { ...link, offset: link.offset + (operator === "+" ? amount : -amount) }
  const factor = operator === "*" ? amount : 1 / amount
  return { ...link, factor: link.factor * factor, offset: link.offset * factor }
}

/** What the pick whip writes to link two numbers to one: `temp = …; [temp, temp]`. */
const REPEATED_LINK = /^(\w+)=([^;]+);\[\1(?:,\1)+\]$/

export function matchPattern(expression: string): Pattern | undefined {
  if (expression.length > LONGEST) return
  const code = tidy(expression)
  return (
    matchLoop(code) ??
    matchBounce(code) ??
    matchWiggle(code) ??
    matchLink(REPEATED_LINK.exec(code)?.[2] ?? code)
  )
}
