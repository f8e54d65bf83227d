import { planMoves, type Job, type Move } from "../../animate/moves.ts"
import type { Part } from "../../animate/play-moves.ts"
import { runMoves } from "../../animate/run.ts"
import { readOwnTransform, stateOf, withoutRereading } from "../../timeline/element-state.ts"
import { raiseFlight } from "../layout/raise.ts"
import { jumpValues } from "../../motion-value/bind.ts"
import { CHANNELS } from "../../values/channels.ts"
import type { Values } from "../../values/value.ts"
import { createBatch } from "./batch.ts"
import { valuesOf } from "./variants.ts"

interface Request {
  job: Job
  transitionEnd?: Values
  running: Set<Part>
  settle(isComplete: boolean): void
}

function play({ job, transitionEnd, running, settle }: Request, planned?: Move[]): void {
  try {
    const options = { transitionEnd, subjects: [job.subject], onComplete: () => settle(true) }
    const parts = runMoves(planned ?? planMoves([job]), options)
    raiseFlight(job.subject as Element)
    const ends = parts.map(async (part) => {
      running.add(part)
      await part.controls.finished
      running.delete(part)
    })
    void Promise.all(ends).then(() => settle(false))
  } catch (error) {
    // A wrong transition must not leave its component invisible or stuck in its exit.
    jumpValues(job.subject, valuesOf([{ definition: "", values: job.values, transitionEnd }], "last"))
    settle(true)
    reportError(error)
  }
}

const request = /* @__PURE__ */ createBatch<Request>((requests) => {
  const moves = new Map(requests.map(({ job }) => [job, [] as Move[]]))
  try {
    for (const move of planMoves([...moves.keys()])) {
      const element = move.job.subject as Element
      moves.get(move.job)!.push(move)
      if (CHANNELS[move.name]) readOwnTransform(stateOf(element), move.name, getComputedStyle(element))
    }
  } catch {
    // Planned one by one, only the faulty job fails, and is reported.
    moves.clear()
  }
  withoutRereading(() => requests.forEach((entry) => play(entry, moves.get(entry.job))))
})

/** Plays `job` together with the others of this commit. Resolves to whether it ran to its end. */
export function playTarget(
  job: Job,
  transitionEnd: Values | undefined,
  running: Set<Part>,
): Promise<boolean> {
  return new Promise((settle) => request({ job, transitionEnd, running, settle }))
}
