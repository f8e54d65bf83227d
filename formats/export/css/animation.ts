import { round, staggerDelay } from "keyspring/studio"
import { claimName } from "../../names.ts"
import { ORDER_VARIABLES } from "../conventions.ts"
import type { Effect, Part } from "../plan/effects.ts"
import { itemSuffix } from "../plan/items.ts"
import type { Target } from "../plan/plan.ts"
import type { SheetPart, Way } from "./elements.ts"
import { compactBlock, listDeclaration, mainEasing, propertyName } from "./syntax.ts"

/** A variable's name for each `linear()` that a shorthand would otherwise spell out. */
export function nameEasings(all: Pick<Part, "effects" | "springNames">[]): Map<string, string> {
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

function delayOf({ delay }: Effect, { stagger }: Target): string | undefined {
  if (!stagger?.each) return delay ? `${delay}s` : undefined
  const turn = `var(${ORDER_VARIABLES[stagger.from ?? "first"]}, 0) * ${round(stagger.each, 6)}s`
  return `calc(${delay ? `${delay}s + ` : ""}${turn})`
}

/** How a sheet writes an effect's easing, and each of its times. */
export interface Spelling {
  easing(effect: Effect): string
  time(time: string, effect: Effect): string
}

/** One entry of an `animation` list. */
export function animationEntry(
  name: string,
  effect: Effect,
  { target, clip, yielding }: SheetPart,
  spell: Spelling,
): string {
  const [easing, delay] = [spell.easing(effect), delayOf(effect, target)]
  const isEndless = clip.plays === Infinity
  return [
    name,
    spell.time(`${effect.duration}s`, effect),
    easing !== "ease" && easing,
    delay && spell.time(delay, effect),
    isEndless ? clip.trigger.type !== "scroll" && "infinite" : clip.plays !== 1 && clip.plays,
    clip.alternate && "alternate",
    yielding.has(effect) ? "backwards" : "both",
  ]
    .filter(Boolean)
    .join(" ")
}

export function transitionDeclaration(ways: Way[], spell: Spelling): string {
  const entries = ways.map(({ property, target, effect }) => {
    if (!effect) return `${propertyName(property)} 0s`
    const [duration, delay] = [`${effect.duration}s`, delayOf(effect, target)].map(
      (time) => time && spell.time(time, effect),
    )
    return [propertyName(property), duration, spell.easing(effect), delay].filter(Boolean).join(" ")
  })
  return listDeclaration("transition", entries.length ? entries : ["none"])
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
