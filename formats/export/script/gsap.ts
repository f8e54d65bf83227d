import { cssPropertyOf, isMovement, round, type Value } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { headingOf } from "../css/states.ts"
import { indent } from "../css/syntax.ts"
import { createCarriers } from "../plan/carriers.ts"
import { endsAtStart } from "../plan/frames.ts"
import { movesOf } from "../plan/moves.ts"
import { isHeld, OWN_VALUE, type ClipPlan, type Plan, type Target } from "../plan/plan.ts"
import { createEases, playableMoves } from "./gsap-eases.ts"
import { GSAP } from "./gsap-values.ts"
import { body, call, code, createNamer, REDUCE_MOTION, string } from "./syntax.ts"
import { listenFor, staggerExpression } from "./triggers.ts"

/** One call on a timeline. Properties that keep the same time share it. */
interface Step {
  target: Target
  start: number
  duration: number
  timing: Record<string, unknown>
  from?: Record<string, Value>
  to: Record<string, Value>
  isFirst: boolean
}

function staggerOption({ stagger }: Target): unknown {
  if (!stagger?.each) return
  if (stagger.from === "center") return code(`(index, _, { length }) => ${staggerExpression(stagger, 0)}`)
  return stagger.from === "last" ? { each: stagger.each, from: "end" } : stagger.each
}

function scrollTrigger({ trigger, holder }: ClipPlan, plan: Plan): object | undefined {
  if (trigger.type === "scroll" && trigger.source === "page") return { start: 0, end: "max", scrub: true }
  const element = plan.selectorOf(holder)
  if (trigger.type === "scroll")
    return { trigger: element, start: "top bottom", end: "bottom top", scrub: true }
  if (trigger.type !== "inView") return
  const part = round((trigger.amount ?? 0) * 100, 2)
  const range = {
    trigger: element,
    start: `${part ? `${part}%` : "top"} bottom`,
    end: `${part ? `${100 - part}%` : "bottom"} top`,
  }
  return trigger.once ? { ...range, once: true } : { ...range, toggleActions: "play reverse play reverse" }
}

export function writeGsap(plan: Plan): string {
  const nameVariable = createNamer("gsap", "reduceMotion", "element", "spring")
  const carrierOf = createCarriers(plan, GSAP)
  const selectorOf = (target: Target): string => plan.selectorOf(target.layer) + target.suffix
  const eases = createEases(nameVariable)
  const setup = new Set<string>()

  const stepsOf = (target: Target, clip: ClipPlan, calm: string[]): Step[] => {
    const { carry, template } = carrierOf(target)
    const selector = string(selectorOf(target))
    if (template)
      setup.add(
        body(`for (const element of gsap.utils.toArray(${selector}))`, [
          call("Object.assign", [code("element.style"), template], 94),
        ]),
      )
    const steps = new Map<string, Step>()
    const settled: Record<string, Value> = {}
    for (const track of target.tracks) {
      const { property } = track
      if (property === "pathSpacing" && track.segments.length)
        plan.note(`pathSpacing of ${quote(target.layer.id)} keeps its first value.`)
      if (property === "pathSpacing") continue
      const { initial, moves: all } = movesOf(track, clip)
      const moves = playableMoves(all, property)
      const opening =
        moves[0]?.end > moves[0]?.start
          ? []
          : [{ start: 0, end: 0, from: initial, to: initial, easing: "linear" }]
      ;[...opening, ...moves].forEach((move, index, list) => {
        const [name, to] = carry(property, move.to)
        // GSAP reads a missing start from the page, where text may have taken another shape.
        const continues = index && typeof to === "number" && list[index - 1].to === move.from
        const duration = round(move.end - move.start, 6)
        const from =
          continues || move.from === OWN_VALUE ? undefined : { [name]: carry(property, move.from)[1] }
        const step: Step = {
          target,
          start: move.start,
          duration,
          timing: eases.timingOf(move),
          from,
          to: { [name]: to },
          isFirst: !index,
        }
        const key = JSON.stringify([step.start, step.timing, !from, step.isFirst, !duration && index])
        const twin = steps.get(key)
        steps.set(key, { ...step, from: from && { ...twin?.from, ...from }, to: { ...twin?.to, ...step.to } })
      })
      const [name, value] = carry(property, endsAtStart(clip) ? initial : (moves.at(-1)?.to ?? initial))
      if (isMovement(cssPropertyOf(property)) && moves.length) settled[name] = value
    }
    const names = Object.keys(settled).join()
    if (names)
      calm.push(
        `.killTweensOf(${selector}, ${string(names)})`,
        call(".set", [selectorOf(target), settled, 0], 92),
      )
    return [...steps.values()]
  }

  const sections = plan.clips.map((clip) => {
    const { trigger, plays } = clip
    const name = nameVariable(clip.name)
    const calm: string[] = []
    const waits = /^(hover|press|focus|click|manual)$/.test(trigger.type)
    const steps = clip.targets
      .flatMap((target) => stepsOf(target, clip, calm))
      .sort((a, b) => a.start - b.start)
    const calls = steps.map(({ target, start, duration, timing, from, to, isFirst }) => {
      const showsAtOnce = isFirst && !waits
      const options = {
        ...to,
        ...((duration || from) && timing),
        stagger: isFirst && !duration ? undefined : staggerOption(target),
        immediateRender: from && (duration ? (showsAtOnce ? undefined : false) : showsAtOnce),
        autoRound:
          Object.values(to).some((value) => /^-?[\d.]+px$/.test(`${value}`)) || "strokeDashoffset" in to
            ? false
            : undefined,
      }
      return call(
        from ? ".fromTo" : duration ? ".to" : ".set",
        [selectorOf(target), ...(from ? [from] : []), options, start],
        94,
      )
    })
    if (clip.spansWhole) calls.push(`.set({}, {}, ${round(clip.duration, 6)})`)
    if (plays % 1 && plays < Infinity)
      plan.note(`GSAP repeats only whole plays, so ${quote(clip.name)} plays ${Math.ceil(plays)} times.`)
    const isEndless = plays === Infinity && trigger.type !== "scroll"
    const repeat = isEndless
      ? code("reduceMotion ? 0 : -1")
      : plays < Infinity
        ? Math.ceil(plays) - 1 || undefined
        : undefined
    const options = {
      repeat,
      yoyo: clip.alternate || undefined,
      paused: waits || undefined,
      scrollTrigger: scrollTrigger(clip, plan),
    }
    const timeline = Object.values(options).some(Boolean) ? call(".timeline", [options], 94) : ".timeline()"
    const lines = [
      `// ${headingOf(clip, plan)}`,
      `export const ${name} = gsap\n${indent([timeline, ...calls].join("\n"))}`,
    ]
    if (calm.length)
      lines.push(
        body("if (reduceMotion)", [
          calm.length > 2 ? `${name}\n${indent(calm.join("\n"))}` : name + calm.join(""),
        ]),
      )
    if (waits && trigger.type !== "manual") {
      const holder = nameVariable(clip.name, "trigger")
      const back = isEndless ? `${name}.totalTime(${name}.time()).reverse()` : `${name}.reverse()`
      const listeners = listenFor(
        trigger,
        holder,
        `${name}.${isHeld(trigger) ? "play" : "restart"}()`,
        back,
        trigger.toggle ? nameVariable("is", clip.name, "on") : "",
      )
      lines.push(
        `const ${holder} = document.querySelector(${string(plan.selectorOf(clip.holder))})`,
        ...listeners,
      )
    }
    return lines.join("\n")
  })

  const plugins = [
    eases.usesPlugin() && "CustomEase",
    plan.clips.some((clip) => scrollTrigger(clip, plan)) && "ScrollTrigger",
  ].filter(Boolean)
  return [
    [
      'import { gsap } from "gsap"',
      ...plugins.map((plugin) => `import { ${plugin} } from "gsap/${plugin}"`),
    ].join("\n"),
    plugins.length && `gsap.registerPlugin(${plugins.join(", ")})`,
    ...eases.definitions(),
    sections.some((section) => /^ *(if \(reduceMotion\)|.*repeat: reduceMotion)/m.test(section)) &&
      REDUCE_MOTION,
    [...setup].join("\n"),
    ...sections,
  ]
    .filter(Boolean)
    .join("\n\n")
}
