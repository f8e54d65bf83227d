import { isMotionReduced } from "../../dom/reduced-motion.ts"
import { warnInDevelopment } from "../../errors.ts"
import { cancelFrame, frame, now } from "../../frame/loop.ts"
import { lerp } from "../../math.ts"
import { playTime, solveSpring, type SpringPhysics } from "../../spring/solve.ts"

const PRESETS = {
  noWobble: [200, 26],
  gentle: [120, 14],
  veryGentle: [130, 17],
  wobbly: [180, 12],
  stiff: [260, 26],
}

/** The physics of a flight's spring. */
export interface SpringConfig {
  stiffness?: number
  damping?: number
  /** Raises the damping as far as it takes not to overshoot. */
  overshootClamping?: boolean
}

/** A spring by its physics or by the name of a preset. */
export type SpringOption = SpringConfig | keyof typeof PRESETS

function toConfig(option: SpringOption = {}): SpringConfig {
  if (typeof option !== "string") return option
  if (!PRESETS[option]) warnInDevelopment(`there is no spring called "${option}"`)
  const [stiffness, damping] = PRESETS[option] ?? PRESETS.noWobble
  return { stiffness, damping }
}

/** What `option` leaves out comes from `outer`, and then from noWobble. */
export function physicsOf(option?: SpringOption, outer?: SpringOption): SpringPhysics {
  const { stiffness = 200, damping = 26, overshootClamping } = { ...toConfig(outer), ...toConfig(option) }
  return {
    stiffness,
    damping: Math.max(damping, overshootClamping ? 2 * Math.sqrt(stiffness) : -Infinity),
    mass: 1,
  }
}

/** The options of `spring`. */
export interface SpringOptions<Values = undefined> {
  config?: SpringOption
  /** A start and an end for each name. Without them, `onUpdate` gets a number from 0 to 1. */
  values?: Values
  onUpdate(latest: Values extends undefined ? number : Record<keyof Values, number>): void
  /** Milliseconds. */
  delay?: number
  onComplete?(): void
}

const REST_DELTA = 0.0005

/** Runs a spring on the frame loop, for styles that are written by hand. */
export function spring<Values extends Record<string, readonly number[]> | undefined = undefined>(
  options: SpringOptions<Values>,
): { destroy(): void } {
  const { config, values, onUpdate, delay = 0, onComplete } = options
  const motion = solveSpring(physicsOf(config), -1, 0)
  const duration = playTime(motion, REST_DELTA)
  const start = now() + delay / 1000

  const step = (): void => {
    const time = now() - start
    if (time < 0) return
    const ended = time >= duration || isMotionReduced()
    if (ended) cancelFrame(step)
    const progress = ended ? 1 : 1 + motion.displacement(time)
    const entries = Object.entries<readonly number[]>(values ?? {}).map(([name, [from, to]]) => [
      name,
      ended ? to : lerp(from, to, progress),
    ])
    onUpdate(values ? Object.fromEntries(entries) : progress)
    if (ended) onComplete?.()
  }
  frame.update(step, true)
  return { destroy: () => cancelFrame(step) }
}
