import { physicsFromBounce } from "keyspring/studio"
import { springOf, tidySpring, type SpringValues } from "./spring.ts"

export interface SpringPreset {
  name: string
  spring: SpringValues
}

/** Jetpack Compose's `Spring.Stiffness…` and `Spring.DampingRatio…` constants. */
export const COMPOSE_STIFFNESS = { High: 10_000, Medium: 1500, MediumLow: 400, Low: 200, VeryLow: 50 }
export const COMPOSE_DAMPING_RATIO = { HighBouncy: 0.2, MediumBouncy: 0.5, LowBouncy: 0.75, NoBouncy: 1 }

/** The bounce of SwiftUI's named springs, which all last half a second. */
export const SWIFTUI_BOUNCE = { smooth: 0, snappy: 0.15, bouncy: 0.3 }

function physical(table: Record<string, [stiffness: number, damping: number]>): SpringPreset[] {
  return Object.entries(table).map(([name, [stiffness, damping]]) => ({
    name,
    spring: { stiffness, damping, mass: 1, velocity: 0 },
  }))
}

function compose(name: string, stiffness: number, ratio: number): SpringPreset {
  return { name, spring: tidySpring(springOf(Math.sqrt(stiffness), ratio)) }
}

/** Each library's named springs, by the library's name. */
export const SPRING_PRESETS = {
  "react-spring": physical({
    default: [170, 26],
    gentle: [120, 14],
    wobbly: [180, 12],
    stiff: [210, 20],
    slow: [280, 60],
    molasses: [280, 120],
  }),
  "react-flip-toolkit": physical({
    noWobble: [200, 26],
    gentle: [120, 14],
    veryGentle: [130, 17],
    wobbly: [180, 12],
    stiff: [260, 26],
  }),
  SwiftUI: Object.entries(SWIFTUI_BOUNCE).map(([name, bounce]) => ({
    name,
    spring: tidySpring({ ...physicsFromBounce((2 * Math.PI) / 0.5, bounce), velocity: 0 }),
  })),
  Motion: physical({ default: [100, 10], transform: [500, 25], scale: [550, 30] }),
  // Each constant with the other argument at its default.
  "Jetpack Compose": [
    ...Object.entries(COMPOSE_STIFFNESS).map(([name, stiffness]) => compose(name, stiffness, 1)),
    ...Object.entries(COMPOSE_DAMPING_RATIO).map(([name, ratio]) =>
      compose(name, COMPOSE_STIFFNESS.Medium, ratio),
    ),
  ],
  "anime.js": physical({ default: [100, 10] }),
} satisfies Record<string, SpringPreset[]>
