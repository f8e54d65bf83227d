import type { z } from "zod"
import { InputError, quote, type Path } from "./input-error.ts"

type Issue = z.core.$ZodIssue

const TYPE_NAMES: Record<string, string | undefined> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
}

function show(value: unknown): string {
  if (typeof value === "string") return quote(value)
  return value && typeof value === "object" ? (Array.isArray(value) ? "a list" : "an object") : String(value)
}

/** What the value should have been, if the issue is that it is the wrong kind of thing altogether. */
function expectations(issue: Issue): string[] {
  if (issue.code === "invalid_type") return [TYPE_NAMES[issue.expected] ?? issue.expected]
  if (issue.code === "invalid_value") return issue.values.map(show)
  return issue.code === "invalid_union" ? issue.errors.flatMap(([first]) => expectations(first)) : []
}

function reason(issue: Issue, field: string, value: unknown): string {
  if (value === undefined) return `${field} is missing`
  const expected = expectations(issue)
  if (expected.length) {
    const choices = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(expected)
    return `${field} must be ${choices}, not ${show(value)}`
  }
  if (issue.code === "too_small") {
    if (issue.origin !== "number") return `${field} must not be empty`
    return `${field} must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}, not ${value}`
  }
  return issue.code === "too_big" ? `${field} must be at most ${issue.maximum}, not ${value}` : issue.message
}

/** Puts one of zod's findings about `document` into a sentence that names the field and its value. */
export function explainIssue(issue: Issue, document: unknown, base: Path = []): InputError {
  const path = [...base, ...(issue.path as Path)]
  if (issue.code === "invalid_union") {
    // The choice that got past its type is the one that the author meant.
    const meant = issue.errors.find(([first]) => first.path.length || !expectations(first).length)
    if (meant) return explainIssue(meant[0], document, path)
  }
  const value = path.reduce((parent, key) => Object(parent)[key], document)
  const name = path.findLast((key) => typeof key === "string") ?? "document"
  const field = typeof path.at(-1) === "number" ? `Each item of ${quote(name)}` : quote(name)
  return new InputError(reason(issue, field, value), { path })
}
