import type { File } from "@babel/types"
import type { Trigger } from "keyspring"
import { readClipHeading, type ClipHeading } from "../../export/conventions.ts"
import { readOutline } from "../../export/outline.ts"

/** The nearest of our own headings, at or above `line`, for a clip with such a trigger. */
export type HeadingFinder = (type: Trigger["type"], line: number | undefined) => ClipHeading | undefined

/** Whether the file has one of the comments that our exports put above a clip. */
export function hasHeadings({ comments }: File): boolean {
  return (
    comments?.some(({ value }) => readClipHeading(value) || readOutline(`//${value}`).groups.length) ?? false
  )
}

/** The names of the states that our own export tells of. */
export function findStates({ comments }: File): string[] {
  return (comments ?? []).flatMap(({ value }) =>
    readOutline(`//${value}`).groups.flatMap(({ clips }) => clips),
  )
}

/** Motion's props have no names, so our export gives them in comments. */
export function findHeadings({ comments }: File): HeadingFinder {
  const headings = (comments ?? []).flatMap(({ value, loc }) => {
    const heading = readClipHeading(value)
    return heading ? { ...heading, line: loc?.start.line ?? 0 } : []
  })
  return (type, line = 0) =>
    headings.findLast((heading) => heading.trigger.type === type && heading.line <= line)
}
