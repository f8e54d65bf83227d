// The clips that the component's own code plays: on a click, on a condition, by the `clip` prop, or as a sequence.
import { groupBy } from "../../group-by.ts"
import { WAY_BACK } from "../conventions.ts"
import { headingOf } from "../plan/heading.ts"
import type { ClipPlan } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { asksForMotion, body, code, string } from "../script/syntax.ts"
import { conditionOf, watchHelper } from "../script/triggers.ts"
import { playingCalls, returningCalls } from "./calls.ts"
import { setProp, type Component } from "./component.ts"

function effect(statements: string[], component: Component, ...more: string[]): string {
  const isCalmed = statements.some(asksForMotion)
  component.imports.add("useEffect")
  return body(
    "useEffect(() =>",
    statements,
    `, [${[...more, "animate", ...(isCalmed ? ["reduceMotion"] : [])].join(", ")}])`,
  )
}

/** The functions that play a clip, and that send it back if it is held. */
function functionsOf(
  clip: ClipPlan,
  component: Component,
): { play: string; undo?: string; declarations: string[] } {
  const play = component.nameVariable("play", clip.name)
  const playing = body(`function ${play}()`, playingCalls(clip, component))
  if (!isHeld(clip.trigger)) return { play, declarations: [playing] }
  const undo = component.nameVariable("undo", clip.name)
  return {
    play,
    undo,
    declarations: [playing, `// ${WAY_BACK}`, body(`function ${undo}()`, returningCalls(clip, component))],
  }
}

function watchCondition(clip: ClipPlan, component: Component): string {
  const { play, undo, declarations } = functionsOf(clip, component)
  const element = `scope.current.querySelector(${string(component.elements.selectorOf(clip.holder.id))})!`
  component.definitions.add(watchHelper(true))
  const watching = `return watch(${element}, ${string(conditionOf(clip.trigger))}, ${play}, ${undo})`
  return effect([...declarations, watching], component, "scope")
}

/** One handler for all the clips that a click on one element starts. */
function addClickHandler(clips: ClipPlan[], component: Component): void {
  const { plan, statements, elements, imports, nameVariable } = component
  const [{ holder }] = clips
  const all = clips.map((clip) => {
    const functions = functionsOf(clip, component)
    statements.push(`\n// ${headingOf(clip, plan)}`, ...functions.declarations)
    return functions
  })
  const actions = all.map(({ play }) => `${play}()`)
  if (all.some(({ undo }) => undo)) {
    const isOn = nameVariable("is", holder.id, "on")
    imports.add("useRef")
    statements.push(`\nconst ${isOn} = useRef(false)`)
    const toggles = all.map(({ play, undo }) =>
      undo ? `if (${isOn}.current) ${play}()\nelse ${undo}()` : `${play}()`,
    )
    actions.splice(0, actions.length, `${isOn}.current = !${isOn}.current`, ...toggles)
  }
  const handler = actions.length > 1 ? nameVariable("handle", holder.id, "click") : all[0].play
  if (actions.length > 1) statements.push(body(`function ${handler}()`, actions))
  setProp(component, elements.ofLayer(holder.id) ?? elements.root, "onClick", code(handler))
}

/** Gives the component a `scope` to look for its elements in, and with `plays` the function that animates them. */
export function needScope(component: Component, plays = false): void {
  const { statements, imports, elements } = component
  if (imports.has("useAnimate")) return
  imports.add("useAnimate")
  statements.push(`const [scope${plays ? ", animate" : ""}] = useAnimate<HTMLDivElement>()`)
  setProp(component, elements.root, "ref", code("scope"))
}

export function addCalledClips(clips: ClipPlan[], component: Component): void {
  if (!clips.length) return
  const { plan, statements } = component
  needScope(component, true)

  for (const clip of clips.filter(({ trigger }) => trigger.type !== "click")) {
    statements.push(`\n// ${headingOf(clip, plan)}`)
    if (clip.trigger.when) statements.push(watchCondition(clip, component))
    else if (clip.trigger.type === "load") statements.push(effect(playingCalls(clip, component), component))
    else
      statements.push(
        effect(
          [`if (clip !== ${string(clip.name)}) return`, ...playingCalls(clip, component)],
          component,
          "clip",
        ),
      )
  }
  const clicked = clips.filter(({ trigger }) => trigger.type === "click")
  for (const own of groupBy(clicked, ({ holder }) => holder).values()) addClickHandler(own, component)
}
