import { round, scrollRangeOf, type ScrollPoint } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { splitPseudoElement } from "../plan/layers.ts"
import type { ClipPlan } from "../plan/plan.ts"
import type { Script } from "./module.ts"
import { code, type Code } from "./syntax.ts"

const TOP_OF = `// Where an element is laid out. ScrollTrigger would measure it as the clip has moved it.
const topOf = (element) => (element ? element.offsetTop + topOf(element.offsetParent) : 0)`

/** Whether the clip moves the top or the bottom of the layer that it follows. */
function shiftsHolder({ holder, targets }: ClipPlan): boolean {
  const own = targets
    .filter(({ layer, suffix }) => layer === holder && !suffix)
    .flatMap(({ tracks }) => tracks)
  return own.some(({ property }) => /^(y|z|scaleY?|rotate[XY]?|skewY|transform)$/.test(property))
}

function term(amount: number, length?: string): string {
  const size = round(Math.abs(amount), 6)
  const product = [length && size === 1 ? "" : size, length].filter(Boolean).join(" * ")
  return size ? ` ${amount < 0 ? "-" : "+"} ${product}` : ""
}

function measured({ layer, viewport, pixels }: ScrollPoint): Code {
  const sum = term(layer, "trigger.offsetHeight") + term(viewport, "innerHeight") + term(pixels)
  return code(`({ trigger }) => topOf(trigger)${sum}`)
}

function rangeOf(clip: ClipPlan, { definitions, plan }: Script): object {
  const { trigger, holder, scroll, name } = clip
  const { start = "top bottom", end = "bottom top" } = trigger
  const shifts = shiftsHolder(clip)
  if (scroll?.pin && shifts)
    plan.note(`ScrollTrigger takes the transform of what it pins. In ${quote(name)}, move a layer inside it.`)
  if (scroll?.pin) return { start, end, pin: true, pinSpacing: true }
  // An SVG element has no offsets.
  if (!shifts || holder.type === "path") return { start, end }
  definitions.add(TOP_OF)
  const range = scrollRangeOf(trigger)
  return { start: measured(range.start), end: measured(range.end) }
}

/** The `scrollTrigger` of a clip's timeline, if it has one. */
export function scrollTrigger(clip: ClipPlan, script: Script): object | undefined {
  const { trigger, holder, scroll } = clip
  if (scroll && trigger.source === "page") {
    const { start = "top top", end = "bottom bottom" } = trigger
    const range = scroll.isWhole
      ? { start: 0, end: "max" }
      : { trigger: code("document.documentElement"), start, end }
    return { ...range, scrub: true }
  }
  const [element] = splitPseudoElement(script.plan.selectorOf(holder))
  if (scroll) return { trigger: element, ...rangeOf(clip, script), scrub: true }
  if (trigger.type !== "inView" || !trigger.once) return
  const part = round((trigger.amount ?? 0) * 100, 2)
  return { trigger: element, start: `${part ? `${part}%` : "top"} bottom`, once: true }
}
