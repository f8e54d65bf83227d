import { toCssValue, type ScrollPoint } from "keyspring/studio"
import { cssIdentifier } from "../../css-text.ts"
import { slug } from "../../names.ts"
import { layerStyle } from "../../scene/style.ts"
import { isWithin } from "../plan/layers.ts"
import type { ClipPlan, Plan } from "../plan/plan.ts"
import { cssLength, pinsOf, type PinPlan } from "../plan/scroll.ts"
import { block, declarations } from "./syntax.ts"

export interface Timeline {
  /** The value of `animation-timeline`. */
  timeline: string
  /** The value of `animation-range`. */
  range: string
  /** What names it, if it is another element's. */
  named: [selector: string, declaration: string][]
}

/** A place on a view timeline. Where an edge of the viewport is met, a named range says so in plainer words. */
function placeInView({ layer, viewport, pixels }: ScrollPoint): string {
  const beyond = viewport + 1 - layer
  if (Math.abs(beyond) < 1e-9 || !layer) return `cover ${cssLength(layer, beyond, pixels)}`
  if (viewport === -1 || !viewport)
    return `${viewport ? "entry" : "exit"}-crossing ${cssLength(layer, 0, pixels)}`
  return `cover ${cssLength(layer, beyond, pixels)}`
}

/** The page scrolls by its height less the viewport's, and that is the 100% of its timeline. */
const placeInPage = ({ layer, viewport, pixels }: ScrollPoint): string =>
  cssLength(layer, layer + viewport, pixels)

const wrapperOf = ({ className }: PinPlan): string => `.${cssIdentifier(className)}`

export function timelineOf({ trigger, holder, targets, scroll }: ClipPlan, plan: Plan): Timeline {
  if (!scroll) return { timeline: "auto", range: "normal", named: [] }
  const { start, end } = scroll.range
  const isPage = trigger.source === "page"
  const place = isPage ? placeInPage : placeInView
  const range = scroll.isWhole ? "normal" : `${place(start)} ${place(end)}`
  if (isPage) return { timeline: "scroll(root)", range, named: [] }
  if (!scroll.pin && targets.every(({ layer, suffix }) => layer === holder && !suffix))
    return { timeline: "view()", range, named: [] }
  const timeline = `--${slug(holder.id, "layer")}-${scroll.pin ? "pinned" : "in-view"}`
  const subject = scroll.pin ? wrapperOf(scroll.pin) : plan.selectorOf(holder)
  const named: Timeline["named"] = [[subject, `view-timeline: ${timeline};`]]
  if (!targets.every(({ layer }) => isWithin(plan.entryOf(layer), holder)))
    named.push([plan.root ? plan.selectorOf(plan.root) : ":root", `timeline-scope: ${timeline};`])
  return { timeline, range, named }
}

/** The styles that place a layer in its parent, each with its value for a layer whose wrapper has taken it over. */
const PLACEMENT = { left: "auto", right: "auto", bottom: "auto", marginTop: "0", marginBottom: "0" }

function rulesOfPin(pin: PinPlan, plan: Plan): string[] {
  const { layer, top, length } = pin
  const style = plan.hasLayout ? layerStyle(layer, plan.entryOf(layer).isPart) : {}
  const pick = (names: string[]): string[] => names.filter((name) => name in style)
  const moved = pick([
    ...Object.keys(PLACEMENT),
    "top",
    "gridArea",
    ...(style.position === "absolute" ? ["position"] : []),
  ])
  const placing = Object.fromEntries(moved.map((name) => [name, toCssValue(name, style[name])]))
  const unplacing = Object.fromEntries(Object.entries(PLACEMENT).filter(([name]) => name in style))
  const lengthOf = ({ viewport, pixels }: ScrollPoint): string =>
    cssLength(0, viewport, pixels).replace(/^0%$/, "0")
  return [
    ...(moved.length ? [block(wrapperOf(pin), declarations(placing, plan.note))] : []),
    block(`${wrapperOf(pin)}::after`, ['content: "";', "display: block;", `height: ${lengthOf(length)};`]),
    block(
      `${wrapperOf(pin)} > :first-child`,
      declarations({ position: "sticky", top: lengthOf(top), ...unplacing }, plan.note),
    ),
  ]
}

/** The rules that hold each pinned layer in place, in a wrapper that is longer than it. */
export function pinRules(plan: Plan): string[] {
  return pinsOf(plan).flatMap((pin) => rulesOfPin(pin, plan))
}
