// Motion's ways to derive and show motion values without React.
import { resolveElements, type ElementTarget } from "../../dom/elements.ts"
import { stopAll, type Stop } from "../../dom/listen.ts"
import { stateOf } from "../../element/state.ts"
import { bindValue } from "../../motion-value/bind.ts"
import { derive } from "../../motion-value/derive.ts"
import { followSpring, type FollowOptions } from "../../motion-value/follow-spring.ts"
import { isMotionValue, motionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import { writeProperties } from "../../motion-value/properties.ts"
import { transform, type TransformOptions, type Widened } from "../../motion-value/transform.ts"
import { propertyName } from "../../values/names.ts"
import type { Value } from "../../values/value.ts"
import { MOTION_MODEL } from "./model.ts"

/** A motion value that follows whatever motion values `compute` reads, until it is destroyed. */
export function transformValue<Output>(compute: () => Output): MotionValue<Output> {
  const output = motionValue(compute())
  output.on("destroy", derive(output, compute))
  return output
}

/** A motion value that maps `input` from one range to another. */
export function mapValue<Output extends Value>(
  input: MotionValue<number>,
  inputRange: readonly number[],
  outputRange: readonly Output[],
  options?: TransformOptions<Widened<Output>>,
): MotionValue<Widened<Output>> {
  const map = transform(inputRange, outputRange, options)
  return transformValue(() => map(input.get()))
}

/** A motion value that moves on a spring to whatever it is set to, or to wherever `source` goes. */
export function springValue<Content extends Value>(
  source: Content | MotionValue<Content>,
  options?: FollowOptions,
): MotionValue<Widened<Content>> {
  const leader = isMotionValue(source) ? source : undefined
  const value = motionValue(leader ? leader.get() : (source as Value))
  value.on(
    "destroy",
    followSpring(value, () => ({ reducedMotion: "never", ...options })),
  )
  if (leader)
    value.on(
      "destroy",
      leader.on("change", (target) => value.set(target)),
    )
  return value as MotionValue
}

/** Makes styles, channels or SVG attributes of elements show motion values. */
export function styleEffect(target: ElementTarget, values: Record<string, MotionValue>): Stop {
  const show = (element: Element): Stop[] => {
    stateOf(element).model = MOTION_MODEL
    return Object.entries(values).map(([key, value]) => {
      const name = propertyName(key, MOTION_MODEL.aliases)
      writeProperties(element, { [name]: value.get() })
      return bindValue(element, name, value)
    })
  }
  return stopAll(resolveElements(target).flatMap(show))
}
