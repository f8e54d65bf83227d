import { fail } from "../errors.ts"
import type { StateGroup, StateTransition } from "../timeline/document.ts"

export type StateEvent = StateTransition["on"]

/** The event that ends each gesture. */
export const ENDINGS = { hover: "unhover", press: "release", focus: "blur" } as const

/** Plays a state, or goes straight to its pose. What it returns resolves when the state has finished. */
export type Enter = (state: string, atOnce: boolean) => PromiseLike<unknown>

/** Which state of one group holds, and what leads on from it. It knows nothing of elements. */
export interface Machine {
  get(): string
  /** Does nothing if `state` holds already. */
  set(state: string, atOnce?: boolean): void
  /** Takes the first transition that matches, and says whether there was one. */
  send(event: StateEvent, layer?: string): boolean
  stop(): void
}

const areOpposite = (one: StateEvent, other: StateEvent): boolean =>
  Object.entries(ENDINGS).some((pair) => one !== other && pair.includes(one) && pair.includes(other))

/** The machine is in no state until the first `set`. `onChange` hears of each one that it enters. */
export function createMachine(
  { name, clips, transitions = [] }: StateGroup,
  enter: Enter,
  onChange: (state: string, from: string | undefined) => void,
): Machine {
  let current: string
  let visits = 0
  let hasFinished = false
  let waiting: StateTransition | undefined
  let timer: ReturnType<typeof setTimeout>

  function dropWaiting(): void {
    clearTimeout(timer)
    waiting = undefined
  }

  function set(state: string, atOnce = false): void {
    if (!clips.includes(state)) fail(`the group "${name}" has no state "${state}"`)
    if (state === current) return
    dropWaiting()
    const [from, visit] = [current, ++visits]
    current = state
    hasFinished = false
    void enter(state, atOnce).then(() => {
      if (visit !== visits) return
      hasFinished = true
      if (!waiting) send("finished")
    })
    onChange(state, from)
  }

  function send(event: StateEvent, layer?: string): boolean {
    // A tooltip that waits for a lasting hover must not open after the pointer has left.
    if (waiting && waiting.layer === layer && areOpposite(waiting.on, event)) {
      dropWaiting()
      if (hasFinished) send("finished")
    }
    const transition = transitions.find(
      ({ on, from = current, to, layer: own }) =>
        on === event && from === current && to !== current && (on === "finished" || own === layer),
    )
    if (!transition) return false
    dropWaiting()
    // States that end at once would otherwise follow one another without the page ever being drawn.
    if (transition.after || event === "finished") {
      waiting = transition
      timer = setTimeout(() => set(transition.to), (transition.after ?? 0) * 1000)
    } else set(transition.to)
    return true
  }

  return {
    get: () => current,
    set,
    send,
    stop() {
      visits++
      dropWaiting()
    },
  }
}
