import { isSpring } from "../../timing/keyframes.ts"
import type { ValueTransition } from "../../timing/transition.ts"

const SPRING_SETTINGS = ["stiffness", "damping", "mass", "bounce", "visualDuration"]

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

/** `transition` as Motion reads it, down to each value's own. It is the same object if nothing differs. */
export function translateTransition<Given extends object | undefined>(transition: Given): Given {
  if (!transition) return transition
  const given = transition as ValueTransition
  const changes: Record<string, unknown> = {}
  // Without `type: "spring"`, a spring's settings only keep a value from having its default motion.
  if (given.type === undefined && SPRING_SETTINGS.some((name) => name in given) && isSpring(given))
    changes.type = "tween"
  for (const [name, own] of Object.entries(transition)) {
    if (!isPlainObject(own) || name === "path") continue
    const translated = translateTransition(
      own.inherit ? { ...transition, [name]: undefined, ...own, inherit: false } : own,
    )
    if (translated !== own) changes[name] = translated
  }
  return Object.keys(changes).length ? { ...transition, ...changes } : transition
}
