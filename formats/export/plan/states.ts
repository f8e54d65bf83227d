// Each state is planned whole: with a track for every property that any state of its group moves. So a writer never
// needs to know which state came before.
import type { Clip, Layer, StateGroup, StateTransition, Track, Trigger, Value } from "keyspring"
import { firstLayerOf, statesOf, stateTracks } from "keyspring/studio"
import { containedCss, cssString } from "../../css-text.ts"
import { quote } from "../../document/input-error.ts"
import { claimName, slug } from "../../names.ts"
import { LOOP_SUFFIX } from "../conventions.ts"
import { planClip, solveOnLayer, type Planner } from "./clip.ts"
import { layersOf, lineageOf } from "./layers.ts"
import type { ClipPlan, PlanOptions, StateRole } from "./plan.ts"

export interface StatePlan {
  name: string
  group: GroupPlan
  /** The user's own condition for it, and the layer that must match that. */
  condition?: { when: string; holder: Layer }
  /** The way into its pose. It is missing only if no state of the group has a pose. */
  pose?: ClipPlan
  loop?: ClipPlan
  /** Seconds until it has finished. An endless loop is not waited for. */
  duration: number
}

export interface TransitionPlan extends StateTransition {
  /** The layer that is listened on, unless the event is `finished`. */
  holder?: Layer
}

export interface GroupPlan extends Pick<StateGroup, "name" | "initial" | "exit"> {
  /** The attribute that holds its state. It has none if the user's own conditions tell all of its states apart. */
  attribute?: string
  /** The layer that has the attribute. Without one, any element around the layers has it. */
  carrier?: Layer
  states: StatePlan[]
  transitions: TransitionPlan[]
}

export function clipsOf({ pose, loop }: StatePlan): ClipPlan[] {
  return [pose, loop].filter((clip) => clip !== undefined)
}

/** Whether a script must run the group. Otherwise a selector or a prop is all that it takes. */
export function needsMachine({ transitions, attribute, states }: GroupPlan): boolean {
  return transitions.length > 0 || (Boolean(attribute) && states.some(({ condition }) => condition))
}

/** The states that may come before `state`, the likeliest first. */
function formerStates(state: Clip, states: Clip[], { initial, transitions = [] }: StateGroup): Clip[] {
  const leading = transitions.filter(({ to }) => to === state.name).flatMap(({ from }) => from ?? [])
  const likeliest = statesOf({ clips: [...leading, initial] }, states)
  return [...new Set([...likeliest, ...states])].filter((other) => other !== state)
}

/** `track` from the likeliest value on screen. One move is given a start from which it does move, to be timed by. */
function fromScreen(track: Track, formers: Clip[], planner: Planner): Track & StateRole {
  const [first, ...rest] = track.keyframes
  if (first.value !== null || !rest.length) return track
  const layer = track.stagger ? undefined : planner.layers.get(track.layer)
  const shown = (value: Value | null): Value =>
    solveOnLayer({ ...track, keyframes: [{ time: 0, value }] }, layer, planner).keyframes[0].value
  const isTwin = (other: Track): boolean =>
    other.layer === track.layer && other.property === track.property && !other.stagger === !track.stagger
  const twins = formers.map(({ tracks }) => tracks.find(isTwin)?.keyframes ?? [])
  const poses = twins.map((keyframes) => keyframes.at(-1)?.value ?? null)
  const passed = twins.flatMap((keyframes) => keyframes.map(({ value }) => value))
  const moves = (start: Value | null): boolean => rest.some(({ value }) => shown(value) !== shown(start))
  const start = [...poses, ...passed, null].find(moves) ?? null
  return { ...track, keyframes: [{ ...first, value: start }, ...rest], takesOver: true }
}

function conditionOf({ name, trigger }: Clip, states: Clip[], planner: Planner): StatePlan["condition"] {
  if (!trigger?.when) return
  const when = containedCss(trigger.when)
  if (!when) planner.note(`The condition of ${quote(name)} is not a selector, and is left out.`)
  const holder = planner.layers.get(trigger.layer ?? firstLayerOf(states) ?? "")
  return when && holder ? { when, holder } : undefined
}

/** Whether the user's conditions, all on one layer, say which state holds. The initial one holds while none does. */
function isConditional({ initial, states, transitions }: GroupPlan): boolean {
  const holders = new Set(states.flatMap(({ condition }) => condition?.holder ?? []))
  return (
    !transitions.length &&
    holders.size === 1 &&
    states.every(({ name, condition }) => condition || name === initial)
  )
}

/** The innermost layer that is, or is around, every layer that `states` move. */
function commonLayer(states: Clip[], { document, layers }: Planner): Layer | undefined {
  const entries = layersOf(document)
  const moved = new Set(states.flatMap(({ tracks }) => tracks.map(({ layer }) => layer)))
  const [first = [], ...others] = [...moved].map((id) => lineageOf(entries.get(id)!))
  const common = first.find(
    (entry) =>
      !entry.layer.pseudo &&
      entry.layer.type !== "markup" &&
      others.every((lineage) => lineage.includes(entry)),
  )
  return common && layers.get(common.layer.id)
}

/** What a style sheet selects `state` by. */
function triggerOf({ name, group, condition }: StatePlan): Trigger {
  if (group.attribute)
    return { type: "manual", layer: group.carrier?.id, when: `[${group.attribute}=${cssString(name)}]` }
  const others = group.states.flatMap((state) => (state.name === name ? [] : (state.condition ?? [])))
  const { holder } = condition ?? others[0]
  const none = `:not(${others.map(({ when }) => when).join(", ")})`
  return {
    type: "manual",
    layer: holder.id,
    when: name === group.initial && others.length ? none : condition!.when,
  }
}

function planMotion(state: StatePlan, clip: Clip, states: Clip[], formers: Clip[], planner: Planner): void {
  const { once, returning, looping } = stateTracks(clip, states)
  const trigger = triggerOf(state)
  const plan = (part: Clip): ClipPlan | undefined =>
    part.tracks.length ? { ...planClip({ ...part, trigger }, planner), state } : undefined
  const tracks = [
    ...once.map((track) => fromScreen(track, formers, planner)),
    ...returning.map((track) => ({ ...fromScreen(track, formers, planner), returns: true })),
  ]
  state.pose = plan({ name: clip.name, tracks })
  state.loop = plan({ ...clip, name: clip.name + LOOP_SUFFIX, tracks: looping })
  const { duration = 0, plays = 0 } = state.loop ?? {}
  state.duration = Math.max(state.pose?.duration ?? 0, plays < Infinity ? duration * plays : 0)
}

function planGroup(given: StateGroup, attribute: string, planner: Planner, options: PlanOptions): GroupPlan {
  const { name, initial, exit } = given
  const clips = statesOf(given, planner.document.clips)
  const transitions = (given.transitions ?? []).flatMap((transition): TransitionPlan | [] => {
    if (transition.on === "finished") return transition
    const holder = planner.layers.get(transition.layer ?? firstLayerOf(clips) ?? "")
    return holder ? { ...transition, holder } : []
  })
  const group: GroupPlan = { name, initial, exit, transitions, states: [] }
  group.states = clips.map((clip) => ({
    name: clip.name,
    group,
    condition: conditionOf(clip, clips, planner),
    duration: 0,
  }))
  if (!isConditional(group)) {
    group.attribute = attribute
    group.carrier = options.root ?? (options.isSheetAlone ? commonLayer(clips, planner) : undefined)
  }
  clips.forEach((clip, index) =>
    planMotion(group.states[index], clip, clips, formerStates(clip, clips, given), planner),
  )
  return group
}

export function planGroups(planner: Planner, options: PlanOptions): GroupPlan[] {
  // The scene's own attributes cannot also hold a state.
  const taken = new Set(["data-layer", "data-word", "data-letter"])
  return (planner.document.states ?? []).map((group) =>
    planGroup(group, claimName(`data-${slug(group.name, "state")}`, taken), planner, options),
  )
}
