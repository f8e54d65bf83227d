import type { Keyframe, Trigger } from "keyspring"
import { clamp } from "keyspring/studio"
import type { Report } from "../draft.ts"
import { argumentsOf, isFields, isValue, lineOf, Opaque, type Known } from "./known.ts"
import type { JsxElement } from "./motion-elements.ts"
import { propertiesOf } from "./motion-tweens.ts"
import { readOptions } from "./options.ts"

interface ScrolledTrack {
  property: string
  /** Timed from 0 to 1. */
  keyframes: Keyframe[]
  trigger: Trigger
  /** Of its `useScroll`. */
  line?: number
}

/** The keyframes of `useTransform(progress, stops, values)`. */
function mappedKeyframes(stops: Known, values: Known): Keyframe[] | undefined {
  if (!Array.isArray(stops) || !Array.isArray(values) || !values.every(isValue)) return
  const rises = stops.every(
    (stop, index) => typeof stop === "number" && stop >= Number(stops[index - 1] ?? 0) && stop <= 1,
  )
  if (!rises || !values.length || stops.length !== values.length) return
  return [0, ...stops, 1].map((time, index) => ({
    time: Number(time),
    value: values[clamp(index - 1, 0, values.length - 1)],
  }))
}

/** The call of `useScroll` that gave a progress, which a spring may have smoothed. */
function scrollBehind(given: Known): Opaque | undefined {
  const [progress = given] = argumentsOf(given, "useSpring") ?? []
  const call = progress instanceof Opaque && progress.name === "scrollYProgress" ? progress.origin : undefined
  return argumentsOf(call, "useScroll") && call
}

/** `style={{ y: useTransform(scrollYProgress, [0, 1], [0, 80]) }}` is a track that follows the scroll. */
export function scrolledTracks({ props, node }: JsxElement, note: Report): ScrolledTrack[] {
  const style = readOptions(isFields(props.style) ? props.style : undefined, lineOf(node), note)
  return propertiesOf(style.fields).flatMap(([property, name]) => {
    const given = style.fields[name]
    const args = scrollBehind(given)
      ? [given, [0, 1], [0, 1]]
      : argumentsOf(given, "useTransform", "useSpring", "useMotionValue")
    if (!args) return []
    const [scroll, keyframes] = [scrollBehind(args[0]), mappedKeyframes(args[1], args[2])]
    if (!scroll || !keyframes) return style.skip(name) ?? []
    if (argumentsOf(args[0], "useSpring"))
      note(style.lineOf(name), `"${name}" follows the scroll without its spring`)
    const [options] = scroll.args ?? []
    const trigger: Trigger =
      isFields(options) && options.target ? { type: "scroll" } : { type: "scroll", source: "page" }
    return { property, keyframes, trigger, line: lineOf(scroll.node) }
  })
}
