import { compileString, Exception, Logger, sassFalse, sassTrue, type Value } from "sass"
import { InputError, quote } from "../../document/input-error.ts"
import type { Report } from "../draft.ts"

/** Far more turns of loops and calls of mixins than a component's sheet takes. */
const MOST_STEPS = 20_000

/** The start of anything that can repeat, up to its opening brace. */
const REPEATING = /@(for|each|while|mixin|function)\b(?:#\{[^{}]*\}|[^{};])*\{/g

/** An `@import` or `@use` of anything but Sass's own modules. */
const OTHER_FILE = /^[ \t]*@(?:import|use|forward)\s+["'](?!sass:)([^"']*)[^;\n]*;?/gm

/** Compiles SCSS, or Sass's indented syntax. It reads no other file, and stops a loop that does not end. */
export function compileSass(source: string, language: "scss" | "sass", note: Report): string {
  if (language === "sass" && /@(while|for|each)\b/.test(source))
    throw new InputError("Loops in Sass's indented syntax are not read. Paste the compiled CSS, or SCSS")
  const alone = source.replace(OTHER_FILE, (rule: string, file: string, offset: number) => {
    note(
      source.slice(0, offset).split("\n").length,
      `The file ${quote(file)} is not in this text, and is left out`,
    )
    return ""
  })
  let steps = 0
  const countStep = (): Value => (++steps > MOST_STEPS ? sassFalse : sassTrue)
  const guarded = alone.replace(
    REPEATING,
    '$& @if not keyspring-step() { @error "A loop or a mixin repeats too often" }',
  )
  try {
    const syntax = language === "sass" ? "indented" : "scss"
    return compileString(guarded, {
      syntax,
      charset: false,
      logger: Logger.silent,
      functions: { "keyspring-step()": countStep },
    }).css
  } catch (error) {
    if (!(error instanceof Exception))
      throw new InputError("The Sass is nested too deeply, or grows too large")
    const reason = error.sassMessage.split("\n")[0].replace(/^"|[".]+$/g, "")
    throw new InputError(`The Sass cannot be compiled: ${reason}`, { line: error.span.start.line + 1 })
  }
}
