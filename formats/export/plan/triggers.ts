import type { Clip, Trigger } from "keyspring"
import { containedCss } from "../../css-text.ts"
import { quote } from "../../document/input-error.ts"
import { TRIGGERS } from "../../triggers.ts"
import type { Note } from "./plan.ts"

/** Whether the clip plays while something lasts, and goes back when it ends. */
export function isHeld({ type, toggle, once, when }: Trigger): boolean {
  if (when || TRIGGERS[type].gesture) return true
  return type === "click" ? Boolean(toggle) : type === "inView" && !once
}

/** Whether the clip starts only when the user's code asks for it. */
export function isOnDemand({ type, when }: Trigger): boolean {
  return type === "manual" && !when
}

/** Whether a style sheet needs a script to start the clip. */
export function needsScript(trigger: Trigger): boolean {
  return trigger.type === "click" || trigger.type === "inView" || isOnDemand(trigger)
}

/** The trigger of `clip` as the writers take it: a `when` is safe to write, and stands only beside a gesture or `manual`. */
export function exportedTrigger({ name, trigger }: Clip, isOnlyClip: boolean, note: Note): Trigger {
  if (!trigger) return { type: "load" }
  const { when: given, ...rest } = trigger
  const when = given && containedCss(given)
  if (when) return { type: TRIGGERS[rest.type].gesture ? rest.type : "manual", layer: rest.layer, when }
  if (given) note(`The condition of ${quote(name)} is not a selector, and is left out.`)
  // Exported alone, a manual clip is started by using its code.
  return isOnlyClip && rest.type === "manual" ? { type: "load" } : rest
}

/** Whether the clip's elements show its first moment until it plays. */
export function waitsAtStart(trigger: Trigger): boolean {
  return isHeld(trigger) || trigger.type === "inView"
}
