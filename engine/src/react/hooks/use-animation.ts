import { useState } from "react"
import type { Transition } from "../../timing/transition.ts"
import type { Animator } from "../motion/animator.ts"
import type { Definition } from "../motion/props.ts"

/** Plays targets and variants on the components that have it as their `animate`. */
export interface VariantControls {
  /** Resolves when they have ended. */
  start(definition: Definition, transition?: Transition): Promise<void>
  /** Shows the end of `definition` at once. */
  set(definition: Definition): void
  stop(): void
  readonly animators: Set<Animator>
}

/** As `useAnimation`, outside a component. */
export function animationControls(): VariantControls {
  const animators = new Set<Animator>()
  return {
    animators,
    async start(definition, transition) {
      await Promise.all([...animators].map((animator) => animator.command(definition, transition)))
    },
    set: (definition) => animators.forEach((animator) => animator.set(definition)),
    stop: () => animators.forEach((animator) => animator.stop()),
  }
}

/** Controls to give to the `animate` prop of any number of components. */
export function useAnimation(): VariantControls {
  return useState(animationControls)[0]
}
