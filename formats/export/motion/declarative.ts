import { round, staggerDelay, type MarkupElement } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { createCarriers } from "../plan/carriers.ts"
import { headingOf } from "../plan/heading.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"
import { code } from "../script/syntax.ts"
import { staggerExpression } from "../script/triggers.ts"
import { movedElement, type Elements } from "./elements.ts"
import type { Props } from "./jsx.ts"
import { joinTransitions, MOTION, needsMainThread, planMotionValue, type MotionValuePlan } from "./values.ts"

const GESTURES: Record<string, string | undefined> = {
  hover: "whileHover",
  press: "whileTap",
  focus: "whileFocus",
  inView: "whileInView",
}

/** The props that animate each element. */
export type MotionProps = Map<MarkupElement, Props>

export function addProps(all: MotionProps, element: MarkupElement, name: string, fields: Props): Props {
  const props = all.get(element) ?? {}
  all.set(element, props)
  return (props[name] = { ...(props[name] as Props), ...fields })
}

/** Each element that `target` moves, with its values and their delays. Those in `mapped` share one `index`. */
function valuesByElement(
  target: Target,
  clip: ClipPlan,
  elements: Elements,
  carrierOf: ReturnType<typeof createCarriers>,
  mapped: Set<string>,
): Map<MarkupElement, MotionValuePlan[]> {
  const byElement = new Map<MarkupElement, MotionValuePlan[]>()
  const { stagger } = target
  for (const track of target.tracks) {
    const value = planMotionValue(track, clip, carrierOf(target))
    elements.ofTarget(target).forEach((outer, index, { length }) => {
      const element = outer && movedElement(outer, target, track)
      if (!element) return
      const { delay: start = 0 } = value.transition
      const delay =
        stagger && mapped.has(target.layer.id)
          ? code(staggerExpression(stagger, start).replace("length", `${length}`))
          : round(start + (stagger ? staggerDelay(stagger, index, length) : 0), 6) || undefined
      byElement.set(element, [
        ...(byElement.get(element) ?? []),
        { ...value, transition: { ...value.transition, delay: delay as number } },
      ])
    })
  }
  return byElement
}

/** The props for the clips that Motion can start by itself: on load, on a gesture, or in view. */
export function declareClips(plan: Plan, elements: Elements, mapped: Set<string>): MotionProps {
  const all: MotionProps = new Map()
  const carrierOf = createCarriers(plan, MOTION)
  const valuesOf = (clip: ClipPlan): Map<MarkupElement, MotionValuePlan[]> => {
    const merged = new Map<MarkupElement, MotionValuePlan[]>()
    for (const [element, values] of clip.targets.flatMap((target) => [
      ...valuesByElement(target, clip, elements, carrierOf, mapped),
    ])) {
      merged.set(element, [...(merged.get(element) ?? []), ...values])
    }
    return merged
  }
  const addHeading = (element: MarkupElement, clip: ClipPlan): void =>
    void all.set(element, { ...all.get(element), [`// ${headingOf(clip, plan)}`]: true })
  /** The target for `values`. One that starts where the element rests needs only its end, and can be interrupted. */
  const targetOf = (element: MarkupElement, values: MotionValuePlan[]): Props => {
    const pairs = values.map(({ name, keyframes }) => {
      const { initial, animate } = (all.get(element) ?? {}) as Record<string, Props | undefined>
      const resting = [animate?.[name]].flat().at(-1) ?? initial?.[name]
      if (resting === undefined && keyframes[0] !== null)
        addProps(all, element, "initial", { [name]: keyframes[0] })
      const startsAtRest = keyframes[0] === null || keyframes[0] === (resting ?? keyframes[0])
      return [
        name,
        keyframes.length < 3 && (startsAtRest || keyframes.length < 2) ? keyframes.at(-1) : keyframes,
      ]
    })
    return Object.fromEntries(pairs)
  }

  for (const target of plan.clips.flatMap(({ targets }) => targets)) {
    const { template } = carrierOf(target)
    for (const element of template ? elements.ofTarget(target) : [])
      if (element) addProps(all, element, "template", template!)
  }

  for (const [element, values] of plan.clips
    .filter(({ trigger }) => trigger.type !== "scroll")
    .flatMap((clip) => [...valuesOf(clip)])) {
    if (needsMainThread(values)) all.set(element, { ...all.get(element), transformTemplate: code("exactly") })
  }

  const loaded = new Map<MarkupElement, MotionValuePlan[]>()
  const loads = plan.clips.filter(({ trigger }) => trigger.type === "load")
  for (const [clip, element, values] of loads.flatMap((clip) =>
    [...valuesOf(clip)].map((entry) => [clip, ...entry] as const),
  )) {
    // The heading of a lone one stands above all the elements.
    if (loads.length > 1) addHeading(element, clip)
    const others =
      loaded.get(element)?.filter(({ name }) => !values.some((value) => value.name === name)) ?? []
    loaded.set(element, [...others, ...values])
  }
  for (const [element, values] of loaded) {
    addProps(all, element, "animate", targetOf(element, values))
    addProps(all, element, "transition", joinTransitions(values) as Props)
  }

  const gestures = plan.clips
    .filter(({ trigger }) => GESTURES[trigger.type])
    .map((clip) => {
      const values = valuesOf(clip)
      const holder = elements.ofLayer(clip.holder.id) ?? elements.root
      const host = elements
        .lineage(holder)
        .find((outer) => [...values.keys()].every((element) => elements.lineage(element).includes(outer)))!
      if (host !== holder)
        plan.note(
          `Variants reach only children, so ${quote(clip.name)} starts on an element around all that it moves.`,
        )
      return { clip, values, host, prop: GESTURES[clip.trigger.type]! }
    })
  const labelled = gestures.filter(
    ({ values, host, prop, clip }) =>
      [...values.keys()].some((element) => element !== host) ||
      gestures.some((other) => other.clip !== clip && other.host === host && other.prop === prop),
  )
  for (const gesture of gestures) {
    const { clip, values, host, prop } = gesture
    const isLabelled = labelled.includes(gesture)
    addHeading(host, clip)
    for (const [element, own] of values) {
      const target = { ...targetOf(element, own), transition: joinTransitions(own) }
      addProps(all, element, isLabelled ? "variants" : prop, isLabelled ? { [clip.name]: target } : target)
      const between = elements.lineage(element).slice(0, elements.lineage(element).indexOf(host))
      if (labelled.some((other) => between.includes(other.host))) {
        plan.note(
          `An element that names a variant ignores its parent's, so part of ${quote(clip.name)} does not play.`,
        )
      }
      const resting = all.get(element)?.animate as Props | undefined
      if (own.some(({ name }) => Array.isArray(resting?.[name])))
        plan.note(`When ${quote(clip.name)} is let go, Motion plays the keyframes of the load clip again.`)
    }
    const props = all.get(host) ?? {}
    const { once, amount, type } = clip.trigger
    if (isLabelled) props[prop] = props[prop] === undefined ? clip.name : [props[prop], clip.name].flat()
    if (type === "inView" && (once || amount)) props.viewport = { once, amount }
    if (type === "focus") props.tabIndex = 0
    all.set(host, props)
  }
  return all
}
