// The core of `attach`: triggers, states and conditions. It moves nothing itself, and imports no compiler or mixer,
// so the runtime and the player of compiled documents share it.
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { fail } from "../errors.ts"
import type { StateGroup, Trigger } from "../timeline/document.ts"
import { createConditions, type Conditions } from "./conditions.ts"
import { createMachine, ENDINGS, type Machine } from "./machine.ts"
import { listens, wireTrigger, type ClipActions, type Sensors } from "./triggers.ts"

/** All that the core reads of a clip. */
export interface WiredClip {
  name: string
  trigger?: Trigger
}

/** Whatever finds the elements and plays the clips. */
export interface Performer<Clip extends WiredClip> {
  sensors: Sensors
  /** The elements to listen on: those of `layer`, or else of the first track of `clips`. */
  hostsOf(clips: Clip[], layer?: string): Element[]
  /** The actions of `clip`. With a `host`, they move only the copy of the component that it belongs to. */
  actionsOf(clip: Clip, host?: Element, hosts?: Element[]): ClipActions
  /** Plays a state of `group`, or goes straight to its pose. It resolves when all but endless loops have ended. */
  enter(clip: Clip, group: StateGroup, atOnce: boolean): PromiseLike<unknown>
}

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

interface Context<Clip extends WiredClip> {
  performer: Performer<Clip>
  conditions: Conditions
  options: StateOptions
  stops: Stop[]
}

function wireClip<Clip extends WiredClip>(clip: Clip, { performer, conditions, stops }: Context<Clip>): void {
  const { trigger = { type: "load" } } = clip
  if (trigger.type === "load" && !trigger.when) performer.actionsOf(clip).play()
  const hosts = listens(trigger) ? performer.hostsOf([clip], trigger.layer) : []
  for (const host of hosts) {
    const actions = performer.actionsOf(clip, host, hosts)
    const stop = wireTrigger(trigger, host, actions, performer.sensors, conditions)
    if (stop) stops.push(stop)
  }
}

/** Sends `machine` the events that its transitions wait for. Each layer is listened on once for each gesture. */
function wireEvents<Clip extends WiredClip>(
  { transitions = [] }: StateGroup,
  states: Clip[],
  { send }: Machine,
  { performer, stops }: Context<Clip>,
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
        stops.push(performer.sensors[gesture](host, start))
      }
    }
  }
}

/** Keeps `machine` in a state while that state's `when` matches. Returns what tells which state matches now. */
function wireConditions<Clip extends WiredClip>(
  { initial }: StateGroup,
  states: Clip[],
  { get, set }: Machine,
  { performer, conditions }: Context<Clip>,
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

function wireGroup<Clip extends WiredClip>(
  group: StateGroup,
  clips: Clip[],
  context: Context<Clip>,
): Machine {
  const { performer, options, stops } = context
  const states = group.clips.map((name) => clips.find((clip) => clip.name === name)!)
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
export function wire<Clip extends WiredClip>(
  clips: Clip[],
  groups: readonly StateGroup[],
  performer: Performer<Clip>,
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
