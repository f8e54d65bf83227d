import { quote } from "../../document/input-error.ts"
import { slug } from "../../names.ts"
import { classComment } from "../conventions.ts"
import { effectsOf, moves, type Effect, type TargetEffects } from "../plan/effects.ts"
import { isHeld, type ClipPlan, type Plan, type Target } from "../plan/plan.ts"
import { animationEntry, nameEasings, orderRules } from "./animation.ts"
import { headingOf, notePlayClass, playClassOf, scrollTimeline } from "./states.ts"
import {
  block,
  compactBlock,
  createNamer,
  keyframesRule,
  listDeclaration,
  mainEasing,
  registrationRule,
  wrapEasing,
} from "./syntax.ts"

const VARIANTS: Record<string, string | undefined> = {
  hover: "hover",
  press: "active",
  focus: "focus-within",
}

/** The variants that make a class apply to `target` while `clip` is to play. */
function variantsOf(target: Target, clip: ClipPlan, plan: Plan): string {
  const playClass = playClassOf(clip, plan)
  const state = playClass ? `[.${playClass}]` : VARIANTS[clip.trigger.type]
  const items =
    target.suffix === " > *"
      ? "*:"
      : target.suffix && `[&${target.suffix.replaceAll(" > ", ">").replace(" ", "_")}]:`
  if (playClass) notePlayClass(clip, plan, playClass)
  if (!state) return items
  if (target.layer === clip.holder) return `${playClass ? `[&.${playClass}]` : state}:${items}`
  const holder = plan.selectorOf(clip.holder)
  if (plan.isWithin(target.layer, clip.holder)) plan.note(`Give ${holder} the class group.`)
  else
    plan.note(
      `Give the class group to an element around both ${holder} and ${plan.selectorOf(target.layer)}, which then starts ${quote(clip.name)}.`,
    )
  return `group-${state}:${items}`
}

/** A theme has no place for a value that stands still, so it is played as an animation. */
function withStill({ effects, still }: TargetEffects): Effect[] {
  if (!Object.keys(still).length) return effects
  const frames = [0, 1].map((offset) => ({ offset, styles: still }))
  return [...effects, { label: "still", delay: 0, duration: 0, frames, settled: {} }]
}

export function writeTailwind(plan: Plan): string {
  const { note, clips } = plan
  const parts = clips.flatMap((clip) =>
    clip.targets.map((target) => ({ ...effectsOf(target, clip, plan, true), target, clip })),
  )
  const easingNames = nameEasings(parts)
  const [nameKeyframes, nameClass] = [createNamer(), createNamer()]
  const outside = new Set(parts.flatMap(({ registrations }) => registrations.map(registrationRule)))
  const always = new Map<string, string[]>()
  let isScaled = false
  const scale = (time: string): string => (
    (isScaled = true),
    `calc(${time.replace(/^calc/, "")} * var(--motion, 1))`
  )

  const sections = clips.flatMap((clip) => {
    const { timeline = "", named = [] } = clip.trigger.type === "scroll" ? scrollTimeline(clip, plan) : {}
    for (const [selector, declaration] of named) outside.add(block(selector, [declaration]))
    if (isHeld(clip.trigger))
      note(
        `When ${quote(clip.name)} is let go, its elements jump back: a theme holds animations, not transitions.`,
      )
    const own = parts.filter((part) => part.clip === clip)
    const selectorOf = ({ target }: { target: Target }): string =>
      plan.selectorOf(target.layer) + target.suffix

    return [...new Set(own.map(selectorOf))].flatMap((selector, place) => {
      const group = own.filter((part) => selectorOf(part) === selector)
      const [{ target }] = group
      const name = nameClass(
        [...new Set([target.name, slug(clip.name, "clip")])].join("-").replace(/[^\w-]+/g, "x"),
      )
      const keyframes: string[] = []
      const entries = [...(always.get(selector) ?? [])]
      for (const part of group) {
        const effects = withStill(part)
        for (const effect of effects) {
          const keyframesName = nameKeyframes(
            effects.length + group.length > 2 ? `${name}-${effect.label}`.replace(/[^\w-]+/g, "x") : name,
          )
          const easing = mainEasing(effect)
          const easingText = easingNames.has(easing) ? `var(--ease-${easingNames.get(easing)})` : easing
          const isCalmed = !timeline && (moves(effect) || clip.plays === Infinity)
          keyframes.push(keyframesRule(keyframesName, effect, Boolean(part.target.stagger), note))
          entries.push(animationEntry(keyframesName, effect, easingText, part, isCalmed ? scale : undefined))
        }
        const orders = orderRules(plan.selectorOf(target.layer), part.target)
        if (orders.length) outside.add(orders.join("\n"))
      }
      if (!keyframes.length) return []
      if (clip.trigger.type === "load") always.set(selector, entries)
      const variants = `${timeline && "motion-safe:"}${variantsOf(target, clip, plan)}`
      // The shorthand resets the timeline, so this must win whichever class comes last.
      const classes = `${variants}animate-${name}${timeline && ` ${variants}[animation-timeline:${timeline}]!`}`
      const comments = [
        ...(place ? [] : [headingOf(clip, plan)]),
        classComment(plan.selectorOf(target.layer), classes),
      ]
      return [
        [...comments.map((text) => `/* ${text} */`), listDeclaration(`--animate-${name}`, entries)].join(
          "\n",
        ),
        ...keyframes,
      ]
    })
  })

  const easings = [...easingNames].map(([easing, name]) => `--ease-${name}: ${wrapEasing(easing)};`)
  const calm = block("@media (prefers-reduced-motion: reduce)", [compactBlock(":root", ["--motion: 0;"])])
  const theme = block("@theme inline", [sections.join("\n\n")])
  return [
    theme,
    ...(easings.length ? [block("@theme", easings)] : []),
    ...outside,
    ...(isScaled ? [calm] : []),
  ].join("\n\n")
}
