import { capitalise, claimName, wordsOf } from "../../names.ts"
import { fill, indent, unicodeEscape } from "../text.ts"

const WIDTH = 96

/** A piece of code among values, which is written as it is. */
export class Code {
  readonly text: string
  constructor(text: string) {
    this.text = text
  }
}

export const code = (text: string): Code => new Code(text)

/** `test ? value : otherwise`, among values. */
export class Conditional {
  readonly test: string
  readonly value: unknown
  readonly otherwise: unknown
  constructor(test: string, value: unknown, otherwise: unknown) {
    this.test = test
    this.value = value
    this.otherwise = otherwise
  }
}

/** One value for when motion is reduced, and another for when it is not. */
export const whenCalm = (calm: unknown, full: unknown): Conditional =>
  new Conditional("reduceMotion", calm, full)

/** Whether `text` uses the variable that `REDUCE_MOTION` declares. */
export const asksForMotion = (text: string): boolean => /\breduceMotion(\s+\?|\))/.test(text)

/** In an object, a key that starts with this spreads its value instead. */
export const SPREAD = "..."

const RESERVED =
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof undefined var void while with yield " +
  // A script's variables must not hide the globals and the parameters that it uses.
  "document window top self name location history screen status parent open close focus blur scroll stop print event index item items length root"

/** Gives out variable names made from any text, each once. */
export function createNamer(...reserved: string[]): (...words: string[]) => string {
  const taken = new Set(reserved)
  const keywords = new Set(RESERVED.split(" "))
  return (...texts) => {
    const [first = "layer", ...rest] = texts
      .flatMap(wordsOf)
      .filter((word, index, words) => /^\p{ID_Continue}+$/u.test(word) && word !== words[index - 1])
    const name = first + rest.map(capitalise).join("")
    return claimName(
      keywords.has(name) || !/^\p{ID_Start}/u.test(name) ? `the${capitalise(name)}` : name,
      taken,
      "",
    )
  }
}

/** `Toast` gives `ToastAnimation`, and with an empty `ending` just `Toast`. */
export function componentName(text: string, ending = "animation"): string {
  const name = capitalise(createNamer()(text, ending))
  return /^[A-Z]/.test(name) ? name : `The${name}`
}

/** A string literal that cannot end a `<script>` element. */
export function string(text: string): string {
  return JSON.stringify(text).replace(/<(?=[/!])|[\u2028\u2029]/g, unicodeEscape)
}

/** Lines of text as a template literal that cannot end a `<script>` element. */
export function template(text: string): string {
  return `\`\n${text.replace(/[`\\]|\$(?=\{)/g, "\\$&").replace(/<(?=[/!])/g, unicodeEscape)}\n\``
}

function key(name: string): string {
  // Written plainly, this key would set the object's prototype.
  if (name === "__proto__") return `[${string(name)}]`
  return /^[a-z_$][\w$]*$/i.test(name) ? name : string(name)
}

function enclose(open: string, items: string[], close: string, room: number, isFilled = false): string {
  const line = open === "{" && items.length ? `{ ${items.join(", ")} }` : open + items.join(", ") + close
  if (line.length <= room && !line.includes("\n")) return line
  return `${open}\n${indent(isFilled ? fill(items, WIDTH - 12) : items.join(",\n"))},\n${close}`
}

function conditional({ test, value, otherwise }: Conditional, room: number): string {
  const [first, second] = [value, otherwise].map((branch) => literal(branch, room - 4))
  const line = `${test} ? ${first} : ${second}`
  return line.length <= room && !line.includes("\n") ? line : `${test}\n${indent(`? ${first}\n: ${second}`)}`
}

/** `value` as JavaScript, on one line if that fits in `room`. Fields that are `undefined` are left out. */
export function literal(value: unknown, room = WIDTH): string {
  if (value instanceof Code) return value.text
  if (value instanceof Conditional) return conditional(value, room)
  if (typeof value === "string") return string(value)
  if (!value || typeof value !== "object") return String(value)
  const inner = Math.max(room - 2, 60)
  if (Array.isArray(value)) {
    const items = value.map((item) => literal(item, inner))
    return enclose(
      "[",
      items,
      "]",
      room,
      items.every((item) => item.length < 32),
    )
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  const write = ([name, field]: [string, unknown]): string => {
    const text = literal(field, inner)
    return name === SPREAD && field instanceof Code
      ? SPREAD + text
      : field instanceof Code && text === name
        ? name
        : `${key(name)}: ${text}`
  }
  return enclose("{", fields.map(write), "}", room)
}

export function call(callee: string, args: unknown[], room = WIDTH): string {
  const items = args.map((argument) => literal(argument, room - 6))
  return callee + enclose("(", items, ")", room - callee.length)
}

/** A block of statements after `head`, such as a function's. */
export function body(head: string, statements: string[], end = ""): string {
  return `${head} {\n${indent(statements.join("\n"))}\n}${end}`
}

export const REDUCE_MOTION = 'const reduceMotion = matchMedia("(prefers-reduced-motion: reduce)").matches'
