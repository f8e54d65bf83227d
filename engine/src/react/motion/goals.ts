import { toList, type Keyframes } from "../../animate/target.ts"
import type { TargetProp, Resolved } from "./variants.ts"

/** A target that one of a component's active props asks for. */
export interface AskedTarget extends Resolved {
  prop: TargetProp
}

/** Where one value is headed, and which target says so. */
export interface Goal {
  keyframes: Keyframes
  target: AskedTarget
}

export type Goals = Map<string, Goal>

/** Whether two targets are one label of one prop. Targets without labels count as one for each prop. */
export function isSameSource(a: AskedTarget, b: AskedTarget): boolean {
  return a.prop === b.prop && (typeof a.definition !== "string" || a.definition === b.definition)
}

function isSameGoal(a: Goal, b: Goal): boolean {
  // Keyframes are played again when another label brings them, even if they are the same.
  const isSameTarget = Array.isArray(a.keyframes)
    ? isSameSource(a.target, b.target)
    : a.target.prop === b.target.prop
  return isSameTarget && `${toList(a.keyframes)}` === `${toList(b.keyframes)}`
}

/** Each value's goal among `targets`, of which later ones win. A goal that has not changed is the very object from `before`. */
export function nextGoals(before: Goals, targets: AskedTarget[]): Goals {
  const goals: Goals = new Map()
  for (const target of targets) {
    for (const [name, keyframes] of Object.entries({ ...target.transitionEnd, ...target.values })) {
      if (keyframes == null) continue
      const [goal, old] = [{ keyframes, target }, before.get(name)]
      goals.set(name, old && isSameGoal(goal, old) ? old : goal)
    }
  }
  return goals
}

export function isExit({ prop }: AskedTarget): boolean {
  return prop === "exit"
}

/** `target` with only the values whose goal it set. */
export function withOwnGoals(target: AskedTarget, goals: Goals): AskedTarget {
  const values = Object.entries(target.values).filter(([name]) => goals.get(name)?.target === target)
  return { ...target, values: Object.fromEntries(values) }
}
