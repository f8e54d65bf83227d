import { quote } from "../../document/input-error.ts"
import { slug } from "../../names.ts"
import { PLAY_CLASS_PREFIX } from "../conventions.ts"
import { headingOf } from "../plan/heading.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"

const PSEUDO_CLASSES: Record<string, string | undefined> = {
  hover: ":hover",
  press: ":active",
  focus: ":focus-within",
}

/** Later rules win. Clips that always apply come first, so that the others can build on them. */
const PRECEDENCE = ["load", "scroll", "inView", "hover", "focus", "press", "click", "manual"]

export function inCascadeOrder(clips: ClipPlan[]): ClipPlan[] {
  const rank = ({ trigger }: ClipPlan): number => PRECEDENCE.indexOf(trigger.type)
  return clips.toSorted((a, b) => rank(a) - rank(b))
}

/** `rules`, with the heading of `clip` above the first. */
export function underHeading(rules: string[], clip: ClipPlan, plan: Plan): string[] {
  return rules.map((rule, index) => (index ? rule : `/* ${headingOf(clip, plan)} */\n${rule}`))
}

/** The class that starts `clip`, if CSS has no selector for its trigger. */
export function playClassOf(clip: ClipPlan, { clips }: Plan): string | undefined {
  if (!/^(click|inView|manual)$/.test(clip.trigger.type)) return
  const name = slug(clip.name, "clip")
  const twins = clips.filter((other) => slug(other.name, "clip") === name)
  return PLAY_CLASS_PREFIX + name + (twins[0] === clip ? "" : `--${twins.indexOf(clip) + 1}`)
}

/** Adds a pseudo-class or a class to a selector, ahead of any pseudo-element. */
function withState(selector: string, state: string): string {
  return selector.replace(/(::[\w-]+)?$/, (pseudoElement) => state + pseudoElement)
}

/** The selector of `target` while `clip` is to play. */
export function activeSelector(target: Target, clip: ClipPlan, plan: Plan): string {
  const own = plan.selectorOf(target.layer)
  const playClass = playClassOf(clip, plan)
  const state = playClass ? `.${playClass}` : PSEUDO_CLASSES[clip.trigger.type]
  if (!state) return own + target.suffix
  if (target.layer === clip.holder) return withState(own, state) + target.suffix
  const holder = plan.selectorOf(clip.holder)
  // A selector such as `.card img` already goes through its holder.
  if (own.startsWith(`${holder} `) || own.startsWith(`${holder}::`))
    return holder + state + own.slice(holder.length) + target.suffix
  return `${plan.isWithin(target.layer, clip.holder) ? holder + state : `:root:has(${holder}${state})`} ${own}${target.suffix}`
}

export function notePlayClass(clip: ClipPlan, plan: Plan, playClass: string): void {
  const moment =
    { click: "when it is clicked", inView: "when it comes into view" }[clip.trigger.type as string] ??
    "to play it"
  plan.note(
    `CSS cannot start ${quote(clip.name)} by itself: add the class ${playClass} to ${plan.selectorOf(clip.holder)} ${moment}.`,
  )
}

/** The timeline that a scrolled clip follows, and the rules that name it if it is another element's. */
export function scrollTimeline(
  clip: ClipPlan,
  plan: Plan,
): { timeline: string; named: [selector: string, declaration: string][] } {
  if (clip.trigger.source === "page") return { timeline: "scroll(root)", named: [] }
  if (clip.targets.every(({ layer, suffix }) => layer === clip.holder && !suffix))
    return { timeline: "view()", named: [] }
  const timeline = `--${slug(clip.holder.id, "layer")}-in-view`
  const named: [string, string][] = [[plan.selectorOf(clip.holder), `view-timeline: ${timeline};`]]
  if (!clip.targets.every(({ layer }) => plan.isWithin(layer, clip.holder)))
    named.push([":root", `timeline-scope: ${timeline};`])
  return { timeline, named }
}
