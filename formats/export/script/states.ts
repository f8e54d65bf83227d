// What runs a group of states in a script. Each format says only how a state is shown.
import type { StateTransition } from "keyspring"
import { round } from "keyspring/studio"
import { splitPseudoElement } from "../plan/layers.ts"
import type { GroupPlan, TransitionPlan } from "../plan/states.ts"
import { elementAt, setterOf, type Script } from "./module.ts"
import { code, literal, string } from "./syntax.ts"
import { watchHelper } from "./triggers.ts"

const CREATE_STATES = `// Keeps one state at a time, and takes the first transition that matches an event.
function createStates({ durations = {}, transitions = [], show, onChange }) {
  const endings = { hover: "unhover", unhover: "hover", press: "release", release: "press", focus: "blur", blur: "focus" }
  let current, finishing, waiting, spent
  function set(state) {
    if (state === current) return
    const from = current
    current = state
    clearTimeout(finishing)
    clearTimeout(waiting?.timer)
    show(state, from)
    finishing = setTimeout(() => send("finished"), from === undefined ? 0 : (durations[state] ?? 0) * 1000)
    if (from !== undefined) onChange(state, from)
  }
  function send(on, element, event) {
    if (waiting && waiting.element === element && endings[waiting.on] === on) clearTimeout(waiting.timer)
    const next = transitions.find(
      (each) => each.on === on && each.element === element && (each.from ?? current) === current && each.to !== current,
    )
    // A click bubbles, and must make only one change.
    if (!next || (event && event === spent)) return
    spent = event
    clearTimeout(waiting?.timer)
    if (next.after) waiting = { ...next, timer: setTimeout(() => set(next.to), next.after * 1000) }
    else set(next.to)
  }
  return { set, send, get: () => current }
}`

type Heard = Exclude<StateTransition["on"], "finished">

const on = (element: string, type: string, handler: string): string =>
  `${element}.addEventListener(${string(type)}, ${handler})`

/** The statement that listens on `element` for each event. `send` writes the call that passes one on. */
const LISTENERS: Record<Heard, (element: string, send: (...more: string[]) => string) => string> = {
  click: (element, send) => on(element, "click", `(event) => ${send("event")}`),
  hover: (element, send) => on(element, "pointerenter", `() => ${send()}`),
  unhover: (element, send) => on(element, "pointerleave", `() => ${send()}`),
  press: (element, send) => on(element, "pointerdown", `() => ${send()}`),
  release: (element, send) =>
    on(element, "pointerdown", `() => addEventListener("pointerup", () => ${send()}, { once: true })`),
  focus: (element, send) => on(element, "focusin", `() => ${send()}`),
  blur: (element, send) =>
    on(element, "focusout", `(event) => ${element}.contains(event.relatedTarget) || ${send()}`),
  inView: (element, send) =>
    `new IntersectionObserver(([entry]) => entry.isIntersecting && ${send()}).observe(${element})`,
}

const OPPOSITES: Partial<Record<Heard, Heard>> = {
  hover: "unhover",
  unhover: "hover",
  press: "release",
  release: "press",
  focus: "blur",
  blur: "focus",
}

/** The events that the transitions need to hear of, each once for each layer. A delay is called off by the opposite. */
export function eventsOf({
  transitions,
}: GroupPlan): { event: Heard; holder: NonNullable<TransitionPlan["holder"]> }[] {
  const all = transitions.flatMap(({ on: event, holder, after }) => {
    if (event === "finished" || !holder) return []
    const opposite = after ? OPPOSITES[event] : undefined
    return [event, ...(opposite ? [opposite] : [])].map((each) => ({ event: each, holder }))
  })
  return [...new Map(all.map((each) => [`${each.event} ${each.holder.id}`, each])).values()]
}

/** The seconds that each state takes, if any transition waits for that. */
export function durationsOf({ states, transitions }: GroupPlan): Record<string, number> | undefined {
  if (!transitions.some((transition) => transition.on === "finished")) return
  return Object.fromEntries(states.map(({ name, duration }) => [name, round(duration, 3)]))
}

/** The statements that run a group, and the fields for it in what the script returns. */
export interface RunGroup {
  statements: string[]
  returned: Record<string, unknown>
}

/** `show` is a function of a state and of the one before, which is `undefined` as the script starts. */
export function runGroup(group: GroupPlan, show: string, script: Script): RunGroup {
  const { name, initial, exit, states } = group
  const machine = script.nameVariable(name, "states")
  const elementOf = ({ holder }: Pick<TransitionPlan, "holder">): string | undefined =>
    holder && elementAt(script, splitPseudoElement(script.plan.selectorOf(holder))[0], holder.id)
  const transitions = group.transitions.map((transition) => {
    const { from, to, on: event, after } = transition
    const element = elementOf(transition)
    return { from, to, on: event, element: element && code(element), after }
  })
  const settings = {
    durations: durationsOf(group),
    transitions: transitions.length ? transitions : undefined,
    show: code(show),
    onChange: code(`(state, from) => onState?.({ group: ${string(name)}, state, from })`),
  }
  const listeners = eventsOf(group).map(({ event, holder }) => {
    const element = elementOf({ holder })!
    return LISTENERS[event](
      element,
      (...more) => `${machine}.send(${[string(event), element, ...more].join(", ")})`,
    )
  })
  const watchers = states.flatMap(({ name: state, condition }) => {
    if (!condition) return []
    script.definitions.add(watchHelper(false))
    const [enter, leave] = [state, initial].map((next) => `${machine}.set(${string(next)})`)
    const end = `() => ${machine}.get() === ${string(state)} && ${leave}`
    return `watch(${elementOf(condition)}, ${string(condition.when)}, () => ${enter}, ${end})`
  })
  script.definitions.add(CREATE_STATES)
  const first = `state?.[${string(name)}] ?? ${string(initial)}`
  const starts = [...(exit === undefined ? [] : [string(exit)]), first].map(
    (state) => `${machine}.set(${state})`,
  )
  return {
    statements: [
      `const ${machine} = createStates(${literal(settings, 92)})`,
      ...starts,
      ...listeners,
      ...watchers,
    ],
    returned: { [setterOf(group)]: code(`${machine}.set`) },
  }
}

/** The sentence that tells how to set a state. */
export function statesUsage([group]: GroupPlan[]): string {
  return group ? ` Call ${setterOf(group)}(${string(group.states.at(-1)!.name)}) on what it returns.` : ""
}
