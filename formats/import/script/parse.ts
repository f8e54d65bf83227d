import { parse, type ParserPlugin } from "@babel/parser"
import type { File } from "@babel/types"
import { InputError } from "../../document/input-error.ts"

/** People paste fragments as often as files. Each wrapping adds no line before the text, so lines stay true. */
const ATTEMPTS: [before: string, after: string, plugins: ParserPlugin[]][] = [
  ["", "", ["typescript", "jsx"]],
  ["", "", ["typescript"]],
  ["(", "\n)", ["typescript", "jsx"]],
  ["({", "\n})", ["typescript", "jsx"]],
  ["<>", "\n</>", ["typescript", "jsx"]],
]

/** Motion's props, copied without their element. */
const BARE_PROPS = /^\s*(initial|animate|exit|variants|transition|while\w+)=[{"]/

/** Parses JavaScript or TypeScript, with JSX. Nothing is run. */
export function parseScript(text: string): File {
  const attempts: typeof ATTEMPTS = BARE_PROPS.test(text)
    ? [["<motion.div ", "\n/>", ["typescript", "jsx"]]]
    : ATTEMPTS
  let failure: unknown
  for (const [before, after, plugins] of attempts) {
    if (before === "<>" && !text.trimStart().startsWith("<")) continue
    try {
      const options = {
        allowReturnOutsideFunction: true,
        allowImportExportEverywhere: true,
        allowUndeclaredExports: true,
      }
      return parse(before + text + after, { ...options, sourceType: "module", errorRecovery: true, plugins })
    } catch (error) {
      failure ??= error
    }
  }
  if (failure instanceof RangeError) throw new InputError("The code is nested too deeply")
  const { message, loc } = failure as { message: string; loc?: { line: number; column: number } }
  const reason = message.replace(/\.? \(\d+:\d+\)$/, "").replace(/^./, (first) => first.toLowerCase())
  throw new InputError(`The code is not valid: ${reason}`, { line: loc?.line, column: loc && loc.column + 1 })
}
