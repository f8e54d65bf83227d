import { clipHeading } from "../conventions.ts"
import type { ClipPlan, Plan } from "./plan.ts"

/** The text of the comment above the code of `clip`. */
export function headingOf({ name, trigger, holder }: ClipPlan, plan: Plan): string {
  return clipHeading({ name, trigger, holder: trigger.type === "load" ? undefined : plan.selectorOf(holder) })
}
