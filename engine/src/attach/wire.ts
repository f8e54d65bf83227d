// The core of `attach`: triggers, states and conditions. It moves nothing itself, and leaves that to a performer.
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { fail } from "../errors.ts"
import { inView } from "../scroll/in-view.ts"
import type { Clip, StateGroup } from "../timeline/document.ts"
import { createConditions, type Conditions } from "./conditions.ts"
import { GESTURES } from "./gestures.ts"
import { createMachine, ENDINGS, type Machine } from "./machine.ts"
import type { ClipPerformer } from "./performer.ts"
import { listens, wireTrigger } from "./triggers.ts"

/** A change of state. */
export interface StateChange {
  group: string
  state: string
  from: string
}

export interface StateOptions {
  /** The state in which each group begins, in place of its `initial`. */
  state?: Record<string, string | undefined>
  /** A group has changed its state, by a transition, a condition or `set`. */
  onState?: (change: StateChange) => void
}

export interface Wired {
  /** Enters a state of a group. It starts from what is on screen, and does nothing if the state holds already. */
  set(group: string, state: string): void
  /** The state of a group. */
  get(group: string): string
  stop: Stop
}

interface Context {
  performer: ClipPerformer
  conditions: Conditions
  options: StateOptions
  stops: Stop[]
}

function wireClip(clip: Clip, { performer, conditions, stops }: Context): void {
  const { trigger = { type: "load" } } = clip
  if (trigger.type === "load" && !trigger.when) performer.actionsOf(clip).play()
  const hosts = listens(trigger) ? performer.hostsOf([clip], trigger.layer) : []
  for (const host of hosts) {
    const actions = performer.actionsOf(clip, host, hosts)
    const stop = wireTrigger(trigger, host, actions, conditions)
    if (stop) stops.push(stop)
  }
}

/** Sends `machine` the events that its transitions wait for. Each layer is listened on once for each gesture. */
function wireEvents(
  { transitions = [] }: StateGroup,
  states: Clip[],
  { send }: Machine,
  { performer, stops }: Context,
): void {
  let spentClick: Event | undefined
  for (const layer of new Set(transitions.map((transition) => transition.layer))) {
    const events = transitions
      .filter((each) => each.layer === layer && each.on !== "finished")
      .map(({ on }) => on)
    // A click bubbles through every layer around its own, and must make one change at most.
    const onClick = (click: Event): void => {
      if (click !== spentClick && send("click", layer)) spentClick = click
    }
    for (const host of events.length ? performer.hostsOf(states, layer) : []) {
      stops.push(listen(host, "click", onClick))
      for (const gesture of ["hover", "press", "focus", "inView"] as const) {
        const ending = gesture === "inView" ? undefined : ENDINGS[gesture]
        if (!events.some((event) => event === gesture || event === ending)) continue
        const start = (): Stop => {
          send(gesture, layer)
          return () => void (ending && send(ending, layer))
        }
        stops.push((gesture === "inView" ? inView : GESTURES[gesture])(host, start))
      }
    }
  }
}

/** Keeps `machine` in a state while that state's `when` matches. Returns what tells which state matches now. */
function wireConditions(
  { initial }: StateGroup,
  states: Clip[],
  { get, set }: Machine,
  { performer, conditions }: Context,
): () => string {
  const watched = states.flatMap(({ name, trigger: { when, layer } = {} }) =>
    when ? performer.hostsOf(states, layer).map((element) => ({ name, when, element })) : [],
  )
  const matching = (): string =>
    watched.findLast(({ element, when }) => element.matches(when))?.name ?? initial
  for (const { name, when, element } of watched) {
    const hold = (atOnce: boolean): Stop => {
      if (!atOnce) set(name)
      return () => void (get() === name && set(matching()))
    }
    conditions.add({ element, when, hold })
  }
  return matching
}

function wireGroup(group: StateGroup, clips: Clip[], context: Context): Machine {
  const { performer, options, stops } = context
  const states = group.clips.map(
    (name) => clips.find((clip) => clip.name === name) ?? fail(`the document has no clip "${name}"`),
  )
  let hasBegun = false
  const machine = createMachine(
    group,
    (state, atOnce) => performer.enter(states[group.clips.indexOf(state)], group, atOnce),
    (state, from) => hasBegun && options.onState?.({ group: group.name, state, from: from! }),
  )
  stops.push(machine.stop)
  const matching = wireConditions(group, states, machine, context)
  const first = options.state?.[group.name] ?? matching()
  machine.set(group.exit ?? first, true)
  machine.set(first)
  hasBegun = true
  wireEvents(group, states, machine, context)
  return machine
}

/** Starts each clip on its trigger, and runs each group of states. */
export function wire(
  clips: Clip[],
  groups: readonly StateGroup[],
  performer: ClipPerformer,
  options: StateOptions,
): Wired {
  const conditions = createConditions()
  const context = { performer, conditions, options, stops: [conditions.stop] }
  for (const clip of clips) {
    if (!groups.some((group) => group.clips.includes(clip.name))) wireClip(clip, context)
  }
  const machines = new Map(groups.map((group) => [group.name, wireGroup(group, clips, context)]))
  // What holds already as the page opens, such as a box that is checked, has not just happened.
  conditions.update(true)

  const machineOf = (group: string): Machine =>
    machines.get(group) ?? fail(`the document has no group of states "${group}"`)
  return {
    set: (group, state) => machineOf(group).set(state),
    get: (group) => machineOf(group).get(),
    stop: () => stopAll(context.stops.splice(0))(),
  }
}
