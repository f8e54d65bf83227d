import type { File } from "@babel/types"
import type { Trigger } from "keyspring"
import { readClipHeading } from "../../export/conventions.ts"

/** The name in the nearest of our own headings, at or above `line`, for a clip with such a trigger. */
export type NameFinder = (type: Trigger["type"], line: number | undefined) => string | undefined

/** Whether the file has one of the comments that our exports put above a clip. */
export function hasHeadings({ comments }: File): boolean {
  return comments?.some(({ value }) => readClipHeading(value)) ?? false
}

/** Motion's props have no names, so our export gives them in comments. */
export function findHeadings({ comments }: File): NameFinder {
  const headings = (comments ?? []).flatMap(({ value, loc }) => {
    const heading = readClipHeading(value)
    return heading ? { ...heading, line: loc?.start.line ?? 0 } : []
  })
  return (type, line = 0) =>
    headings.findLast((heading) => heading.trigger.type === type && heading.line <= line)?.name
}
