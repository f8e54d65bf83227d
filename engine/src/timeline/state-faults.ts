// The runtime and the reader of documents refuse a wrong group of states in the same words.
import type { Clip, StateGroup } from "./document.ts"
import { statesOf, stateTracks } from "./states.ts"

export interface StateFault {
  /** A sentence without its capital and its full stop. */
  reason: string
  /** Where it lies, from the group. */
  path: (string | number)[]
}

/** Every place at which the group names one of its states. */
function mentionsIn({
  initial,
  exit,
  transitions = [],
}: StateGroup): [string | undefined, StateFault["path"]][] {
  return [
    [initial, ["initial"]],
    [exit, ["exit"]],
    ...transitions.flatMap((transition, index) =>
      (["from", "to"] as const).map((end): [string | undefined, StateFault["path"]] => [
        transition[end],
        ["transitions", index, end],
      ]),
    ),
  ]
}

/** The state that follows `state` with no time between them, if there is one. */
function instantlyAfter(state: Clip, states: Clip[], { transitions = [] }: StateGroup): Clip | undefined {
  const { name } = state
  const next = transitions.find(
    ({ on, from = name, to }) => on === "finished" && from === name && to !== name,
  )
  if (!next || next.after) return
  const { once, returning, looping } = stateTracks(state, states)
  const awaited = [...once, ...returning, ...(state.repeat === "infinite" ? [] : looping)]
  const takesTime = awaited.some(({ keyframes }) => keyframes.some(({ time }) => time > 0))
  return takesTime ? undefined : states.find((other) => other.name === next.to)
}

/** The names along a circle of instant transitions, with the first at the end again. */
function findEndlessChain(group: StateGroup, states: Clip[]): string[] | undefined {
  const cleared = new Set<Clip>()
  for (const first of states) {
    const chain: Clip[] = []
    let state: Clip | undefined = first
    for (; state && !cleared.has(state); state = instantlyAfter(state, states, group)) {
      cleared.add(state)
      chain.push(state)
    }
    if (state && chain.includes(state))
      return [...chain.slice(chain.indexOf(state)), state].map(({ name }) => name)
  }
}

/** The first thing that is wrong with `group`, if anything is. */
export function findStateFault(group: StateGroup, clips: readonly Clip[]): StateFault | undefined {
  const missing = group.clips.findIndex((name) => !clips.some((clip) => clip.name === name))
  if (missing >= 0) {
    const reason = `the state "${group.clips[missing]}" of "${group.name}" has no clip of that name`
    return { reason, path: ["clips", missing] }
  }
  const unknown = mentionsIn(group).find(([name]) => name !== undefined && !group.clips.includes(name))
  if (unknown) return { reason: `the group "${group.name}" has no state "${unknown[0]}"`, path: unknown[1] }
  const chain = findEndlessChain(group, statesOf(group, clips))
  if (!chain) return
  const reason = `the states ${chain.join(" → ")} follow one another at once and without end. Give one a keyframe or a delay`
  return { reason, path: ["transitions"] }
}
