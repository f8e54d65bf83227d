import type { Trigger } from "keyspring"
import { round, scrollRangeOf, type ScrollPoint, type ScrollRange } from "keyspring/studio"

const KEYWORDS: Record<number, string | undefined> = { 0: "top", 0.5: "center", 1: "bottom" }

function writeEdge(part: number, pixels = 0): string {
  const percent = round(part * 100, 4)
  return (
    (KEYWORDS[percent / 100] ?? `${percent}%`) +
    (pixels ? `${pixels < 0 ? "-" : "+"}=${Math.abs(pixels)}` : "")
  )
}

/** `point` in the words of a trigger, such as `"top 80%"`. Pixels go with an edge that has a name, or stand for one. */
export function writeScrollPoint({ layer, viewport, pixels }: ScrollPoint): string | undefined {
  const amount = round(pixels, 3)
  if (!amount || KEYWORDS[-viewport]) return `${writeEdge(layer)} ${writeEdge(0 - viewport, 0 - amount)}`
  if (KEYWORDS[layer]) return `${writeEdge(layer, amount)} ${writeEdge(-viewport)}`
}

/** The `start` and `end` of a trigger that has `range`, without those that it has anyway. Some ranges have no words. */
export function rangeFields(
  range: ScrollRange,
  source: Trigger["source"],
): Pick<Trigger, "start" | "end"> | undefined {
  const usual = scrollRangeOf({ source })
  const fields: Pick<Trigger, "start" | "end"> = {}
  for (const side of ["start", "end"] as const) {
    const text = writeScrollPoint(range[side])
    if (text === undefined) return
    if (text !== writeScrollPoint(usual[side])) fields[side] = text
  }
  return fields
}
