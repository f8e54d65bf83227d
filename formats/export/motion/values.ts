import type { Spring, Value } from "keyspring"
import {
  barePath,
  CHANNELS,
  physicsOf,
  round,
  solveSpring,
  toCssValue,
  type SolvedTrack,
} from "keyspring/studio"
import { OWN_VALUE } from "../conventions.ts"
import { usesOnly, type Carrier, type Library } from "../plan/carriers.ts"
import { movesOf, pointsOf, straighten, type Move } from "../plan/moves.ts"
import type { ClipPlan } from "../plan/plan.ts"
import { code } from "../script/syntax.ts"
import { constantOf, motionEase, springSettings, withConstant } from "./named-eases.ts"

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

/** One track as Motion takes it. */
export interface MotionValuePlan {
  name: string
  /** Two or more, or one if it stands still. `null` is the value that it has. */
  keyframes: (Value | null)[]
  transition: Record<string, unknown>
}

export const AS_CSS = `// Mixes colours as CSS does. Motion's own mix is brighter halfway.
function asCss(from: string, to: string) {
  const numbers = /-?[\\d.]+/g
  const ends = to.match(numbers) ?? []
  if (from.replace(numbers, "") !== to.replace(numbers, "")) return
  return (progress: number) => {
    let index = 0
    return from.replace(numbers, (start) => (+start + (+ends[index++]! - +start) * progress).toFixed(3))
  }
}`

/** The option that keeps the colours of `moves` on the stage's way. */
function mixerOf(moves: Move[]): MotionValuePlan["transition"] {
  const colorsIn = (value: Value): string => `${`${value}`.match(/rgba?\([^)]*/g)}`
  return moves.some(({ from, to }) => colorsIn(from) !== colorsIn(to)) ? { mixer: code("asCss") } : {}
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
export const ACCELERATED = /^(opacity|filter|clipPath|transform)$/

/** Whether straight lines between samples 10 ms apart, as Motion makes for the compositor, stray from a spring. */
function isTooStiff({ segment }: Move): boolean {
  if (typeof segment?.ease !== "object") return false
  const { stiffness, damping, mass, velocity = 0 } = physicsOf(segment.ease, segment.gap)
  const acceleration = (segment.travel * (stiffness + damping * Math.abs(velocity))) / mass
  return (acceleration * 0.01 ** 2) / 8 > 0.2
}

/** Motion's own spring, which follows the same equation. It rests when told to, as it would otherwise rest early. */
function springTransition(move: Move, isNumeric: boolean): MotionValuePlan["transition"] | undefined {
  const { segment, start, from, to } = move
  if (typeof segment?.ease !== "object" || segment.fade <= segment.end) return
  const { velocity = 0 } = physicsOf(segment.ease, segment.gap)
  // Between texts, Motion runs its spring from 0 to 100.
  const range = isNumeric ? +to - +from : 100
  return {
    ...springSettings(segment),
    constant: constantOf(segment),
    velocity: round(velocity * range, 4) || undefined,
    restDelta: +Math.min((0.1 * Math.abs(range)) / segment.travel, 0.1).toPrecision(1),
    delay: start || undefined,
    ...mixerOf([move]),
  }
}

/** What the moves of one track are written with. */
interface ValueWriter {
  property: string
  name: string
  /** `null` for the element's own value. */
  carried(value: Value): Value | null
}

function writerOf({ property }: SolvedTrack, initial: Value, { carry }: Carrier): ValueWriter {
  const [name] = carry(property, initial)
  return { property, name, carried: (value) => (value === OWN_VALUE ? null : carry(property, value)[1]) }
}

function asSpring(move: Move, { name, carried }: ValueWriter): MotionValuePlan | undefined {
  if (isTooStiff(move) && ACCELERATED.test(name)) return
  const isNumeric = [move.from, move.to].every((value) => typeof carried(value) === "number")
  const transition = springTransition(move, isNumeric)
  return transition && { name, keyframes: [move.from, move.to].map(carried), transition }
}

function asKeyframes(
  exact: Move[],
  clip: ClipPlan,
  { property, name, carried }: ValueWriter,
): MotionValuePlan {
  const moves = exact.flatMap((move) => {
    const points = pointsOf(move.easing)
    return points ? straighten(move, points, property) : move
  })
  if (!moves.length) return { name, keyframes: [carried(exact[0].to)], transition: { duration: 0 } }
  const start = clip.spansWhole || moves[0].end === moves[0].start ? 0 : moves[0].start
  const stops = stopsOf(moves, start, clip.spansWhole ? clip.duration : 0)
  const duration = round(stops[stops.length - 1].time - start, 6)
  const eases = stops.slice(1).map(({ easing }) => motionEase(easing))
  const times = stops.map(({ time }) => (duration ? Math.min(round((time - start) / duration, 6), 1) : 0))
  const isEven = times.every((time, index) => Math.abs(time - index / (times.length - 1)) < 1e-6)
  return {
    name,
    keyframes: stops.map(({ value }, index) => carried(value) ?? (index ? OWN_VALUE : null)),
    transition: {
      duration,
      // On the compositor, Motion would stretch a lone ease over all the keyframes.
      ease: eases.length === 1 || eases.every((ease) => ease === "linear") ? eases[0] : eases,
      constant:
        stops.length === 2 && typeof moves[0].segment?.ease === "string"
          ? constantOf(moves[0].segment)
          : undefined,
      times: isEven || !duration ? undefined : times,
      delay: start || undefined,
      repeat: clip.plays > 1 ? Math.ceil(clip.plays) - 1 : undefined,
      repeatType: clip.alternate ? "reverse" : undefined,
      ...mixerOf(moves),
    },
  }
}

export function planMotionValue(track: SolvedTrack, clip: ClipPlan, carrier: Carrier): MotionValuePlan {
  const { initial, moves } = movesOf(track, clip)
  const writer = writerOf(track, initial, carrier)
  if (!moves.length)
    return { name: writer.name, keyframes: [writer.carried(initial)], transition: { duration: 0 } }
  const isFree = moves.length === 1 && !clip.spansWhole
  return (isFree && asSpring(moves[0], writer)) || asKeyframes(moves, clip, writer)
}

/** How long a spring lasts in a sequence. Motion looks every 50 ms whether it is near enough and slow enough. */
function lengthInSequence({ segment }: Move, { keyframes: [from, to], transition }: MotionValuePlan): number {
  const { velocity = 0, ...physics } = physicsOf(segment!.ease as Spring, segment!.gap)
  const size = typeof to === "number" ? Math.abs(to - Number(from)) : 100
  const motion = solveSpring(physics, -size, velocity * size)
  const isResting = (time: number): boolean =>
    Math.abs(motion.displacement(time)) <= Number(transition.restDelta) &&
    Math.abs(motion.velocity(time)) <= (size < 5 ? 0.01 : 2)
  let length = 0
  while (length < 20 && !isResting(length)) length += 0.05
  return length
}

/** A track of several moves as one step for each, if it has springs and each is at rest before the next move. */
export function splitIntoSteps(
  track: SolvedTrack,
  clip: ClipPlan,
  carrier: Carrier,
): MotionValuePlan[] | undefined {
  if (!track.segments.some(({ ease }) => typeof ease === "object")) return
  const { initial, moves } = movesOf(track, clip)
  if (moves.length < 2 || moves.some(({ segment, from }) => !segment || from === OWN_VALUE)) return
  const writer = writerOf(track, initial, carrier)
  const steps = moves.map((move) => asSpring(move, writer) ?? asKeyframes([move], clip, writer))
  const fits = steps.every((step, index) => {
    const [move, next] = [moves[index], moves[index + 1]]
    if (step.keyframes.length !== 2) return false
    return (
      !next || step.transition.type !== "spring" || move.start + lengthInSequence(move, step) <= next.start
    )
  })
  return fits ? steps : undefined
}

export function hasJump({ times }: MotionValuePlan["transition"]): boolean {
  return Array.isArray(times) && new Set(times).size < times.length
}

/** The timing of a way back, which has only its end to go by. */
export function timingBack({ keyframes, transition }: MotionValuePlan): MotionValuePlan["transition"] {
  const { delay: _delay, times: _times, velocity: _velocity, ...timing } = transition
  return keyframes.length > 2 ? { ...timing, ease: "easeOut" } : timing
}

/** One transition if every value has the same, and else one for each. */
export function joinTransitions(
  values: Pick<MotionValuePlan, "name" | "transition">[],
): MotionValuePlan["transition"] {
  const texts = new Set(values.map(({ transition }) => JSON.stringify(transition)))
  return texts.size === 1
    ? withConstant(values[0].transition)
    : Object.fromEntries(values.map(({ name, transition }) => [name, withConstant(transition)]))
}
