import { withEase } from "../../keyframes.ts"
import { camelCase } from "../../names.ts"
import type { Report } from "../draft.ts"
import type { Tween } from "../tweens.ts"
import { ownValue, valueIn, variablesOf, type Style } from "./cascade.ts"
import type { Sheet } from "./sheet.ts"
import { readTimings } from "./timing.ts"

/** These change nothing that can be seen to move. */
const UNSEEN = /^(animation|transition|cursor|pointer-events|will-change|content|--)/

/** Of those, a state may still set these. */
const POSED = /^(cursor|pointer-events)$/

/** Whether one property is the other, or a part of it as `border-color` is of `border`. */
function overlaps(listed: string, changed: string): boolean {
  const [whole, part] = [listed, changed].sort((a, b) => a.length - b.length)
  return (
    listed === "all" ||
    whole === part ||
    (part.startsWith(`${whole}-`) && !/^(border-radius|transform-)/.test(part))
  )
}

/** The tweens by which an element gets from its `resting` style to its `active` one. A pose keeps even what is unseen or sudden. */
export function transitionTweens(
  resting: Style,
  active: Style,
  sheet: Sheet,
  note: Report,
  isPose = false,
): Omit<Tween, "layer">[] {
  const timings = readTimings("transition", active, sheet, note).filter(
    ({ duration = 0, delay = 0 }) => duration + delay > 0,
  )
  if (!timings.length && !isPose) return []
  const valueOf = (style: Style, property: string): string | null =>
    ownValue(valueIn(style, property), variablesOf(style, sheet))

  const declarations = [...resting, ...active]
  const tweens = [...new Set(declarations.map(({ property }) => property))].flatMap(
    (property): Omit<Tween, "layer"> | [] => {
      const [from, to] = [resting, active].map((style) => valueOf(style, property))
      const isSeen =
        !UNSEEN.test(property) || sheet.registered.has(property) || (isPose && POSED.test(property))
      if (from === to || !isSeen) return []
      const { line } = declarations.findLast((declaration) => declaration.property === property)!
      const timing = timings.findLast(({ name = "all" }) => overlaps(name, property))
      const { duration = 0, delay = 0, easing = "ease", stagger } = timing ?? {}
      // What has no transition changes at once.
      const keyframes = [withEase({ time: 0, value: from }, easing), { time: duration, value: to }]
      return { property: camelCase(property), stagger, start: delay, duration, keyframes, line }
    },
  )
  if (!isPose && !tweens.some(({ start, duration }) => start + duration > 0)) return []
  const origin =
    tweens.every(({ property }) => property !== "transformOrigin") && valueOf(active, "transform-origin")
  if (origin)
    tweens.push({
      property: "transformOrigin",
      start: 0,
      duration: 0,
      keyframes: [{ time: 0, value: origin }],
    })
  return tweens
}
