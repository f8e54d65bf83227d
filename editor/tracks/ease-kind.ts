import type { Ease } from "keyspring"
import { stepsOf } from "@/formats/springs/curves.ts"

export type EaseKind = "curve" | "spring" | "steps" | "hold"

/** The easing that keeps a value until the next key. */
export const HOLD = "step-end"

export function easeKind(ease: Ease = "linear"): EaseKind {
  if (typeof ease !== "string") return "spring"
  return ease === HOLD ? "hold" : stepsOf(ease) ? "steps" : "curve"
}
