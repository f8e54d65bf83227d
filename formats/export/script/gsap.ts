import { round } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { createCarriers } from "../plan/carriers.ts"
import { headingOf } from "../plan/heading.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { indent } from "../text.ts"
import { createEases } from "./gsap-eases.ts"
import { stepsOf, writeStep } from "./gsap-steps.ts"
import { GSAP } from "./gsap-values.ts"
import { body, call, code, createNamer, REDUCE_MOTION, string } from "./syntax.ts"
import { listenFor } from "./triggers.ts"

const waits = ({ trigger }: ClipPlan): boolean => /^(hover|press|focus|click|manual)$/.test(trigger.type)
const isEndless = ({ plays, trigger }: ClipPlan): boolean => plays === Infinity && trigger.type !== "scroll"

function chain(head: string, calls: string[]): string {
  const line = head + calls.join("")
  return line.length < 92 && !line.includes("\n") ? line : `${head}\n${indent(calls.join("\n"))}`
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

function createTimeline(clip: ClipPlan, plan: Plan): string {
  const { plays, name, alternate } = clip
  if (plays % 1)
    plan.note(`GSAP repeats only whole plays, so ${quote(name)} plays ${Math.ceil(plays)} times.`)
  const finite = plays > 1 && plays < Infinity ? Math.ceil(plays) - 1 : undefined
  const options = {
    repeat: isEndless(clip) ? code("reduceMotion ? 0 : -1") : finite,
    yoyo: alternate || undefined,
    paused: waits(clip) || undefined,
    scrollTrigger: scrollTrigger(clip, plan),
  }
  return call(".timeline", Object.values(options).some(Boolean) ? [options] : [], 92)
}

export function writeGsap(plan: Plan): string {
  const nameVariable = createNamer("gsap", "reduceMotion", "element", "spring")
  const carrierOf = createCarriers(plan, GSAP)
  const selectorOf = (target: Target): string => plan.selectorOf(target.layer) + target.suffix
  const eases = createEases(nameVariable)
  const setup = new Set<string>()
  let asksForMotion = plan.clips.some(isEndless)

  const planTarget = (target: Target, clip: ClipPlan): ReturnType<typeof stepsOf> => {
    const carrier = carrierOf(target)
    const assign = call("Object.assign", [code("element.style"), carrier.template], 94)
    if (carrier.template)
      setup.add(body(`for (const element of gsap.utils.toArray(${string(selectorOf(target))}))`, [assign]))
    const spacing = target.tracks.find(({ property }) => property === "pathSpacing")
    if (spacing?.segments.length) plan.note(`pathSpacing of ${quote(target.layer.id)} keeps its first value.`)
    return stepsOf(
      target,
      target.tracks.filter((track) => track !== spacing),
      clip,
      carrier,
      eases,
    )
  }

  const listen = (clip: ClipPlan, name: string): string[] => {
    const { trigger } = clip
    if (!waits(clip) || trigger.type === "manual") return []
    const holder = nameVariable(clip.name, "trigger")
    const start = `${name}.${isHeld(trigger) ? "play" : "restart"}()`
    const back = isEndless(clip) ? `${name}.totalTime(${name}.time()).reverse()` : `${name}.reverse()`
    const flag = trigger.toggle ? nameVariable("is", clip.name, "on") : ""
    return [
      `const ${holder} = document.querySelector(${string(plan.selectorOf(clip.holder))})`,
      ...listenFor(trigger, holder, start, back, flag),
    ]
  }

  const sections = plan.clips.map((clip) => {
    const name = nameVariable(clip.name)
    const planned = clip.targets.map((target) => ({ target, ...planTarget(target, clip) }))
    const steps = planned.flatMap((each) => each.steps).sort((a, b) => a.start - b.start)
    const [movement, fades] = [true, false].map((isMovement) =>
      steps
        .filter((step) => step.isMovement === isMovement)
        .map((step) => writeStep(step, selectorOf(step.target), waits(clip))),
    )
    const settling = planned
      .filter(({ settled }) => Object.keys(settled).length)
      .map(({ target, settled }) => call(".set", [selectorOf(target), settled, 0], 92))
    asksForMotion ||= movement.length > 0
    return [
      `// ${headingOf(clip, plan)}`,
      chain(`export const ${name} = gsap`, [createTimeline(clip, plan), ...fades]),
      ...(movement.length
        ? [`${body("if (!reduceMotion)", [chain(name, movement)])} ${body("else", [chain(name, settling)])}`]
        : []),
      ...(clip.spansWhole ? [`${name}.set({}, {}, ${round(clip.duration, 6)})`] : []),
      ...listen(clip, name),
    ].join("\n")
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
    asksForMotion && REDUCE_MOTION,
    [...setup].join("\n"),
    ...sections,
  ]
    .filter(Boolean)
    .join("\n\n")
}
