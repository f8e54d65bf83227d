import { slug } from "../../names.ts"
import { TRIGGERS } from "../../triggers.ts"
import { isWithin } from "../plan/layers.ts"
import type { ClipPlan, Plan } from "../plan/plan.ts"

export function inCascadeOrder(clips: ClipPlan[]): ClipPlan[] {
  return clips.toSorted((a, b) => TRIGGERS[a.trigger.type].precedence - TRIGGERS[b.trigger.type].precedence)
}

export interface Timeline {
  /** The value of `animation-timeline`. */
  timeline: string
  /** What names it, if it is another element's. */
  named: [selector: string, declaration: string][]
}

export function timelineOf({ trigger, holder, targets }: ClipPlan, plan: Plan): Timeline {
  if (trigger.type !== "scroll") return { timeline: "auto", named: [] }
  if (trigger.source === "page") return { timeline: "scroll(root)", named: [] }
  if (targets.every(({ layer, suffix }) => layer === holder && !suffix))
    return { timeline: "view()", named: [] }
  const timeline = `--${slug(holder.id, "layer")}-in-view`
  const named: Timeline["named"] = [[plan.selectorOf(holder), `view-timeline: ${timeline};`]]
  if (!targets.every(({ layer }) => isWithin(plan.entryOf(layer), holder)))
    named.push([plan.root ? plan.selectorOf(plan.root) : ":root", `timeline-scope: ${timeline};`])
  return { timeline, named }
}
