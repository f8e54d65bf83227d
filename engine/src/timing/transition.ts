import type { ReducedMotion } from "../dom/reduced-motion.ts"
import type { EasingFunction } from "../easing/curve.ts"
import type { NamedEasing } from "../easing/named.ts"
import type { SpringSettings } from "../spring/settings.ts"
import type { OpenName, PropertyName } from "../values/names.ts"
import type { Value } from "../values/value.ts"

type CssEasing =
  | `ease${"" | "-in" | "-out" | "-in-out"}`
  | `step-${"start" | "end"}`
  | `${"cubic-bezier" | "steps" | "linear"}(${string})`

/** A name, any CSS easing, the four numbers of a cubic Bézier curve, or a function. */
export type Easing =
  | "linear"
  | "easeIn"
  | "easeOut"
  | "easeInOut"
  | "anticipate"
  | NamedEasing
  | CssEasing
  | readonly [number, number, number, number]
  | EasingFunction

/** The function `spring`, which as a `type` means what `"spring"` does. */
type SpringFactory = (options: never) => unknown

/** Gives each of `total` elements its own delay, in seconds. */
export type DelayFunction = (index: number, total: number) => number

/** How a value glides on from its velocity, and bounces off its limits. */
export interface InertiaOptions {
  /** The glide covers this many seconds' worth of the starting velocity. Defaults to 0.8. */
  power?: number
  /** Seconds in which the glide slows to 1 / e. Above 10 it is read as milliseconds, as Motion writes it. */
  timeConstant?: number
  /** Changes where the glide ends, for example to snap it to a grid. */
  modifyTarget?(target: number): number
  min?: number
  max?: number
  /** Of the spring that takes over at `min` or `max`. Defaults to 500. */
  bounceStiffness?: number
  /** Defaults to 10. */
  bounceDamping?: number
  /** How near the target counts as rest. */
  restDelta?: number
}

/** How one value gets to its target. Times are seconds. */
export interface ValueTransition<Latest = Value> extends Omit<SpringSettings, "type">, InertiaOptions {
  /** `false` sets the value at once. */
  type?: "tween" | "keyframes" | "spring" | "inertia" | false | SpringFactory
  /** One easing, or one for each gap between keyframes. */
  ease?: Easing | readonly Easing[]
  /** Where each keyframe lies, from 0 to 1. */
  times?: readonly number[]
  /** Where to start, in place of the present value. */
  from?: Value
  /** Units a second at the start. Defaults to the present velocity. */
  velocity?: number
  /** How slow counts as rest, in units a second. */
  restSpeed?: number
  delay?: number | DelayFunction
  /** Further plays after the first; may be `Infinity`. */
  repeat?: number
  /** `"reverse"` plays every second time backwards; `"mirror"` swaps the keyframes and keeps the easing. */
  repeatType?: "loop" | "reverse" | "mirror"
  repeatDelay?: number
  /** Defaults to `"user"`, which follows the system's setting. */
  reducedMotion?: ReducedMotion
  /** `false` shows the first moment and waits. */
  autoplay?: boolean
  onUpdate?(latest: Latest): void
  /** Runs when it starts, and when it is played again after its end. */
  onPlay?(): void
  /** Runs at the start of each further play. */
  onRepeat?(): void
  /** Runs when it is stopped or replaced on its way. */
  onStop?(): void
  /** Runs when the end is reached, and not when the animation is stopped or replaced. */
  onComplete?(): void
}

/** How a variant's children take their turns. */
export interface Orchestration {
  when?: "beforeChildren" | "afterChildren" | false
  delayChildren?: number | DelayFunction
  staggerChildren?: number
  /** -1 starts with the last child. */
  staggerDirection?: number
}

type ForEach<Name extends string> = { [Key in Name]?: ValueTransition }

/** A transition for all values, in which any value, and `default` for the rest, may have its own. */
export type Transition = ValueTransition &
  Orchestration &
  ForEach<Exclude<PropertyName, OpenName> | "default" | "layout"> &
  // Names that are patterns would keep every interface, `ValueTransition` too, from being a transition.
  (ForEach<OpenName> | object)

/** Options that say when to move but not how, and so leave a value its default motion. */
const WHEN_ONLY = /^(when|path$|delay|stagger|repeat|from|on(Complete|Play|Repeat|Stop)|reducedMotion)/

function defaultMotion(name: string, values: readonly Value[]): ValueTransition {
  if (values.length > 2) return { duration: 0.8 }
  if (/^scale[XY]?$/.test(name)) return { stiffness: 550, damping: values[1] === 0 ? 2 * Math.sqrt(550) : 30 }
  if (/^([xyz]|translate[XYZ]|(rotate|skew)[XYZ]?|perspective)$/.test(name))
    return { stiffness: 500, damping: 25 }
  return { ease: [0.25, 0.1, 0.35, 1] }
}

/** The part of `transition` that applies to the value `name`. Only `delay` and `reducedMotion` carry over into a value's own. */
export function pickTransition(transition: Transition, name: string): ValueTransition {
  const own = transition[name as "default"] ?? transition.default
  return own ? { delay: transition.delay, reducedMotion: transition.reducedMotion, ...own } : transition
}

/** `transition`, with the motion that suits the property `name` if it describes none. */
export function withDefaults(
  transition: ValueTransition,
  name: string,
  values: readonly Value[],
): ValueTransition {
  const saysHow = Object.entries(transition).some(
    ([key, value]) => value !== undefined && !WHEN_ONLY.test(key),
  )
  return saysHow ? transition : { ...transition, ...defaultMotion(name, values) }
}

/** The part of a transition that paces one move from start to end. */
export type SingleTransition = Pick<
  ValueTransition,
  | "type"
  | "duration"
  | "ease"
  | "stiffness"
  | "damping"
  | "mass"
  | "bounce"
  | "visualDuration"
  | "reducedMotion"
>
