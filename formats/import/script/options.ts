import { quote } from "../../document/input-error.ts"
import { LIMITS } from "../../document/limits.ts"
import type { Report } from "../draft.ts"
import { createFields, fieldLines, isFields, type Fields, type Known } from "./values/known.ts"

/** An object of options that reports whatever it holds that cannot be used. */
export interface Options {
  fields: Fields
  lineOf(name: string): number | undefined
  /** Notes that a field is left out because its value is computed or makes no sense. */
  skip(name: string): undefined
  number(name: string, min?: number, max?: number): number | undefined
  text(name: string): string | undefined
  /** The field, if it is one of `words`. */
  choice<Word extends string>(name: string, words: readonly Word[]): Word | undefined
  flag(name: string): boolean | undefined
  /** The options in the field `name`, or in a `value` that stands there. */
  within(name: string, value?: Known): Options
  /** Notes every field that is not among `names`. */
  allowOnly(names: RegExp): void
}

const MOST_SECONDS = LIMITS.seconds / 100

export function readOptions(value: Known, line: number | undefined, note: Report): Options {
  const fields = isFields(value) ? value : createFields()
  if (value != null && !isFields(value)) note(line, "These values are computed, and are left out")
  const lineOf = (name: string): number | undefined => fieldLines.get(fields)?.get(name) ?? line
  const skip = (name: string): undefined => {
    const given = fields[name]
    if (given === undefined) return
    const isLiteral = typeof given !== "object" || given === null
    const reason = isLiteral ? `cannot be ${typeof given === "string" ? quote(given) : given}` : "is computed"
    note(lineOf(name), `${name === "…" ? "A part of this object" : quote(name)} ${reason}, and is left out`)
  }
  return {
    fields,
    lineOf,
    skip,
    number(name, min = 0, max = MOST_SECONDS) {
      const given = fields[name]
      return typeof given === "number" && given >= min && given <= max ? given : skip(name)
    },
    text: (name) => (typeof fields[name] === "string" ? fields[name] : skip(name)),
    choice: (name, words) => words.find((word) => word === fields[name]) ?? skip(name),
    flag: (name) => (typeof fields[name] === "boolean" ? fields[name] : skip(name)),
    within: (name, ...given) => readOptions(given.length ? given[0] : fields[name], lineOf(name), note),
    allowOnly(names) {
      for (const name of Object.keys(fields)) {
        if (name === "…") skip(name)
        else if (!names.test(name) && fields[name] !== undefined)
          note(lineOf(name), `The option ${quote(name)} is left out`)
      }
    },
  }
}
