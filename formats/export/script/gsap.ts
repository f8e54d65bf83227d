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
import type { GroupPlan } from "../plan/states.ts"
import { isHeld, isOnDemand } from "../plan/triggers.ts"
import { clipBack } from "../plan/way-back.ts"
import { indent } from "../text.ts"
import { withWholeDashes } from "./gsap-dashes.ts"
import { createEases, type Eases } from "./gsap-eases.ts"
import { scrollTrigger } from "./gsap-scroll.ts"
import { stepsBack, stepsOf, writeStep, type Step, type Steps, type StepWriter } from "./gsap-steps.ts"
import { GSAP } from "./gsap-values.ts"
import { createScript, finishScript, outlineLines, type Script, type ScriptModule } from "./module.ts"
import { markupStatements, setupSection, styleStatements } from "./setup.ts"
import { runGroup, statesUsage } from "./states.ts"
import {
  asksForMotion,
  body,
  call,
  code,
  literal,
  REDUCE_MOTION,
  string,
  whenCalm,
  type Code,
} from "./syntax.ts"
import { listenFor } from "./triggers.ts"

const TAKE_OVER = `// Stops one timeline, and plays another from what is on screen.
function takeOver(current, next) {
  current.pause()
  next.invalidate().restart()
}`

const SHOW_STATES = `// Returns what plays a state: the timeline into its pose, from what is on screen, and that of its loop.
function showStates(timelines) {
  return (state, from) => {
    for (const timeline of Object.values(timelines[from] ?? {})) timeline.pause()
    const { pose, loop } = timelines[state]
    pose?.invalidate().restart()
    if (from === undefined) pose?.progress(1)
    loop?.restart()
  }
}`

interface GsapScript extends Script {
  carrierOf: CarrierOf
  eases: Eases
  /** The properties that a clip gives a value as the page loads, as `elementKey` and name. */
  settled: Set<string>
  /** The variable for each expression that reads an element's own value. */
  owns: Map<string, string>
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

function writerOf(target: Target, clip: ClipPlan, script: GsapScript): StepWriter {
  const { carrierOf, eases, owns } = script
  const ownValueOf = (name: string): Code => {
    const reading = call("gsap.getProperty", [selectorOf(target, script), name])
    if (!owns.has(reading)) owns.set(reading, script.nameVariable("own", target.name, name))
    return code(owns.get(reading)!)
  }
  return { target, clip, carrier: carrierOf(target), eases, ownValueOf }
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
  const returns = isHeld(trigger) && !clip.state
  const isClicked = trigger.type === "click" && !isHeld(trigger)
  return [
    ...(returns ? restAtStart(clip, script) : []),
    `// ${headingOf(clip, script.plan)}`,
    ...writeTimeline(name, timelineOptions(clip, steps, script), steps, waits(clip), script),
    ...(clip.spansWhole ? [`${name}.set({}, {}, ${round(clip.duration, 6)})`] : []),
    ...(returns ? writeHeld(clip, name, script) : []),
    ...(isClicked ? listenFor(clip, { start: `${name}.restart()`, end: "" }, script) : []),
  ].join("\n")
}

/** `timelines` has the name of the timeline of each clip. */
function runStates(group: GroupPlan, timelines: Map<ClipPlan, string>, script: GsapScript): string {
  script.definitions.add(SHOW_STATES)
  const named = (clip: ClipPlan | undefined): Code | undefined => clip && code(timelines.get(clip)!)
  const table = group.states.map(({ name, pose, loop }) => [name, { pose: named(pose), loop: named(loop) }])
  const { statements, returned } = runGroup(
    group,
    call("showStates", [Object.fromEntries(table)], 80),
    script,
  )
  const exposed = Object.entries(returned).map(([name, value]) => `context.${name} = ${literal(value)}`)
  return [...statements, ...exposed].join("\n")
}

function templateNeeds({ plan, carrierOf }: GsapScript): Need[] {
  const elements = [...groupBy(allTargets(plan), elementKey).values()]
  return elements.map(([target]) => ({ ...target, styles: carrierOf(target).template ?? {} }))
}

export function gsapModule(plan: Plan): ScriptModule {
  const base = createScript(plan, "context", "gsap", "showStates", "spring", "takeOver", "topOf")
  const loaded = plan.clips.filter((clip) => !waits(clip)).flatMap(({ targets }) => targets)
  const script: GsapScript = {
    ...base,
    carrierOf: createCarriers(plan, GSAP),
    eases: createEases(base.nameVariable),
    owns: new Map(),
    settled: new Set(
      loaded.flatMap((target) => target.tracks.map(({ property }) => elementKey(target) + property)),
    ),
  }
  const names = plan.clips.map(({ name }) => script.nameVariable(name))
  const sections = plan.clips.map((clip, index) => writeClip(clip, names[index], script))
  const byClip = new Map(plan.clips.map((clip, index) => [clip, names[index]]))
  const runs = plan.groups.map((group) => runStates(group, byClip, script))
  const owns = [...script.owns].map(([reading, name]) => `const ${name} = ${reading}`).join("\n")
  const timelines = literal(
    Object.fromEntries(names.map((name, index) => [plan.clips[index].name, code(name)])),
    70,
  )
  const context = body(
    "return gsap.context((context) =>",
    [[owns, ...sections, ...runs, `context.timelines = ${timelines}`].filter(Boolean).join("\n\n")],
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
  script.definitions.add(outlineLines(plan))
  if (plugins.length) script.definitions.add(`gsap.registerPlugin(${plugins.join(", ")})`)
  for (const definition of script.eases.definitions()) script.definitions.add(definition)

  const styles = styleStatements([...planNeeds(plan).values(), ...templateNeeds(script)], script)
  const manual = plan.clips.find(({ trigger }) => isOnDemand(trigger))
  const usage = manual
    ? `Call timelines[${string(manual.name)}].restart() on what it returns`
    : "What it returns has the timelines"
  return finishScript(
    script,
    `Wires each clip to its trigger inside \`root\`. ${usage}, and revert() undoes them.${statesUsage(plan.groups)}`,
    [...setupSection([...markupStatements(script), ...styles]), asksForMotion(context) ? REDUCE_MOTION : ""],
    [context],
  )
}
