import type { Ease } from "keyspring"
import { clamp, parseEasing, solveSpring, type Curve } from "keyspring/studio"
import { useMemo } from "react"
import type { ExplorerState, TimedCurve } from "@/formats/springs/link.ts"
import { springToEase, summarize, type SpringValues } from "@/formats/springs/spring.ts"
import { springCurve, watchTime } from "../easing/domains.ts"
import { useExplorer } from "./store.ts"

const COLORS = ["var(--color-first)", "var(--color-second)", "var(--color-third)", "var(--color-fourth)"]

/** A spring or a curve as the list, the plots and the previews see it. Times are seconds. */
export interface Trace {
  letter: string
  name?: string
  summary: string
  color: string
  ease: Ease
  /** How long it is worth watching. */
  duration: number
  position: Curve
  velocity: Curve
}

type Motion = Omit<Trace, "letter" | "name" | "color">

function springMotion(spring: SpringValues): Motion {
  return {
    summary: summarize(spring),
    ease: springToEase(spring),
    duration: watchTime(spring),
    position: springCurve(spring),
    velocity: solveSpring(spring, -1, spring.velocity).velocity,
  }
}

export function curveMotion({ easing, duration }: TimedCurve): Motion {
  const curve = parseEasing(easing)
  const position: Curve = (time) => curve(clamp(time / duration, 0, 1))
  position.corners = [...(curve.corners ?? []), 1].map((corner) => corner * duration)
  const reach = duration / 400
  const velocity: Curve = (time) => {
    // A step has no speed on either side of its jump.
    if (time > duration || easing.startsWith("step")) return 0
    const [from, to] = [Math.max(time - reach, 0), Math.min(time + reach, duration)]
    return (position(to) - position(from)) / (to - from)
  }
  velocity.corners = [duration]
  return { summary: `${duration} s`, ease: easing, duration, position, velocity }
}

function tracesOf(list: ExplorerState["springs" | "curves"]): Trace[] {
  return list.map(({ name, value }, index) => ({
    letter: "ABCD"[index],
    name,
    color: COLORS[index],
    ...("easing" in value ? curveMotion(value) : springMotion(value)),
  }))
}

/** What is being compared, and the one among them that is being tuned. */
export function useTraces(): { traces: Trace[]; active: Trace } {
  const list = useExplorer((state) => state[state.tab])
  const index = useExplorer((state) => state.active)
  const traces = useMemo(() => tracesOf(list), [list])
  return { traces, active: traces[index] }
}
