import type { Keyframes } from "../../animate/target.ts"
import { cancelFrame, frame } from "../../frame/loop.ts"
import { flightOf, type Flight } from "../../layout/flight.ts"
import type { Feature } from "../../react/motion/node.ts"
import { asDefinition, resolveDefinition, valuesOf } from "../../react/motion/variants.ts"
import type { ValueTransition } from "../../timing/transition.ts"

/** A way from start to end that is not straight. It brings its own code, so only pages that use one bundle that. */
export interface MotionPath {
  /** Called just before `values` start to animate. */
  bendValues(
    element: Element,
    values: Record<string, Keyframes | undefined>,
    transition: ValueTransition,
  ): void
  bendFlight(element: Element, flight: Flight): void
}

export function pathOf(transition: unknown): MotionPath | undefined {
  return (transition as { path?: MotionPath } | undefined)?.path
}

/** Bends the moves that a component's `animate` and its layout make, where its transition has a `path`. */
export const pathFeature: Feature = {
  applies: ({ transition }) => pathOf(transition) ?? pathOf(transition?.layout),
  start(node) {
    let goal: string | undefined
    let bent: Flight | undefined
    const bendFlight = (): void => {
      const { transition } = node.props
      const flight = flightOf(node.element)
      if (flight && flight !== bent)
        pathOf(transition?.layout ?? transition)?.bendFlight(node.element, flight)
      bent = flight
    }
    return {
      update() {
        const { element, props, config, dialect } = node
        const values = valuesOf(
          resolveDefinition(asDefinition(props.animate), props),
          "last",
          dialect.model.aliases,
        )
        const transition = { reducedMotion: config.reducedMotion, ...props.transition }
        if (goal !== `${values.x} ${values.y}`) pathOf(transition)?.bendValues(element, values, transition)
        goal = `${values.x} ${values.y}`
        // This commit's flights are launched just after it.
        frame.read(bendFlight)
      },
      stop: () => cancelFrame(bendFlight),
    }
  },
}
