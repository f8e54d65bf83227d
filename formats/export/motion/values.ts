import { CHANNELS, physicsOf, round, toCssValue, type SolvedTrack, type Value } from "keyspring/studio"
import { bezierOf } from "../../springs/curves.ts"
import { significant } from "../../springs/spring.ts"
import { OWN_VALUE } from "../conventions.ts"
import { barePath, usesOnly, type Carrier, type Library } from "../plan/carriers.ts"
import { movesOf, pointsOf, straighten, type Move } from "../plan/moves.ts"
import { type ClipPlan } from "../plan/plan.ts"

// Motion applies perspective, translation, scale, rotation and then skew.
export const MOTION: Library = {
  leaves: ["rotate", "scale"],
  composes: (tracks) =>
    [
      "x y scale rotate rotateX rotateY skewX skewY",
      "x y scale scaleX scaleY rotateX rotateY skewX skewY",
      "perspective z scale rotate rotateX rotateY skewX skewY",
      "transform",
    ].some((channels) => usesOnly(tracks, channels)),
  carry(property, value) {
    if (property === "d") return ["d", barePath(value)]
    if (property === "perspective") return ["transformPerspective", value]
    // Motion knows the unit of only some properties.
    const isKnown =
      CHANNELS[property] || /^(opacity|width|height|top|left|right|bottom|borderRadius)$/.test(property)
    const text = toCssValue(property, value)
    return [property, isKnown || text === `${value}` ? value : text]
  },
}

const NAMED_EASES: Record<string, string | undefined> = {
  linear: "linear",
  "ease-in": "easeIn",
  "ease-out": "easeOut",
  "ease-in-out": "easeInOut",
}

/** One track as Motion takes it. */
export interface MotionValuePlan {
  name: string
  /** Two or more, or one if it stands still. `null` is the value that it has. */
  keyframes: (Value | null)[]
  transition: { delay?: number } & Record<string, unknown>
  /** Motion would lose more than the tolerance in sampling it for the compositor. */
  isDelicate?: boolean
}

/** The keyframes that `moves` pass through, with the easing that leads to each. */
export function stopsOf(
  moves: Move[],
  start: number,
  end: number,
): { time: number; value: Value; easing: string }[] {
  const stops = [{ time: start, value: moves[0].from, easing: "linear" }]
  for (const move of moves) {
    const last = stops[stops.length - 1]
    if (move.start > last.time) stops.push({ time: move.start, value: last.value, easing: "linear" })
    if (move.from !== last.value) stops.push({ time: move.start, value: move.from, easing: "linear" })
    stops.push({ time: move.end, value: move.to, easing: move.easing })
  }
  const last = stops[stops.length - 1]
  return end > last.time + 1e-6 ? [...stops, { time: end, value: last.value, easing: "linear" }] : stops
}

/** Motion hands these to the compositor, and any transform too. */
const ACCELERATED = /^(opacity|filter|clipPath|transform)$/

/** Whether straight lines between samples 10 ms apart, as Motion makes for the compositor, stray from a spring. */
function isTooStiff({ segment }: Move): boolean {
  if (typeof segment?.ease !== "object") return false
  const { stiffness, damping, mass, velocity = 0 } = physicsOf(segment.ease, segment.gap)
  const acceleration = (segment.travel * (stiffness + damping * Math.abs(velocity))) / mass
  return (acceleration * 0.01 ** 2) / 8 > 0.2
}

/** Whether Motion must keep this element's transform off the compositor to play it exactly. */
export function needsMainThread(values: MotionValuePlan[]): boolean {
  const channels = values.filter(({ name }) =>
    /^([xyz]|(scale|rotate|skew)[XY]?|transformPerspective)$/.test(name),
  )
  const transitions = new Set(
    channels
      .filter(({ keyframes }) => keyframes.length > 1)
      .map(({ transition }) => JSON.stringify(transition)),
  )
  return transitions.size > 1 || channels.some(({ isDelicate }) => isDelicate)
}

/** Motion's own spring, which follows the same equation. It rests when told to, as it would otherwise rest early. */
function springTransition(
  { segment, start, from, to }: Move,
  isNumeric: boolean,
): MotionValuePlan["transition"] | undefined {
  if (typeof segment?.ease !== "object" || segment.fade <= segment.end) return
  const { stiffness, damping, mass, velocity = 0 } = physicsOf(segment.ease, segment.gap)
  // Between texts, Motion runs its spring from 0 to 100.
  const range = isNumeric ? +to - +from : 100
  return {
    type: "spring",
    stiffness: significant(stiffness, 6),
    damping: significant(damping, 6),
    mass: mass === 1 ? undefined : mass,
    velocity: round(velocity * range, 4) || undefined,
    restDelta: +Math.min((0.1 * Math.abs(range)) / segment.travel, 0.1).toPrecision(1),
    delay: start || undefined,
  }
}

export function planMotionValue(track: SolvedTrack, clip: ClipPlan, { carry }: Carrier): MotionValuePlan {
  const { property } = track
  const { initial, moves: exact } = movesOf(track, clip)
  const [name] = carry(property, initial)
  const carried = (value: Value): Value | null => (value === OWN_VALUE ? null : carry(property, value)[1])
  if (!exact.length) return { name, keyframes: [carried(initial)], transition: { duration: 0 } }

  const [{ from, to }] = exact
  const isFree = exact.length === 1 && !clip.spansWhole
  const isDelicate = isTooStiff(exact[0])
  const spring =
    isFree &&
    !(isDelicate && ACCELERATED.test(name)) &&
    springTransition(exact[0], typeof carried(to) === "number")
  if (spring) return { name, keyframes: [from, to].map(carried), transition: spring, isDelicate }

  const moves = exact.flatMap((move) => {
    const points = pointsOf(move.easing)
    return points ? straighten(move, points, property) : move
  })
  if (!moves.length) return { name, keyframes: [carried(to)], transition: { duration: 0 } }
  const start = clip.spansWhole || moves[0].end === moves[0].start ? 0 : moves[0].start
  const stops = stopsOf(moves, start, clip.spansWhole ? clip.duration : 0)
  const duration = round(stops[stops.length - 1].time - start, 6)
  const eases = stops.slice(1).map(({ easing }) => NAMED_EASES[easing] ?? bezierOf(easing))
  const times = stops.map(({ time }) => (duration ? Math.min(round((time - start) / duration, 6), 1) : 0))
  const isEven = times.every((time, index) => Math.abs(time - index / (times.length - 1)) < 1e-6)
  return {
    name,
    isDelicate: stops.length > 2,
    keyframes: stops.map(({ value }, index) => carried(value) ?? (index ? OWN_VALUE : null)),
    transition: {
      duration,
      // On the compositor, Motion would stretch a lone ease over all the keyframes.
      ease: eases.length === 1 || eases.every((ease) => ease === "linear") ? eases[0] : eases,
      times: isEven || !duration ? undefined : times,
      delay: start || undefined,
      repeat: clip.plays > 1 ? Math.ceil(clip.plays) - 1 : undefined,
      repeatType: clip.alternate ? "reverse" : undefined,
    },
  }
}

/** One transition if every value has the same, and else one for each. */
export function joinTransitions(values: Pick<MotionValuePlan, "name" | "transition">[]): object {
  const isShared = values.every(
    ({ transition }) => JSON.stringify(transition) === JSON.stringify(values[0].transition),
  )
  return isShared
    ? values[0].transition
    : Object.fromEntries(values.map(({ name, transition }) => [name, transition]))
}
