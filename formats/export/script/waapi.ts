import { round } from "keyspring/studio"
import { nameEasings } from "../css/animation.ts"
import { separateJumps } from "../css/syntax.ts"
import { changesWhenCalm, stillEffect, type Effect } from "../plan/effects.ts"
import { planParts, type Part } from "../plan/parts.ts"
import { headingOf } from "../plan/heading.ts"
import type { ClipPlan, Plan, Styles, Target } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { indent, wrapLinear } from "../text.ts"
import { body, call, code, createNamer, REDUCE_MOTION, SPREAD, string, type Code } from "./syntax.ts"
import { listenFor, staggerExpression, staggerParameters } from "./triggers.ts"

const CALM = [
  REDUCE_MOTION,
  "// With reduced motion, movement is skipped and fades stay.",
  "const calm = reduceMotion ? { delay: 0, duration: 0, iterations: 1 } : {}",
]

const REGISTER = `// A variable needs a type to be mixed. Other code in the page may have given it one already.
function register(variable) {
  try {
    CSS.registerProperty(variable)
  } catch (error) {
    if (error.name !== "InvalidModificationError") throw error
  }
}`

const STEER = `// Turns animations round where they are. A rate of 0 holds them.
function steer(animations = [], rate) {
  for (const animation of animations) {
    const { endTime, duration } = animation.effect.getComputedTiming()
    const time = endTime === Infinity ? animation.currentTime % duration : animation.currentTime
    animation.playbackRate = rate
    animation.currentTime = time
  }
}`

/** The CSS property `offset` has another name in a keyframe, where that word is taken. */
function keyed(styles: Styles): Record<string, string | number> {
  return Object.fromEntries(
    Object.entries(styles).map(([name, text]) => [
      name === "offset" ? "cssOffset" : name,
      `${+text}` === text ? +text : text,
    ]),
  )
}

/** In a keyframe, Firefox does not let a value follow the variables that are animated. Such a template is set inline. */
function splitStill(part: Part): { plain: Part; templates: Styles } {
  const entries = Object.entries(part.still)
  const isTemplate = ([property, text]: [string, string]): boolean =>
    !property.startsWith("--") && part.registrations.some(({ name }) => text.includes(`var(${name})`))
  return {
    plain: { ...part, still: Object.fromEntries(entries.filter((entry) => !isTemplate(entry))) },
    templates: { ...part.templates, ...Object.fromEntries(entries.filter(isTemplate)) },
  }
}

export function writeWaapi(plan: Plan): string {
  const parts = planParts(plan, true)
  const nameVariable = createNamer(
    "reduceMotion",
    "calm",
    "timeline",
    "animation",
    "animations",
    "steer",
    "register",
    "entry",
    "observer",
  )
  const easings = new Map(
    [...nameEasings(parts)].map(([easing, name]) => [
      easing,
      nameVariable(name.replace(/(\d)-(\d)/, "$1x$2")),
    ]),
  )
  const elements = new Map<string, { name: string; query: string }>()
  const elementAt = (selector: string, name: string, isList = false): string => {
    const query = isList
      ? `[...document.querySelectorAll(${string(selector)})]`
      : `document.querySelector(${string(selector)})`
    if (!elements.has(selector))
      elements.set(selector, { name: nameVariable(name, isList ? "list" : ""), query })
    return elements.get(selector)!.name
  }
  const elementOf = ({ layer, suffix, name, stagger }: Target): string =>
    elementAt(plan.selectorOf(layer) + suffix, name, Boolean(stagger))
  const easingCode = (easing: string | undefined): Code | string | undefined =>
    easing === "linear" ? undefined : easing && easings.has(easing) ? code(easings.get(easing)!) : easing
  let isCalmed = false

  const animate = (effect: Effect, target: Target, clip: ClipPlan): string => {
    const { delay, duration } = effect
    const { stagger } = target
    // An item that waits for its turn shows offset 0, so a jump must come just after it.
    const frames =
      stagger?.each && !effect.frames[1].offset ? separateJumps(effect.frames, true) : effect.frames
    const isOneMove = frames.length === 2
    const keyframes = isOneMove
      ? Object.fromEntries(
          Object.keys(keyed(frames[0].styles)).map((name) => [
            name,
            frames.map(({ styles }) => keyed(styles)[name]),
          ]),
        )
      : frames.map(({ offset, styles, easing }) => ({ offset, ...keyed(styles), easing: easingCode(easing) }))
    const isScrolled = clip.trigger.type === "scroll"
    const calms = changesWhenCalm(effect) || (clip.plays === Infinity && !isScrolled)
    isCalmed ||= calms
    const options = {
      duration: round(duration * 1000, 3),
      delay: stagger?.each
        ? code(staggerExpression(stagger, delay, 1000))
        : round(delay * 1000, 3) || undefined,
      easing: isOneMove ? easingCode(frames[0].easing) : undefined,
      iterations: clip.plays === 1 || (isScrolled && clip.plays === Infinity) ? undefined : clip.plays,
      direction: clip.alternate ? "alternate" : undefined,
      fill: "both",
      timeline: isScrolled ? code("timeline") : undefined,
      [SPREAD]: calms ? code("calm") : undefined,
    }
    const element = elementOf(target)
    if (!stagger) return call(`${element}.animate`, [keyframes, options], 92)
    return `...${element}.map((item, ${staggerParameters(stagger)}) =>\n${indent(call("item.animate", [keyframes, options], 90))},\n)`
  }

  const assignTemplates = (part: Part): string[] => {
    const { templates } = splitStill(part)
    if (!Object.keys(templates).length) return []
    const { target } = part
    const element = elementOf(target)
    const assign = call("Object.assign", [code(`${target.stagger ? "item" : element}.style`), templates], 90)
    return [target.stagger ? body(`for (const item of ${element})`, [assign]) : assign]
  }

  const sections = plan.clips.map((clip) => {
    const { trigger } = clip
    const holder = (): string => elementAt(plan.selectorOf(clip.holder), clip.holder.id)
    const own = parts.filter((part) => part.clip === clip)
    const atOnce: ClipPlan = { ...clip, plays: 1, alternate: false, trigger: { type: "load" } }
    const calls = own.flatMap((part) => [
      ...[splitStill(part).plain.still]
        .filter((still) => Object.keys(still).length)
        .map((still) => animate(stillEffect(still), part.target, atOnce)),
      ...part.effects.map((effect) => animate(effect, part.target, clip)),
    ])
    const timeline =
      trigger.source === "page"
        ? "new ScrollTimeline()"
        : `new ViewTimeline({ subject: ${trigger.type === "scroll" && holder()} })`
    const play = nameVariable("play", clip.name)
    const statements = [
      ...own.flatMap(assignTemplates),
      ...(trigger.type === "scroll" ? [`const timeline = ${timeline}`] : []),
      `return [\n${indent(calls.map((text) => `${text},`).join("\n"))}\n]`,
    ]
    const lines = [`// ${headingOf(clip, plan)}`, body(`function ${play}()`, statements)]
    const flag = (): string => nameVariable("is", clip.name, "on")

    if (trigger.type === "load" || trigger.type === "scroll") lines.push(`${play}()`)
    else if (isHeld(trigger) || trigger.type === "inView") {
      const running = nameVariable(clip.name, "animations")
      lines.push(
        trigger.type === "inView" ? `const ${running} = ${play}()\nsteer(${running}, 0)` : `let ${running}`,
      )
      const start =
        trigger.type === "inView" ? `steer(${running}, 1)` : `steer((${running} ??= ${play}()), 1)`
      lines.push(
        ...listenFor(trigger, holder(), start, `steer(${running}, -1)`, trigger.toggle ? flag() : ""),
      )
    } else if (trigger.type === "click") lines.push(...listenFor(trigger, holder(), `${play}()`, "", ""))
    return lines.join("\n")
  })

  const registrations = new Set(
    parts.flatMap((part) => part.registrations.map((variable) => call("register", [variable]))),
  )
  const steers = plan.clips.some(({ trigger }) => isHeld(trigger) || trigger.type === "inView")
  return [
    [...elements.values()].map(({ name, query }) => `const ${name} = ${query}`).join("\n"),
    ...[...easings].map(([easing, name]) => `const ${name} = \`${wrapLinear(easing)}\``),
    isCalmed && CALM.join("\n"),
    registrations.size && REGISTER,
    [...registrations].join("\n"),
    steers && STEER,
    ...sections,
  ]
    .filter(Boolean)
    .join("\n\n")
}
