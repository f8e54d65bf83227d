import { round, staggerDelay } from "keyspring/studio"
import { claimName } from "../../names.ts"
import { ORDER_VARIABLES } from "../conventions.ts"
import type { Effect, TargetEffects } from "../plan/effects.ts"
import { itemSuffix } from "../plan/items.ts"
import type { ClipPlan, Target } from "../plan/plan.ts"
import { compactBlock, mainEasing } from "./syntax.ts"

/** A variable's name for each `linear()` that a shorthand would otherwise spell out. */
export function nameEasings(all: TargetEffects[]): Map<string, string> {
  const names = new Map<string, string>()
  const taken = new Set<string>()
  for (const { effects, springNames } of all) {
    for (const effect of effects) {
      const easing = mainEasing(effect)
      if (easing.length < 60 || names.has(easing)) continue
      names.set(easing, claimName(springNames.get(easing) ?? `${effect.label}-curve`, taken))
    }
  }
  return names
}

export function delayOf({ delay }: Effect, { stagger }: Target): string | undefined {
  if (!stagger?.each) return delay ? `${delay}s` : undefined
  const turn = `var(${ORDER_VARIABLES[stagger.from ?? "first"]}, 0) * ${round(stagger.each, 6)}s`
  return `calc(${delay ? `${delay}s + ` : ""}${turn})`
}

/** One entry of an `animation` list. `scale` rewrites each time in it. */
export function animationEntry(
  name: string,
  effect: Effect,
  easing: string,
  { target, clip }: { target: Target; clip: ClipPlan },
  scale = (time: string): string => time,
): string {
  const delay = delayOf(effect, target)
  const isEndless = clip.plays === Infinity
  const plays = isEndless ? clip.trigger.type !== "scroll" && "infinite" : clip.plays !== 1 && clip.plays
  const words = [
    name,
    scale(`${effect.duration}s`),
    easing !== "ease" && easing,
    delay && scale(delay),
    plays,
  ]
  return [...words, clip.alternate && "alternate", "both"].filter(Boolean).join(" ")
}

/** The rules that tell each staggered item its place in the queue. */
export function orderRules(selector: string, { stagger }: Target): string[] {
  if (!stagger?.each) return []
  const variable = ORDER_VARIABLES[stagger.from ?? "first"]
  return stagger.items.map((item, index, { length }) =>
    compactBlock(selector + itemSuffix(item), [
      `${variable}: ${staggerDelay({ ...stagger, each: 1 }, index, length)};`,
    ]),
  )
}
