import { animate, type Controls, type Transition, type ValueTransition } from "keyspring"
import type { Trace } from "../traces.ts"

export type Pose = Record<string, number>

/** Where each element was last sent, and what is taking it there. */
const errands = new WeakMap<Element, { pose: Pose; controls: Controls }>()

/** The trace's motion, `slowness` times slower. A preview is asked for, so it moves even under reduced motion. */
export function transitionOf({ ease, duration }: Trace, slowness: number): ValueTransition {
  if (typeof ease === "string")
    return { duration: duration * slowness, ease: ease as "ease", reducedMotion: "never" }
  if ("bounce" in ease) return { ...ease, visualDuration: duration * slowness, reducedMotion: "never" }
  const { stiffness, damping, mass } = ease
  return {
    type: "spring",
    stiffness: stiffness / slowness ** 2,
    damping: damping / slowness,
    mass,
    reducedMotion: "never",
  }
}

/** Sends `element` to `pose`. In flight it keeps its velocity; from rest it starts with the spring's own. */
export function drive(element: Element, pose: Pose, trace: Trace, slowness: number, delay = 0): void {
  const last = errands.get(element)
  const base = {
    ...transitionOf(trace, slowness),
    delay: last?.controls.state === "running" ? 0 : delay * slowness,
  }
  const thrown =
    typeof trace.ease === "object" && "velocity" in trace.ease && last?.controls.state !== "running"
      ? trace.ease.velocity! / slowness
      : 0
  const own = Object.entries(last && thrown ? pose : {}).map(([name, value]) => [
    name,
    { ...base, velocity: thrown * (value - last!.pose[name]) },
  ])
  const transition: Transition = last ? { ...base, ...Object.fromEntries(own) } : { duration: 0 }
  errands.set(element, { pose, controls: animate(element, pose, transition) })
}
