// CSS cannot hear a click or see the viewport. This script does, and switches the classes that the style sheet waits for.
import type { ClipPlan, Plan } from "../plan/plan.ts"
import { isHeld, isOnDemand } from "../plan/triggers.ts"
import { createScript, finishScript, type Script, type ScriptModule } from "./module.ts"
import { body, code, literal, string } from "./syntax.ts"
import { markupStatements, setupSection } from "./setup.ts"
import { runGroup, statesUsage } from "./states.ts"
import { holderOf, listenFor } from "./triggers.ts"

const RESTART = `function restart(element, name) {
  element.classList.remove(name)
  // Reading the animations applies the removal, so that they start again.
  element.getAnimations()
  element.classList.add(name)
}`

function listen(clip: ClipPlan, script: Script): string {
  const [holder, name] = [holderOf(clip, script), string(clip.playClass!)]
  const [add, end, toggle] = ["add", "remove", "toggle"].map((verb) => `${holder}.classList.${verb}(${name})`)
  const replays = clip.trigger.type === "click" && !isHeld(clip.trigger)
  if (replays) script.definitions.add(RESTART)
  return listenFor(clip, { start: replays ? `restart(${holder}, ${name})` : add, end, toggle }, script).join(
    "\n",
  )
}

function playOnDemand(clips: ClipPlan[], script: Script): string[] {
  if (!clips.length) return []
  script.definitions.add(RESTART)
  const table = clips.map((clip) => [clip.name, [code(holderOf(clip, script)), clip.playClass]])
  const play = body("function play(clip)", [
    "for (const [element, name] of Object.values(onDemand)) element.classList.remove(name)",
    "restart(...onDemand[clip])",
  ])
  return [`const onDemand = ${literal(Object.fromEntries(table), 76)}\n${play}`]
}

/** The script that a style sheet needs beside it, if it needs any. It runs `groups`, whose attributes nothing else sets. */
export function playClassModule(
  plan: Plan,
  groups = plan.groups.filter(({ attribute }) => attribute),
): ScriptModule | undefined {
  const script = createScript(plan, "onDemand")
  const clips = plan.clips.filter(({ playClass }) => playClass)
  const setup = setupSection(markupStatements(script))
  if (!clips.length && !setup.length && !groups.length) return
  const onDemand = clips.filter(({ trigger }) => isOnDemand(trigger))
  const listeners = clips.filter(({ trigger }) => !isOnDemand(trigger)).map((clip) => listen(clip, script))
  const usage = onDemand.length ? ` Call play(${string(onDemand[0].name)}) on what it returns.` : ""
  const summary = `Starts the clips that CSS cannot start by itself.${usage}${statesUsage(groups)}`
  // A style sheet brings an element in from its exit by itself.
  const runs = groups.map((group) =>
    runGroup(
      { ...group, exit: undefined },
      `(next) => root.setAttribute(${string(group.attribute!)}, next)`,
      script,
    ),
  )
  const returned = Object.assign(
    onDemand.length ? { play: code("play") } : {},
    ...runs.map((run) => run.returned),
  )
  const sections = [...listeners, ...runs.map(({ statements }) => statements.join("\n"))]
  const closing = [...playOnDemand(onDemand, script), `return ${literal(returned)}`].join("\n")
  return finishScript(script, summary, setup, [...sections, closing], groups.length > 0)
}
