// One effect as a call of `element.animate`.
import { round } from "keyspring/studio"
import { changesWhenCalm, lastStyles, type Effect, type EffectFrame } from "../plan/effects.ts"
import { endsAtStart } from "../plan/frames.ts"
import { splitPseudoElement } from "../plan/layers.ts"
import type { ClipPlan, Target } from "../plan/plan.ts"
import { calmFrames, keyed, playedFrames } from "../plan/web-animations.ts"
import { indent } from "../text.ts"
import { elementAt, type Script } from "./module.ts"
import { call, code, SPREAD, whenCalm, type Code } from "./syntax.ts"
import { staggerExpression, staggerParameters } from "./triggers.ts"

export interface WaapiScript extends Script {
  /** The constant that holds each long easing. */
  easings: Map<string, string>
}

export function easingCode(easing: string | undefined, { easings }: WaapiScript): Code | string | undefined {
  if (!easing || easing === "linear") return
  return easings.has(easing) ? code(easings.get(easing)!) : easing
}

function keyframesOf(frames: EffectFrame[], script: WaapiScript): unknown {
  if (frames.length > 2)
    return frames.map(({ offset, styles, easing }) => ({
      offset,
      ...keyed(styles),
      easing: easingCode(easing, script),
    }))
  const [first, last] = frames.map(({ styles }) => keyed(styles))
  return Object.fromEntries(Object.keys(first).map((name) => [name, [first[name], last[name]]]))
}

/** Whether an effect, when motion is reduced, simply stands where it would end. */
function skipsToEnd(effect: Effect, clip: ClipPlan): boolean {
  if (clip.trigger.type === "scroll" || clip.plays === Infinity || endsAtStart(clip)) return false
  const end = lastStyles(effect)
  return Object.entries(effect.calm).every(([name, frames]) =>
    frames.every(({ styles }) => styles[name] === end[name]),
  )
}

function calmKeyframes(effect: Effect, script: WaapiScript): unknown {
  const frames = calmFrames(effect).map((frame) => ({ ...frame, offset: round(frame.offset, 7) }))
  return keyframesOf(frames, script)
}

/** The variable that holds the target's element, or the list of its items. */
export function elementOf({ layer, suffix, name, stagger }: Target, script: Script): string {
  const [selector] = splitPseudoElement(script.plan.selectorOf(layer))
  return elementAt(script, selector + suffix, name, Boolean(stagger))
}

/** One entry of the list of a clip's animations. Those of a held clip have an `id`, to find their way back by. */
export function animateCall(
  effect: Effect,
  target: Target,
  clip: ClipPlan,
  script: WaapiScript,
  id?: string,
): string {
  const { delay, duration } = effect
  const { stagger, layer } = target
  const frames = playedFrames(effect, target)
  const changes = changesWhenCalm(effect)
  const jumps = Object.values(effect.calm).some(({ length }) => length > 2)
  const easing = frames.length === 2 ? easingCode(frames[0].easing, script) : undefined
  const full = keyframesOf(frames, script)
  const keyframes =
    changes && !skipsToEnd(effect, clip) ? whenCalm(calmKeyframes(effect, script), full) : full
  const isScrolled = clip.trigger.type === "scroll"
  const options = {
    id,
    duration: round(duration * 1000, 3),
    delay: stagger?.each
      ? code(staggerExpression(stagger, delay, 1000))
      : round(delay * 1000, 3) || undefined,
    easing: easing && jumps ? whenCalm("linear", easing) : easing,
    iterations: clip.plays === 1 || (isScrolled && clip.plays === Infinity) ? undefined : clip.plays,
    direction: clip.alternate ? "alternate" : undefined,
    fill: "both",
    composite: effect.adds ? "add" : undefined,
    pseudoElement: splitPseudoElement(script.plan.selectorOf(layer))[1] || undefined,
    [SPREAD]: changes && !jumps ? code("calm") : undefined,
  }
  const element = elementOf(target, script)
  if (!stagger) return call(`${element}.animate`, [keyframes, options], 90)
  const each = call("item.animate", [keyframes, options], 88)
  return `...${element}.map((item, ${staggerParameters(stagger)}) =>\n${indent(each)},\n)`
}
