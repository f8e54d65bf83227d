import type { Keyframe, Trigger } from "keyspring"
import { clamp, type ScrollPoint } from "keyspring/studio"
import { rangeFields } from "../../../scroll-range.ts"
import type { Report } from "../../draft.ts"
import { argumentsOf, Choice, isFields, isValue, lineOf, Opaque, type Known } from "../values/known.ts"
import type { ViewElement } from "../component/view.ts"
import { propertiesOf } from "./tweens.ts"
import { readOptions, type Options } from "../options.ts"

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

/** What one of Motion's hooks returned, or a part of that. */
function isMotionValue(value: Known): boolean {
  if (value instanceof Choice) return value.options.some(isMotionValue)
  return (
    value instanceof Opaque && /\buse(Scroll|Time|Velocity|Motion\w+|Transform|Spring)\b/.test(value.path)
  )
}

const EDGES: Record<string, number | undefined> = { start: 0, center: 0.5, end: 1 }

/** An edge as a part of its own length, viewport heights and pixels. */
function readEdge(edge: Known): [part: number, viewports: number, pixels: number] | undefined {
  if (typeof edge !== "number" && typeof edge !== "string") return
  const [, number, unit] =
    /^(-?[\d.]+)(px|%|vh)?$/.exec(`${Object.hasOwn(EDGES, edge) ? EDGES[edge] : edge}`) ?? []
  if (!number || Number.isNaN(+number)) return
  if (unit === "px") return [0, 0, +number]
  return unit === "vh" ? [0, +number / 100, 0] : [+number / (unit ? 100 : 1), 0, 0]
}

function readMeeting(meeting: Known): ScrollPoint | undefined {
  const edges = typeof meeting === "string" ? meeting.trim().split(/\s+/) : [meeting].flat()
  // A lone name or number meets its namesake, and a lone distance meets the start.
  const [ofTarget, ofContainer = /\d\D+$/.test(`${ofTarget}`) ? 0 : ofTarget] = edges
  const [target, container] = [ofTarget, ofContainer].map(readEdge)
  if (!target || !container) return
  return {
    layer: target[0],
    viewport: target[1] - container[0] - container[1],
    pixels: target[2] - container[2],
  }
}

/** The trigger for the options of `scroll` or `useScroll`. */
export function scrollTriggerOf(options: Options, isOwnExport: boolean): Trigger {
  if (!isOwnExport) options.allowOnly(/^(target|offset|layoutEffect)$/)
  const { target, offset = ["start start", "end end"] } = options.fields
  const trigger: Trigger = target ? { type: "scroll" } : { type: "scroll", source: "page" }
  const [start, end, more] = Array.isArray(offset)
    ? offset.map((meeting) => readMeeting(meeting) ?? null)
    : []
  const fields = start && end && more === undefined ? rangeFields({ start, end }, trigger.source) : undefined
  return { ...trigger, ...(fields ?? options.skip("offset")) }
}

/** `style={{ y: useTransform(scrollYProgress, [0, 1], [0, 80]) }}` is a track that follows the scroll. */
export function scrolledTracks(
  { props, node }: ViewElement,
  note: Report,
  isOwnExport: boolean,
): ScrolledTrack[] {
  const style = readOptions(isFields(props.style) ? props.style : undefined, lineOf(node), note)
  return propertiesOf(style.fields).flatMap(([property, name]) => {
    const given = style.fields[name]
    const args = scrollBehind(given)
      ? [given, [0, 1], [0, 1]]
      : argumentsOf(given, "useTransform", "useSpring", "useMotionValue")
    if (!args) return isMotionValue(given) ? (style.skip(name) ?? []) : []
    const [scroll, keyframes] = [scrollBehind(args[0]), mappedKeyframes(args[1], args[2])]
    if (!scroll || !keyframes) return style.skip(name) ?? []
    if (argumentsOf(args[0], "useSpring"))
      note(style.lineOf(name), `"${name}" follows the scroll without its spring`)
    if (args[3]) note(style.lineOf(name), `The options of the useTransform for "${name}" are left out`)
    const trigger = scrollTriggerOf(readOptions(scroll.args?.[0], lineOf(scroll.node), note), isOwnExport)
    return { property, keyframes, trigger, line: lineOf(scroll.node) }
  })
}
