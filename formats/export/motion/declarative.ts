// The clips that Motion starts by itself, as props: on load, on a gesture, or in view.
import type { MarkupElement } from "keyspring"
import { round, staggerDelay } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { TRIGGERS } from "../../triggers.ts"
import type { Props } from "../jsx/syntax.ts"
import { headingOf } from "../plan/heading.ts"
import type { ClipPlan, Target } from "../plan/plan.ts"
import { clipBack } from "../plan/way-back.ts"
import { code, whenCalm } from "../script/syntax.ts"
import { staggerExpression } from "../script/triggers.ts"
import {
  addToProp,
  animatedOf,
  keepJumps,
  restAtStart,
  setProp,
  shortKeyframes,
  type Animated,
  type Component,
} from "./component.ts"
import { movedElement } from "./elements.ts"
import { joinTransitions, timingBack, type MotionValuePlan } from "./values.ts"

/** With reduced motion, `MotionConfig` sends these straight to their last keyframe. */
const POSITIONAL =
  /^([xyz]|(scale|rotate|skew)[XY]?|transformPerspective|width|height|top|left|right|bottom)$/

type ByElement = Map<MarkupElement, Animated[]>

interface Gesture {
  clip: ClipPlan
  values: ByElement
  /** The element that has the prop. */
  host: MarkupElement
  prop: string
}

/** `value` for the item at `index` of a staggered target. */
function delayed<Plan extends MotionValuePlan>(
  value: Plan,
  target: Target,
  index: number,
  { mapped }: Component,
): Plan {
  const { stagger, layer } = target
  if (!stagger) return value
  const { length } = stagger.items
  const start = Number(value.transition.delay ?? 0)
  const delay = mapped.has(layer.id)
    ? code(staggerExpression(stagger, start).replace("length", `${length}`))
    : round(start + staggerDelay(stagger, index, length), 6)
  return { ...value, transition: { ...value.transition, delay } }
}

/** Each element that `clip` moves, with its values. */
export function valuesByElement(clip: ClipPlan, component: Component): ByElement {
  const placed = clip.targets.flatMap((target) => {
    const outers = component.elements.ofTarget(target)
    return target.tracks.flatMap((track) => {
      const value = animatedOf(track, target, clip, component)
      return outers.flatMap((outer, index) => {
        const element = outer && movedElement(outer, target, track)
        const { calm } = value
        const jumps = calm && calm.keyframes.length > 1
        const own = {
          ...delayed(value, target, index, component),
          calm: jumps ? delayed(calm, target, index, component) : calm,
        }
        return element ? { element, value: own } : []
      })
    })
  })
  const groups = [...groupBy(placed, ({ element }) => element)]
  return new Map(groups.map(([element, own]) => [element, own.map(({ value }) => value)]))
}

/** Whether `MotionConfig` alone makes of a value what the rule for reduced motion asks. */
function calmsItself({ name, keyframes, transition, calm }: Animated): boolean {
  if (!calm) return true
  const mayEndAtStart = transition.repeatType === "reverse"
  return (
    POSITIONAL.test(name) &&
    !mayEndAtStart &&
    calm.keyframes.length === 1 &&
    calm.keyframes[0] === keyframes.at(-1)
  )
}

/** A target with its transition, and its calm form where that must be written. */
interface Forms {
  full: Props
  calm?: Props
}

/** What plays `values` on an element that rests at `resting`, value by value. */
export function targetOf(values: Animated[], resting: unknown[], component: Component): Forms {
  const write = (plans: MotionValuePlan[], more?: Props): Props => ({
    ...Object.fromEntries(
      plans.map((plan, index) => [plan.name, shortKeyframes(plan, resting[index]) ?? undefined]),
    ),
    transition: { ...joinTransitions(plans), ...more },
  })
  if (values.every(calmsItself)) return { full: write(values) }
  const plans = values.map((value) => value.calm ?? value)
  const jumps = values.some(({ calm }) => calm && calm.keyframes.length > 1)
  return { full: write(values), calm: write(plans, jumps ? keepJumps(component) : undefined) }
}

/** What plays `values` on `element`, which then rests at their start. */
function stateOf(element: MarkupElement, values: Animated[], component: Component): Forms {
  const resting = values.map((value) => restAtStart(component, element, value))
  return targetOf(values, resting, component)
}

function addHeading(component: Component, element: MarkupElement, clip: ClipPlan): void {
  setProp(component, element, `// ${headingOf(clip, component.plan)}`, true)
}

/** With `hasHeadings`, each element names its clips. The heading of a lone one stands above all the elements. */
export function declareLoads(clips: ClipPlan[], hasHeadings: boolean, component: Component): void {
  const loaded = new Map<MarkupElement, Map<string, Animated>>()
  for (const clip of clips) {
    for (const [element, values] of valuesByElement(clip, component)) {
      if (hasHeadings) addHeading(component, element, clip)
      if (!loaded.has(element)) loaded.set(element, new Map())
      for (const value of values) loaded.get(element)!.set(value.name, value)
    }
  }
  for (const [element, byName] of loaded) {
    const { full, calm } = stateOf(element, [...byName.values()], component)
    const { transition, ...target } = full
    setProp(component, element, "animate", calm ? whenCalm(calm, target) : target)
    setProp(component, element, "transition", transition)
    for (const { name, keyframes } of byName.values())
      component.resting.get(element)![name] = keyframes.at(-1)
  }
}

function planGesture(clip: ClipPlan, component: Component): Gesture {
  const { elements, plan } = component
  const values = valuesByElement(clip, component)
  const holder = elements.ofLayer(clip.holder.id) ?? elements.root
  const holdsAll = (outer: MarkupElement): boolean =>
    [...values.keys()].every((element) => elements.lineage(element).includes(outer))
  const host = elements.lineage(holder).find(holdsAll)!
  if (host !== holder)
    plan.note(
      `Variants reach only children, so ${quote(clip.name)} starts on an element around all that it moves.`,
    )
  return { clip, values, host, prop: TRIGGERS[clip.trigger.type].motionProp! }
}

/** Motion goes back on an element's own `transition`, where that is not taken by a clip that plays on load. */
function declareWayBack(
  { clip }: Gesture,
  backs: Map<MarkupElement, Map<string, MotionValuePlan>>,
  component: Component,
): void {
  for (const [element, values] of valuesByElement(clipBack(clip), component)) {
    if (!backs.has(element)) backs.set(element, new Map())
    const own = backs.get(element)!
    for (const value of values)
      if (!own.has(value.name)) own.set(value.name, { ...value, transition: timingBack(value) })
  }
}

/** `hosts` are the elements that name a variant. */
function declareGesture(
  gesture: Gesture,
  isLabelled: boolean,
  hosts: Set<MarkupElement>,
  component: Component,
): void {
  const { clip, values, host, prop } = gesture
  const { elements, props, plan } = component
  addHeading(component, host, clip)
  for (const [element, own] of values) {
    const { full, calm } = stateOf(element, own, component)
    const state = calm ? whenCalm(calm, full) : full
    if (isLabelled) addToProp(component, element, "variants", { [clip.name]: state })
    else setProp(component, element, prop, state)
    const lineage = elements.lineage(element)
    if (lineage.slice(0, lineage.indexOf(host)).some((between) => hosts.has(between)))
      plan.note(
        `An element that names a variant ignores its parent's, so part of ${quote(clip.name)} does not play.`,
      )
    const loaded = props.get(element)?.animate as Props | undefined
    if (own.some(({ name }) => Array.isArray(loaded?.[name])))
      plan.note(`When ${quote(clip.name)} is let go, Motion plays the keyframes of the load clip again.`)
  }
  const { once, amount, type } = clip.trigger
  const labels = props.get(host)?.[prop]
  if (isLabelled)
    setProp(component, host, prop, labels === undefined ? clip.name : [labels, clip.name].flat())
  if (type === "inView" && (once || amount)) setProp(component, host, "viewport", { once, amount })
  if (type === "focus") setProp(component, host, "tabIndex", 0)
}

export function declareGestures(clips: ClipPlan[], component: Component): void {
  const gestures = clips.map((clip) => planGesture(clip, component))
  const byHost = [...groupBy(gestures, ({ host }) => host).values()]
  const labelled = new Set(
    byHost
      .flatMap((own) => [...groupBy(own, ({ prop }) => prop).values()])
      .flatMap((same) =>
        same.filter(({ values, host }) => same.length > 1 || values.size > 1 || !values.has(host)),
      ),
  )
  const hosts = new Set([...labelled].map(({ host }) => host))
  const backs = new Map<MarkupElement, Map<string, MotionValuePlan>>()
  for (const gesture of gestures) {
    declareGesture(gesture, labelled.has(gesture), hosts, component)
    if (!gesture.clip.trigger.once) declareWayBack(gesture, backs, component)
  }
  for (const [element, ways] of backs) {
    const transition = joinTransitions([...ways.values()])
    const isTaken = component.props.get(element)?.transition !== undefined
    if (isTaken) addToProp(component, element, "initial", { transition })
    else setProp(component, element, "transition", transition)
  }
}
