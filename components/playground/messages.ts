// What the playground and its sandboxed frame tell each other.

export interface RunRequest {
  code: string
  /** While it stays the same, the scene keeps its state through changes of `code`. */
  identity: string
  slow: boolean
  reduced: boolean
  theme: "light" | "dark"
}

export interface SceneProblem {
  message: string
  /** From 1. */
  line?: number
  column?: number
}

/** Sent after each run, and whenever the scene throws later. */
export interface RunReport {
  problem?: SceneProblem
}
