import type { Stagger, Trigger } from "keyspring"
import { round } from "keyspring/studio"
import { isHeld } from "../plan/triggers.ts"
import { body, string } from "./syntax.ts"

const EVENTS: Record<string, [starts: string, ...ends: string[]] | undefined> = {
  hover: ["pointerenter", "pointerleave"],
  press: ["pointerdown", "pointerup", "pointerleave"],
  focus: ["focusin", "focusout"],
}

/** Statements that run `start` when `trigger` fires on `element`, and `end` when a held one is over. */
export function listenFor(
  trigger: Trigger,
  element: string,
  start: string,
  end: string,
  flag: string,
): string[] {
  const on = (event: string, action: string): string =>
    `${element}.addEventListener(${string(event)}, () => ${action})`
  const [starts, ...ends] = EVENTS[trigger.type] ?? []
  if (starts) return [on(starts, start), ...ends.map((event) => on(event, end))]
  if (trigger.type === "click") {
    if (!trigger.toggle) return [on("click", start)]
    return [
      `let ${flag} = false`,
      body(
        `${element}.addEventListener("click", () =>`,
        [`${flag} = !${flag}`, `if (${flag}) ${start}`, `else ${end}`],
        ")",
      ),
    ]
  }
  if (trigger.type !== "inView") return []
  const isInView = trigger.amount ? `entry.intersectionRatio >= ${trigger.amount}` : "entry.isIntersecting"
  const statements = isHeld(trigger)
    ? [`if (${isInView}) ${start}`, `else ${end}`]
    : [
        `if (!(${isInView})) return`.replace("(entry.isIntersecting)", "entry.isIntersecting"),
        start,
        "observer.disconnect()",
      ]
  const options = trigger.amount ? `, { threshold: ${trigger.amount} }` : ""
  return [
    body(
      `new IntersectionObserver(([entry]${isHeld(trigger) ? "" : ", observer"}) =>`,
      statements,
      `${options}).observe(${element})`,
    ),
  ]
}

/** How long the item at `index` of `length` waits, as an expression. `unit` is 1000 for milliseconds. */
export function staggerExpression({ each, from }: Stagger, delay: number, unit = 1): string {
  const place =
    from === "last"
      ? "(length - 1 - index)"
      : from === "center"
        ? "Math.abs(index - (length - 1) / 2)"
        : "index"
  return `${delay ? `${round(delay * unit, 6)} + ` : ""}${place} * ${round(each * unit, 6)}`
}

/** The parameters of a callback for each item, after the item itself. */
export function staggerParameters(...staggers: (Stagger | undefined)[]): string {
  return staggers.some((stagger) => (stagger?.from ?? "first") !== "first") ? "index, { length }" : "index"
}
