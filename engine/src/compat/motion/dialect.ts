import type { Target } from "../../animate/target.ts"
import { circOut } from "../../easing/functions.ts"
import { fitLinear } from "../../easing/linear.ts"
import type { TransformTemplate } from "../../element/state.ts"
import { warnInDevelopment } from "../../errors.ts"
import { frame } from "../../frame/loop.ts"
import { isMotionValue } from "../../motion-value/motion-value.ts"
import type { Dialect } from "../../react/motion/dialect.ts"
import type { AnyMotionValue, MotionProps as OwnProps } from "../../react/motion/props.ts"
import { asControls, TARGET_PROPS } from "../../react/motion/variants.ts"
import type { Timing } from "../../timing/timing.ts"
import { MOTION_MODEL } from "./model.ts"
import { translateTransition } from "./transition.ts"
import type { Transition } from "./types.ts"

/** What the drop-in's components take. */
export interface MotionProps extends Omit<OwnProps, "transition" | "animate"> {
  transition?: Transition
  animate?: OwnProps["animate"] | { [Name in keyof Target]?: Target[Name] | AnyMotionValue }
  /** Rewrites the `transform` that the channels come to. An element with one animates on the main thread. */
  transformTemplate?: TransformTemplate
  /** The first name of `layout="position"`, with its transition. */
  positionTransition?: boolean | Transition
  /** The first name of `layout`, with its transition. */
  layoutTransition?: boolean | Transition
  /** Ignored. */
  globalTapTarget?: boolean
  ignoreStrict?: boolean
}

type Fields = Record<string, unknown>

/** Motion calls these at the end of the next frame, so after the `click` that follows a tap. */
const LATE_CALLBACKS = [
  "onTapStart",
  "onTap",
  "onTapCancel",
  "onHoverStart",
  "onHoverEnd",
  "onDragEnd",
  "onPanEnd",
]

const IGNORED_PROPS = [
  "globalTapTarget",
  "ignoreStrict",
  "values",
  "onPinch",
  "onPinchStart",
  "onPinchEnd",
  "whilePinch",
]

function isTarget(definition: unknown): definition is Fields {
  return (
    typeof definition === "object" &&
    !!definition &&
    !Array.isArray(definition) &&
    !asControls(definition as never)
  )
}

function translateTarget(target: unknown): unknown {
  if (typeof target === "function") return (...args: unknown[]) => translateTarget(target(...args))
  if (!isTarget(target) || !target.transition) return target
  const transition = translateTransition(target.transition as object)
  return transition === target.transition ? target : { ...target, transition }
}

function delayCallbacks(props: Fields): void {
  for (const name of LATE_CALLBACKS) {
    const callback = props[name]
    const isNative = name === "onDragEnd" && !props.drag
    if (typeof callback === "function" && !isNative)
      props[name] = (...args: unknown[]) => frame.postRender(() => callback(...args))
  }
}

/** A motion value as a target is followed, as it is in `style`. */
function moveValuesToStyle(props: Fields): void {
  if (!isTarget(props.animate) || !Object.values(props.animate).some(isMotionValue)) return
  const entries = Object.entries(props.animate)
  props.style = {
    ...(props.style as object),
    ...Object.fromEntries(entries.filter(([, value]) => isMotionValue(value))),
  }
  props.animate = Object.fromEntries(entries.filter(([, value]) => !isMotionValue(value)))
}

function translate(given: OwnProps): OwnProps {
  const { positionTransition, layoutTransition, ...props } = given as Fields
  const older = positionTransition ?? layoutTransition
  if (older) props.layout ??= positionTransition ? "position" : true
  if (isTarget(older)) props.transition = { ...(props.transition as object), layout: older }

  for (const name of IGNORED_PROPS) {
    // `values` is also an attribute of SVG filters.
    if (props[name] === undefined || typeof props[name] === "string") continue
    warnInDevelopment(`the prop ${name} is ignored`)
    delete props[name]
  }
  delayCallbacks(props)
  moveValuesToStyle(props)
  if (props.transition) props.transition = translateTransition(props.transition as object)
  for (const name of TARGET_PROPS) if (props[name]) props[name] = translateTarget(props[name])
  if (props.variants) {
    const variants = Object.entries(props.variants).map(([label, variant]) => [
      label,
      translateTarget(variant),
    ])
    props.variants = Object.fromEntries(variants)
  }
  return props
}

/** Quickly at first, and wholly by half of the way. */
function fadeIn({ progress, corners, duration }: Timing): string {
  if (!duration) return "linear"
  return fitLinear((time) => circOut(Math.min(2 * progress(time), 1)), corners(), 0.005)
}

export const MOTION_DIALECT: Dialect = { model: MOTION_MODEL, reducedMotion: "never", fadeIn, translate }
