import { round } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { OWN_VALUE, WAY_BACK } from "../conventions.ts"
import { createCarriers, type CarrierOf } from "../plan/carriers.ts"
import { headingOf } from "../plan/heading.ts"
import { splitPseudoElement } from "../plan/layers.ts"
import { movesOf } from "../plan/moves.ts"
import { planNeeds, type Need } from "../plan/needs.ts"
import { allTargets, elementKey, type ClipPlan, type Plan, type Target } from "../plan/plan.ts"
import { isHeld, isOnDemand } from "../plan/triggers.ts"
import { clipBack } from "../plan/way-back.ts"
import { indent } from "../text.ts"
import { withWholeDashes } from "./gsap-dashes.ts"
import { createEases, type Eases } from "./gsap-eases.ts"
import { stepsBack, stepsOf, writeStep, type Step, type Steps, type StepWriter } from "./gsap-steps.ts"
import { GSAP } from "./gsap-values.ts"
import { createScript, finishScript, type Script, type ScriptModule } from "./module.ts"
import { markupStatements, setupSection, styleStatements } from "./setup.ts"
import { asksForMotion, body, call, code, literal, REDUCE_MOTION, string, whenCalm } from "./syntax.ts"
import { listenFor } from "./triggers.ts"

const TAKE_OVER = `// Stops one timeline, and plays another from what is on screen.
function takeOver(current, next) {
  current.pause()
  next.invalidate().restart()
}`

interface GsapScript extends Script {
  carrierOf: CarrierOf
  eases: Eases
  /** The properties that a clip gives a value as the page loads, as `elementKey` and name. */
  settled: Set<string>
}

/** Whether the clip's timeline is paused until a listener plays it. */
const waits = ({ trigger }: ClipPlan): boolean =>
  trigger.type === "inView" ? isHeld(trigger) : trigger.type !== "load" && trigger.type !== "scroll"

function selectorOf({ layer, suffix }: Target, { plan }: Script): string {
  return splitPseudoElement(plan.selectorOf(layer))[0] + suffix
}

function chain(head: string, calls: string[]): string {
  const line = head + calls.join("")
  return line.length < 88 && !line.includes("\n") ? line : `${head}\n${indent(calls.join("\n"))}`
}

const TOP_OF = `// Where an element is laid out. ScrollTrigger would measure it as the clip has moved it.
const topOf = (element) => (element ? element.offsetTop + topOf(element.offsetParent) : 0)`

/** From when the holder enters the viewport until it has left. */
function passageOf({ holder, targets }: ClipPlan, { definitions }: Script): object {
  const own = targets
    .filter(({ layer, suffix }) => layer === holder && !suffix)
    .flatMap(({ tracks }) => tracks)
  const shifts = own.some(({ property }) => /^(y|z|scaleY?|rotate[XY]?|skewY|transform)$/.test(property))
  // An SVG element has no offsets.
  if (!shifts || holder.type === "path") return { start: "top bottom", end: "bottom top" }
  definitions.add(TOP_OF)
  return {
    start: code("({ trigger }) => topOf(trigger) - innerHeight"),
    end: code("({ trigger }) => topOf(trigger) + trigger.offsetHeight"),
  }
}

function scrollTrigger(clip: ClipPlan, script: Script): object | undefined {
  const { trigger, holder } = clip
  if (trigger.type === "scroll" && trigger.source === "page") return { start: 0, end: "max", scrub: true }
  const [element] = splitPseudoElement(script.plan.selectorOf(holder))
  if (trigger.type === "scroll") return { trigger: element, ...passageOf(clip, script), scrub: true }
  if (trigger.type !== "inView" || !trigger.once) return
  const part = round((trigger.amount ?? 0) * 100, 2)
  return { trigger: element, start: `${part ? `${part}%` : "top"} bottom`, once: true }
}

function timelineOptions(clip: ClipPlan, { fades }: Steps, script: Script): object {
  const { plan } = script
  const { plays, name, alternate, trigger } = clip
  if (plays % 1)
    plan.note(`GSAP repeats only whole plays, so ${quote(name)} plays ${Math.ceil(plays)} times.`)
  const endless = fades.some(({ timing, isFirst }) => timing || !isFirst) ? -1 : whenCalm(0, -1)
  const finite = plays > 1 && plays < Infinity ? Math.ceil(plays) - 1 : undefined
  return {
    repeat: plays === Infinity && trigger.type !== "scroll" ? endless : finite,
    yoyo: alternate || undefined,
    paused: waits(clip) || undefined,
    scrollTrigger: scrollTrigger(clip, script),
  }
}

function writerOf(target: Target, clip: ClipPlan, { carrierOf, eases }: GsapScript): StepWriter {
  return { target, clip, carrier: carrierOf(target), eases }
}

function planSteps(clip: ClipPlan, script: GsapScript): Steps {
  const all = clip.targets.map((target) =>
    stepsOf(withWholeDashes(target.tracks), writerOf(target, clip, script)),
  )
  const sorted = (kind: keyof Steps): Step[] =>
    all.flatMap((steps) => steps[kind]).sort((a, b) => a.start - b.start)
  return { fades: sorted("fades"), movement: sorted("movement"), calm: sorted("calm") }
}

/** `steps` as chained calls. Layers that take the same step share one. */
function writeSteps(steps: Step[], isWaiting: boolean, script: Script): string[] {
  const alike = groupBy(steps, ({ target, ...step }) => (target.stagger ? {} : JSON.stringify(step)))
  return [...alike.values()].map((same) => {
    const selectors = [...new Set(same.map(({ target }) => selectorOf(target, script)))]
    return writeStep(same[0], selectors.length > 1 ? selectors : selectors[0], isWaiting)
  })
}

/** The statements that make the timeline called `name`. */
function writeTimeline(
  name: string,
  options: object,
  steps: Steps,
  isWaiting: boolean,
  script: Script,
): string[] {
  const [fades, movement, calm] = [steps.fades, steps.movement, steps.calm].map((some) =>
    writeSteps(some, isWaiting, script),
  )
  const timeline = call(".timeline", Object.values(options).some(Boolean) ? [options] : [], 88)
  const otherwise = calm.length ? ` ${body("else", [chain(name, calm)])}` : ""
  return [
    chain(`const ${name} = gsap`, [timeline, ...fades]),
    ...(movement.length ? [body("if (!reduceMotion)", [chain(name, movement)]) + otherwise] : []),
  ]
}

/** Calls that put the elements of a held clip at its start, unless an earlier clip has given them a value. */
function restAtStart(clip: ClipPlan, script: GsapScript): string[] {
  return clip.targets.flatMap((target) => {
    const starts = withWholeDashes(target.tracks).flatMap((track) => {
      const key = elementKey(target) + track.property
      const { initial } = movesOf(track, clip)
      if (script.settled.has(key) || initial === OWN_VALUE) return []
      script.settled.add(key)
      return [script.carrierOf(target).carry(track.property, initial)]
    })
    return starts.length ? call("gsap.set", [selectorOf(target, script), Object.fromEntries(starts)], 88) : []
  })
}

function writeHeld(clip: ClipPlan, name: string, script: GsapScript): string[] {
  const back = script.nameVariable(clip.name, "back")
  const returning = clipBack(clip)
  const fades = returning.targets.flatMap((target) =>
    stepsBack(withWholeDashes(target.tracks), writerOf(target, returning, script)),
  )
  script.definitions.add(TAKE_OVER)
  return [
    `// ${WAY_BACK}`,
    ...writeTimeline(back, { paused: true }, { fades, movement: [], calm: [] }, true, script),
    ...listenFor(clip, { start: `takeOver(${back}, ${name})`, end: `takeOver(${name}, ${back})` }, script),
  ]
}

function writeClip(clip: ClipPlan, name: string, script: GsapScript): string {
  const { trigger } = clip
  const steps = planSteps(clip, script)
  const isClicked = trigger.type === "click" && !isHeld(trigger)
  return [
    ...(isHeld(trigger) ? restAtStart(clip, script) : []),
    `// ${headingOf(clip, script.plan)}`,
    ...writeTimeline(name, timelineOptions(clip, steps, script), steps, waits(clip), script),
    ...(clip.spansWhole ? [`${name}.set({}, {}, ${round(clip.duration, 6)})`] : []),
    ...(isHeld(trigger) ? writeHeld(clip, name, script) : []),
    ...(isClicked ? listenFor(clip, { start: `${name}.restart()`, end: "" }, script) : []),
  ].join("\n")
}

function templateNeeds({ plan, carrierOf }: GsapScript): Need[] {
  const elements = [...groupBy(allTargets(plan), elementKey).values()]
  return elements.map(([target]) => ({ ...target, styles: carrierOf(target).template ?? {} }))
}

export function gsapModule(plan: Plan): ScriptModule {
  const base = createScript(plan, "context", "gsap", "spring", "takeOver", "topOf")
  const loaded = plan.clips.filter((clip) => !waits(clip)).flatMap(({ targets }) => targets)
  const script: GsapScript = {
    ...base,
    carrierOf: createCarriers(plan, GSAP),
    eases: createEases(base.nameVariable),
    settled: new Set(
      loaded.flatMap((target) => target.tracks.map(({ property }) => elementKey(target) + property)),
    ),
  }
  const names = plan.clips.map(({ name }) => script.nameVariable(name))
  const sections = plan.clips.map((clip, index) => writeClip(clip, names[index], script))
  const timelines = literal(
    Object.fromEntries(names.map((name, index) => [plan.clips[index].name, code(name)])),
    70,
  )
  const context = body(
    "return gsap.context((context) =>",
    [[...sections, `context.timelines = ${timelines}`].join("\n\n")],
    ", root)",
  )

  const plugins = [
    ...(script.eases.usesPlugin() ? ["CustomEase"] : []),
    ...(plan.clips.some((clip) => scrollTrigger(clip, script)) ? ["ScrollTrigger"] : []),
  ]
  script.imports.push(
    'import { gsap } from "gsap"',
    ...plugins.map((name) => `import { ${name} } from "gsap/${name}"`),
  )
  if (plugins.length) script.definitions.add(`gsap.registerPlugin(${plugins.join(", ")})`)
  for (const definition of script.eases.definitions()) script.definitions.add(definition)

  const styles = styleStatements([...planNeeds(plan).values(), ...templateNeeds(script)], script)
  const manual = plan.clips.find(({ trigger }) => isOnDemand(trigger))
  const usage = manual
    ? `Call timelines[${string(manual.name)}].restart() on what it returns`
    : "What it returns has the timelines"
  return finishScript(
    script,
    `Wires each clip to its trigger inside \`root\`. ${usage}, and revert() undoes them.`,
    [...setupSection([...markupStatements(script), ...styles]), asksForMotion(context) ? REDUCE_MOTION : ""],
    [context],
  )
}
