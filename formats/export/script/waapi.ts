import { round } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { claimName } from "../../names.ts"
import { OWN_VALUE } from "../conventions.ts"
import { nameEasings } from "../css/animation.ts"
import { changesWhenCalm, lastStyles, stillEffect, type Effect } from "../plan/effects.ts"
import { headingOf } from "../plan/heading.ts"
import { planNeeds, type Need } from "../plan/needs.ts"
import { planParts, type Part } from "../plan/parts.ts"
import { elementKey, type ClipPlan, type Plan, type Styles } from "../plan/plan.ts"
import { endsOf } from "../plan/scroll.ts"
import { clipsOf, type GroupPlan } from "../plan/states.ts"
import { isHeld, isOnDemand, waitsAtStart } from "../plan/triggers.ts"
import { effectBack } from "../plan/way-back.ts"
import { splitStill, takesOver } from "../plan/web-animations.ts"
import { indent, wrapLinear } from "../text.ts"
import { createScript, finishScript, outlineLines, type ScriptModule } from "./module.ts"
import { markupStatements, setupSection, styleStatements } from "./setup.ts"
import { runGroup, statesUsage, type RunGroup } from "./states.ts"
import { body, call, code, literal, REDUCE_MOTION, SPREAD, string } from "./syntax.ts"
import { holderOf, listenFor } from "./triggers.ts"
import { animateCall, easingCode, elementOf, type WaapiScript } from "./waapi-calls.ts"
import { FOLLOW_SCROLL, HOLD, POSE_OF, REGISTER, SHOW_STATES } from "./waapi-helpers.ts"

const CALM = `${REDUCE_MOTION}
// With reduced motion, movement is skipped and fades stay.
const calm = reduceMotion ? { delay: 0, duration: 0, iterations: 1 } : {}`

function assignTemplates(part: Part, script: WaapiScript): string[] {
  const { templates } = splitStill(part)
  if (!Object.keys(templates).length) return []
  const { target } = part
  const element = elementOf(target, script)
  const assign = call("Object.assign", [code(`${target.stagger ? "item" : element}.style`), templates], 90)
  return [target.stagger ? body(`for (const item of ${element})`, [assign]) : assign]
}

/** What an element shows before a held clip starts and after it has gone back: the clip's start, or an entrance's end. */
function restingNeed(parts: Part[]): Need {
  const [{ target, templates }] = parts
  const effectsOf = (test: (clip: ClipPlan) => boolean): Effect[] =>
    parts.filter(({ clip }) => test(clip)).flatMap(({ effects }) => effects.filter(({ adds }) => !adds))
  const starts: Styles = Object.assign(
    {},
    ...effectsOf(({ trigger, state }) => !state && waitsAtStart(trigger))
      .map(({ frames }) => frames[0].styles)
      .reverse(),
  )
  const left: Styles = Object.assign(
    {},
    ...effectsOf(({ trigger }) => trigger.type === "load").map(lastStyles),
  )
  const resting = Object.entries(starts).map(([name, text]) => [name, left[name] ?? text])
  return {
    ...target,
    styles: { ...templates, ...Object.fromEntries(resting.filter(([, text]) => text !== OWN_VALUE)) },
  }
}

const FROM_SCREEN = "from screen"

/** The function that plays a clip, and for a held one the timing of each animation's way back. */
function writePlay(
  name: string,
  parts: Part[],
  ways: Map<Effect, Effect>,
  script: WaapiScript,
): [string, object] {
  const ids = new Set<string>()
  const waysBack: [string, object][] = []
  const calls = parts.flatMap((part) => {
    const { target, clip } = part
    const { plain } = splitStill(part)
    const atOnce: ClipPlan = { ...clip, plays: 1, alternate: false, trigger: { type: "load" } }
    const stills = Object.keys(plain).length ? [animateCall(stillEffect(plain), target, atOnce, script)] : []
    const moves = part.effects.map((effect) => {
      const back = ways.get(effect)
      if (!back) return animateCall(effect, target, clip, script, takesOver(effect) ? FROM_SCREEN : undefined)
      const id = claimName(`${target.name}-${effect.label}`, ids)
      const timing = {
        duration: round(back.duration * 1000, 3),
        easing: easingCode(back.frames[0].easing, script),
      }
      waysBack.push([id, { ...timing, [SPREAD]: changesWhenCalm(effect) ? code("calm") : undefined }])
      return animateCall(effect, target, clip, script, id)
    })
    return [...stills, ...moves]
  })
  const statements = [
    ...parts.flatMap((part) => assignTemplates(part, script)),
    `return [\n${indent(calls.map((text) => `${text},`).join("\n"))}\n]`,
  ]
  return [body(`function ${name}()`, statements), Object.fromEntries(waysBack)]
}

function followScroll(clip: ClipPlan, play: string, script: WaapiScript): string {
  const { range, isWhole, pin } = clip.scroll!
  script.definitions.add(FOLLOW_SCROLL)
  const subject =
    clip.trigger.source === "page" ? null : code(holderOf(clip, script) + (pin ? ".parentElement" : ""))
  const ends = endsOf(range)
  return call("followScroll", [code(`${play}()`), ...(isWhole ? [subject].filter(Boolean) : [subject, ends])])
}

/** `players` has the name of the function that plays each clip. */
function runStates(group: GroupPlan, players: Map<ClipPlan, string>, script: WaapiScript): RunGroup {
  script.definitions.add(POSE_OF).add(SHOW_STATES)
  const table = group.states.map((state) => [
    state.name,
    clipsOf(state).map((clip) => code(players.get(clip)!)),
  ])
  return runGroup(group, call("showStates", [Object.fromEntries(table)], 84), script)
}

/** The statements that call `play` when the trigger of `clip` says so. */
function start(clip: ClipPlan, play: string, waysBack: object, script: WaapiScript): string[] {
  const { trigger } = clip
  if (isOnDemand(trigger) || clip.state) return []
  if (trigger.type === "load") return [`${play}()`]
  if (clip.scroll) return [`if (reduceMotion) ${play}()`, `else ${followScroll(clip, play, script)}`]
  if (!isHeld(trigger)) return listenFor(clip, { start: `${play}()`, end: "" }, script)
  script.definitions.add(POSE_OF).add(HOLD)
  const held = script.nameVariable(clip.name, "clip")
  return [
    `const ${held} = hold(${play}, ${literal(waysBack, 60)})`,
    ...listenFor(clip, { start: `${held}.start()`, end: `${held}.end()` }, script),
  ]
}

export function waapiModule(plan: Plan): ScriptModule {
  const parts = planParts(plan, true)
  const held = parts
    .filter(({ clip }) => !clip.state && isHeld(clip.trigger))
    .flatMap(({ effects }) => effects)
  const ways = new Map(held.filter(({ duration }) => duration).map((effect) => [effect, effectBack(effect)]))
  const base = createScript(plan, "calm", "followScroll", "poseOf", "register", "showStates")
  const names = nameEasings([...parts, { effects: [...ways.values()], easingNames: new Map() }])
  const easings = [...names].map(
    ([easing, name]) => [easing, base.nameVariable(name.replace(/(\d)-(\d)/, "$1x$2"))] as const,
  )
  const script: WaapiScript = { ...base, easings: new Map(easings) }
  script.definitions.add(outlineLines(plan))
  for (const [easing, name] of easings) {
    const text = easing.startsWith("linear(") ? `\`${wrapLinear(easing)}\`` : string(easing)
    script.definitions.add(`const ${name} = ${text}`)
  }

  const byClip = groupBy(parts, ({ clip }) => clip)
  const functions = plan.clips.map(({ name }) => script.nameVariable("play", name))
  const sections = plan.clips.map((clip, index) => {
    const [declaration, waysBack] = writePlay(functions[index], byClip.get(clip) ?? [], ways, script)
    return [
      `// ${headingOf(clip, plan)}`,
      declaration,
      ...start(clip, functions[index], waysBack, script),
    ].join("\n")
  })

  const players = new Map(plan.clips.map((clip, index) => [clip, functions[index]]))
  const runs = plan.groups.map((group) => runStates(group, players, script))
  const playable = functions
    .filter((_, index) => !plan.clips[index].state)
    .map((name) => ({ [name]: code(name) }))
  const returned = Object.assign({}, ...playable, ...runs.map((run) => run.returned))

  const registrations = new Set(
    parts.flatMap((part) => part.registrations.map((each) => call("register", [each], 92))),
  )
  if (registrations.size) script.definitions.add(REGISTER)
  const resting = [...groupBy(parts, ({ target }) => elementKey(target)).values()].map(restingNeed)
  const styles = styleStatements([...planNeeds(plan).values(), ...resting], script)
  const isCalmed = parts.some(
    ({ effects, clip }) => clip.trigger.type === "scroll" || effects.some(changesWhenCalm),
  )
  return finishScript(
    script,
    `Wires each clip to its trigger inside \`root\`, and returns the functions that play them.${statesUsage(plan.groups)}`,
    [...setupSection([...markupStatements(script), ...registrations, ...styles]), isCalmed ? CALM : ""],
    [...sections, ...runs.map(({ statements }) => statements.join("\n")), `return ${literal(returned, 84)}`],
  )
}
