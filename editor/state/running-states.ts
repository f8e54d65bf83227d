import { create } from "zustand"

interface RunningStates {
  /** The state that each group is in. */
  states: Record<string, string | undefined>
  /** Enters a state. It is there only while the stage runs the document. */
  enter?(group: string, state: string): void
}

/** What Interact is doing, for the States panel and the toolbar to show. */
export const useRunningStates = create<RunningStates>(() => ({ states: {} }))
