// Where a scroll clip starts and ends, and how its layer is pinned: `position: sticky`, in a wrapper that is longer.
import type { Layer, MarkupNode } from "keyspring"
import { round, scrollRangeOf, type ScrollPoint, type ScrollRange } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { slug } from "../../names.ts"
import type { Planner } from "./clip.ts"
import type { ClipPlan, Plan } from "./plan.ts"

export interface PinPlan {
  layer: Layer
  /** Of the wrapper. */
  className: string
  /** Where the layer sticks, below the top of the viewport. */
  top: ScrollPoint
  /** How much longer than the layer the wrapper is. */
  length: ScrollPoint
}

export interface ScrollPlan {
  /** For a pinned layer it has only viewports and pixels, so that it holds for the wrapper too. */
  range: ScrollRange
  /** It is the whole passage of the layer, or the whole page. */
  isWhole: boolean
  pin?: PinPlan
}

const NOWHERE: ScrollPoint = { layer: 0, viewport: 0, pixels: 0 }

const difference = (to: ScrollPoint, from: ScrollPoint): ScrollPoint => ({
  layer: to.layer - from.layer,
  viewport: to.viewport - from.viewport,
  pixels: to.pixels - from.pixels,
})

/** `point` with the height that the scene gives `layer` worked in, for code that cannot measure the element. */
export function withKnownHeight(point: ScrollPoint, { id, style }: Layer, note: Plan["note"]): ScrollPoint {
  if (!point.layer) return point
  const [, amount, unit] = /^([\d.]+)(px|[dsl]?vh)?$/.exec(`${style?.height}`) ?? []
  if (!amount)
    note(`The scroll range counts on the height of ${quote(id)}, which is taken to be the viewport's.`)
  if (amount && !unit?.endsWith("vh"))
    return { ...point, layer: 0, pixels: point.pixels + point.layer * +amount }
  return { ...point, layer: 0, viewport: point.viewport + (point.layer * +(amount ?? 100)) / 100 }
}

export function planScroll(
  { trigger, holder }: Pick<ClipPlan, "trigger" | "holder">,
  { note }: Planner,
): ScrollPlan | undefined {
  if (trigger.type !== "scroll") return
  const range = scrollRangeOf(trigger)
  const isWhole = JSON.stringify(range) === JSON.stringify(scrollRangeOf({ source: trigger.source }))
  if (!trigger.pin || trigger.source === "page") return { range, isWhole }
  const [start, end] = [range.start, range.end].map((point) => withKnownHeight(point, holder, note))
  const className = `${slug(holder.selector ?? holder.id, "layer")}-pin`
  const pin = { layer: holder, className, top: difference(NOWHERE, start), length: difference(end, start) }
  return { range: { start, end }, isWhole: false, pin }
}

/** The pins that need a wrapper, each once. */
export function pinsOf({ clips, pinsItself }: Plan): PinPlan[] {
  const pins = pinsItself ? [] : clips.flatMap(({ scroll }) => scroll?.pin ?? [])
  return [...new Map(pins.map((pin) => [pin.layer, pin])).values()]
}

/** `nodes` with a wrapper around the element of each pinned layer. */
export function withPinWrappers(nodes: MarkupNode[], plan: Plan): MarkupNode[] {
  const pins = pinsOf(plan)
  const wrap = (node: MarkupNode): MarkupNode => {
    if (typeof node === "string") return node
    const element = { ...node, children: node.children?.map(wrap) }
    const pin = pins.find(({ layer }) => layer.id === node.layer)
    return pin ? { tag: "div", attributes: { class: pin.className }, children: [element] } : element
  }
  return pins.length ? nodes.map(wrap) : nodes
}

/** A sum of percent, viewport heights and pixels as a CSS length. */
export function cssLength(part: number, viewports: number, pixels: number): string {
  const terms = [
    `${round(part * 100, 4)}%`,
    `${round(viewports * 100, 4)}vh`,
    `${round(pixels, 3)}px`,
  ].filter((term) => parseFloat(term))
  return terms.length > 1 ? `calc(${terms.join(" + ").replaceAll("+ -", "- ")})` : (terms[0] ?? "0%")
}

/** Each end of `range` as a script and the player take it: in heights of the layer, in viewports and in pixels. */
export function endsOf({ start, end }: ScrollRange): number[][] {
  return [start, end].map(({ layer, viewport, pixels }) =>
    [layer, viewport, pixels].map((amount) => round(amount, 6)),
  )
}
