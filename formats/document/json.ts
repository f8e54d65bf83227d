import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser"
import { InputError, placeOf, quote, type Path, type Place } from "./input-error.ts"
import { LIMITS } from "./limits.ts"

/** A layer or an element takes two levels of JSON, and the deepest markup may lie in the deepest layer. */
export const MOST_JSON_LEVELS = 4 * LIMITS.nesting + 16

export const TOO_DEEP = `The document is nested more than ${LIMITS.nesting} levels deep`

const SYNTAX_FAULTS: Record<string, string | undefined> = {
  PropertyNameExpected: "a field name in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "more text follows the end of the document",
  UnexpectedEndOfString: "a closing quote is missing",
  InvalidEscapeCharacter: "a backslash must be written as two",
  InvalidCharacter: "a tab or control character in text must be escaped",
}

function syntaxError(text: string, fault: string, offset: number, length: number): InputError {
  const place = { ...placeOf(text, offset), length }
  const token = text.slice(offset, offset + length)
  if (/^[-+]?(NaN|Infinity)/.test(text.slice(offset, offset + 9))) {
    return new InputError("Numbers must be finite, so NaN and Infinity are not allowed", place)
  }
  if (fault !== "EndOfFileExpected" && !text.slice(offset + length).trim() && !/^[\]}]$/.test(token)) {
    return new InputError("The JSON is cut off before its end", place)
  }
  return new InputError(
    `The JSON is not valid: ${SYNTAX_FAULTS[fault] ?? `${quote(token)} is unexpected`}`,
    place,
  )
}

/** Rewrites JSON that has comments or trailing commas as strict JSON, or says where it is broken. */
function makeStrict(text: string): string {
  const parts: string[] = []
  let depth = 0
  const open = (bracket: string) => (offset: number) => {
    if (++depth > MOST_JSON_LEVELS) throw new InputError(TOO_DEEP, placeOf(text, offset))
    parts.push(bracket)
  }
  const close = (bracket: string) => () => {
    depth--
    if (parts.at(-1) === ",") parts.pop()
    parts.push(bracket)
  }
  const copy = (_value: unknown, offset: number, length: number): void => {
    parts.push(text.slice(offset, offset + length))
  }
  visit(
    text,
    {
      onObjectBegin: open("{"),
      onObjectEnd: close("}"),
      onArrayBegin: open("["),
      onArrayEnd: close("]"),
      onObjectProperty: copy,
      onLiteralValue: copy,
      onSeparator: copy,
      onError(code, offset, length) {
        throw syntaxError(text, printParseErrorCode(code), offset, length)
      },
    },
    { allowTrailingComma: true },
  )
  return parts.join("")
}

/** Parses JSON, allowing comments and trailing commas. */
export function parseJson(text: string): unknown {
  if (!text.trim()) throw new InputError("The input is empty")
  try {
    return JSON.parse(text)
  } catch {
    return JSON.parse(makeStrict(text))
  }
}

/** Where in `text` the value at `path` stands, or the nearest value around it if it is missing. */
export function locatePath(text: string, path: Path): Place {
  const tree = parseTree(text, [], { allowTrailingComma: true })
  for (let length = path.length; tree && length >= 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length))
    if (node) return { ...placeOf(text, node.offset), length: node.children ? 1 : node.length, path }
  }
  return { path }
}
