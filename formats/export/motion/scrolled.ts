// The clips that follow the scroll, as a motion value for each track.
import type { MarkupElement, Value } from "keyspring"
import { parseEasing, round, type ScrollPoint, type SolvedTrack } from "keyspring/studio"
import { curveToLinear } from "../../springs/curves.ts"
import { headingOf } from "../plan/heading.ts"
import { movesOf, pointsOf, straighten } from "../plan/moves.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"
import { withKnownHeight } from "../plan/scroll.ts"
import { call, code, whenCalm } from "../script/syntax.ts"
import { addToProp, animatedOf, setProp, type Component } from "./component.ts"
import { movedElement } from "./elements.ts"
import { ACCELERATED, stopsOf } from "./values.ts"

/** A track as straight lines over the progress of the scroll. */
function mappingOf(track: SolvedTrack, clip: ClipPlan): { progress: number; value: Value }[] {
  const { initial, moves } = movesOf(track, clip)
  const straight = moves.flatMap((move) => {
    if (move.easing === "linear") return move
    const points = pointsOf(move.easing) ?? pointsOf(curveToLinear(parseEasing(move.easing), 0.0003))!
    return straighten(move, points, track.property)
  })
  const still = { start: 0, end: 0, from: initial, to: initial, easing: "linear" }
  const length = clip.duration || 1
  return stopsOf(straight.length ? straight : [still], 0, length).map(({ time, value }) => ({
    progress: round(time / length, 6),
    value,
  }))
}

function followTrack(
  track: SolvedTrack,
  target: Target,
  clip: ClipPlan,
  progress: string,
  component: Component,
): void {
  const { carry } = component.carrierOf(target)
  const { name, calm, transition } = animatedOf(track, target, clip, component)
  const stops = mappingOf(track, clip)
  const variable = component.nameVariable(target.name, track.property)
  const lists = [
    stops.map((stop) => stop.progress),
    stops.map(({ value }) => carry(track.property, value)[1]),
  ]
  // Unless told not to clamp, Motion hands these to a view timeline, which freezes in a wrapper that hides its overflow.
  const isHandedOver = ACCELERATED.test(name) && clip.trigger.source !== "page"
  const options = transition.mixer ? [{ mixer: transition.mixer }] : isHandedOver ? [{ clamp: false }] : []
  component.statements.push(
    `const ${variable} = ${call("useTransform", [code(progress), ...lists, ...options], 80)}`,
  )
  const [outer] = component.elements.ofTarget(target)
  const element = outer && movedElement(outer, target, track)
  const value = calm ? whenCalm(calm.keyframes[0] ?? undefined, code(variable)) : code(variable)
  if (element) addToProp(component, element, "style", { [name]: value })
}

const EDGE_NAMES: Record<number, string | undefined> = { 0: "start", 0.5: "center", 1: "end" }

const edgeAt = (part: number): string => EDGE_NAMES[part] ?? `${round(part * 100, 4)}%`

/** One entry of `offset`. Each of its edges is a part or some pixels, and never both. */
function meetingAt(point: ScrollPoint, { holder }: ClipPlan, { note }: Plan): string {
  const { layer, viewport, pixels } =
    point.layer && point.viewport && point.pixels ? withKnownHeight(point, holder, note) : point
  if (!pixels) return `${edgeAt(layer)} ${edgeAt(0 - viewport)}`
  return viewport ? `${round(pixels, 3)}px ${edgeAt(-viewport)}` : `${edgeAt(layer)} ${round(-pixels, 3)}px`
}

/** The options of `useScroll`. `refs` holds the ref of each element that is followed already. */
function scrollOptions(clip: ClipPlan, refs: Map<MarkupElement, string>, component: Component): object[] {
  const { trigger, holder, scroll } = clip
  const { elements, statements, imports, nameVariable, plan } = component
  const offset = [scroll!.range.start, scroll!.range.end].map((point) => meetingAt(point, clip, plan))
  if (trigger.source === "page") return scroll!.isWhole ? [] : [{ offset }]
  const [own, wrapper] = elements.lineage(elements.ofLayer(holder.id) ?? elements.root)
  const element = scroll!.pin ? wrapper : own
  if (!refs.has(element)) {
    const ref = nameVariable(holder.id, "ref")
    refs.set(element, ref)
    imports.add("useRef")
    statements.push(`const ${ref} = useRef(null)`)
    setProp(component, element, "ref", code(ref))
  }
  return [{ target: code(refs.get(element)!), offset }]
}

export function addScrolledClips(clips: ClipPlan[], component: Component): void {
  const { plan, statements, imports, nameVariable } = component
  const refs = new Map<MarkupElement, string>()
  for (const clip of clips) {
    const progress = nameVariable(clip.name, "progress")
    imports.add("useScroll").add("useTransform")
    statements.push(`\n// ${headingOf(clip, plan)}`)
    if (clip.plays > 1 && clip.plays < Infinity)
      plan.note("Motion maps the scroll to one play of a clip, without its repeats.")
    const scroll = call("useScroll", scrollOptions(clip, refs, component), 60)
    statements.push(`const { scrollYProgress: ${progress} } = ${scroll}`)
    for (const target of clip.targets)
      for (const track of target.tracks) followTrack(track, target, clip, progress, component)
  }
}
