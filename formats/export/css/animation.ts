import { round, staggerDelay } from "keyspring/studio"
import { claimName } from "../../names.ts"
import { ORDER_VARIABLES } from "../conventions.ts"
import { propertiesOf, type Effect } from "../plan/effects.ts"
import { itemSuffix } from "../plan/items.ts"
import type { Part } from "../plan/parts.ts"
import type { Target } from "../plan/plan.ts"
import type { SheetPart, Way } from "./elements.ts"
import { compactBlock, listDeclaration, mainEasing, propertyName } from "./syntax.ts"

/** How a sheet writes an effect's easing. */
export type EasingWriter = (effect: Effect) => string

/** One entry of an element's `animation` list, and of the lists that go with it. */
export interface Entry {
  text: string
  /** Its text when motion is reduced. */
  calmText: string
  timeline: string
  range: string
  composition: "replace" | "add"
}

/** A variable's name for each named ease, and each `linear()` that a shorthand would otherwise spell out. */
export function nameEasings(all: Pick<Part, "effects" | "easingNames">[]): Map<string, string> {
  const names = new Map<string, string>()
  const taken = new Set<string>()
  for (const { effects, easingNames } of all) {
    for (const effect of effects) {
      const easing = mainEasing(effect)
      if ((easing.length < 60 && !easingNames.has(easing)) || names.has(easing)) continue
      names.set(easing, claimName(easingNames.get(easing) ?? `${effect.label}-curve`, taken))
    }
  }
  return names
}

function delayOf({ delay }: Effect, { stagger }: Target): string | undefined {
  if (!stagger?.each) return delay ? `${delay}s` : undefined
  const turn = `var(${ORDER_VARIABLES[stagger.from ?? "first"]}, 0) * ${round(stagger.each, 6)}s`
  return `calc(${delay ? `${delay}s + ` : ""}${turn})`
}

export function animationEntry(
  name: string,
  effect: Effect,
  { target, clip, yielding }: SheetPart,
  { easing, timeline, range }: { easing: string } & Pick<Entry, "timeline" | "range">,
): Entry {
  const write = (plays: number): string =>
    [
      name,
      `${effect.duration}s`,
      easing !== "ease" && easing,
      delayOf(effect, target),
      plays === Infinity ? "infinite" : plays !== 1 && plays,
      clip.alternate && "alternate",
      yielding.has(effect) ? "backwards" : "both",
    ]
      .filter(Boolean)
      .join(" ")
  // A scroll has an end, and so has a loop in which nothing is left to change.
  const plays = clip.plays === Infinity && clip.trigger.type === "scroll" ? 1 : clip.plays
  const standsWhenCalm = propertiesOf(effect).every((property) => Object.hasOwn(effect.calm, property))
  return {
    text: write(plays),
    calmText: write(plays === Infinity && standsWhenCalm ? 1 : plays),
    timeline,
    range,
    composition: effect.adds ? "add" : "replace",
  }
}

/** The lists that the `animation` shorthand resets, where `entries` need them. */
export function companionLists(entries: Entry[]): string[] {
  const timelines = entries.map(({ timeline }) => timeline)
  const ranges = entries.map(({ range }) => range)
  const compositions = entries.map(({ composition }) => composition)
  return [
    ...(timelines.some((name) => name !== "auto") ? [`animation-timeline: ${timelines.join(", ")};`] : []),
    ...(ranges.some((range) => range !== "normal") ? [`animation-range: ${ranges.join(", ")};`] : []),
    ...(compositions.includes("add") ? [`animation-composition: ${compositions.join(", ")};`] : []),
  ]
}

export function transitionDeclaration(ways: Way[], easingOf: EasingWriter): string {
  const entries = ways.map(({ property, target, effect }) => {
    const timing = effect ? [`${effect.duration}s`, easingOf(effect), delayOf(effect, target)] : ["0s"]
    return [propertyName(property), ...timing].filter(Boolean).join(" ")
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
