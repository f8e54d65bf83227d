import { planMoves, type Job, type Move } from "../../animate/moves.ts"
import type { Part } from "../../animate/part.ts"
import { runMoves } from "../../animate/run.ts"
import { stateOf } from "../../element/state.ts"
import { withOwnKnown } from "../../element/watch.ts"
import { reportFault } from "../../errors.ts"
import { createBatch } from "../../frame/batch.ts"
import { jumpValues } from "../../motion-value/bind.ts"
import { transformedBy } from "../../timeline/playback.ts"
import type { Values } from "../../values/value.ts"
import { valuesOf } from "./variants.ts"

interface PlayRequest {
  job: Job
  transitionEnd?: Values
  running: Set<Part>
  settle(isComplete: boolean): void
}

function play({ job, transitionEnd, running, settle }: PlayRequest, planned?: Move[]): void {
  try {
    const options = { transitionEnd, subjects: [job.subject], onComplete: () => settle(true) }
    const parts = runMoves(planned ?? planMoves([job]), options)
    const ends = parts.map(async (part) => {
      running.add(part)
      await part.playback.finished
      running.delete(part)
    })
    void Promise.all(ends).then(() => settle(false))
  } catch (error) {
    // A wrong transition must not leave its component invisible or stuck in its exit.
    const { aliases } = stateOf(job.subject as Element).model
    jumpValues(
      job.subject,
      valuesOf([{ definition: "", values: job.values, transitionEnd }], "last", aliases),
    )
    settle(true)
    reportFault(error)
  }
}

/** Each job's moves. If any job is faulty there are none, and each is then planned alone, so that only that one fails. */
function planAll(jobs: Job[]): Map<Job, Move[]> {
  const moves = new Map(jobs.map((job) => [job, [] as Move[]]))
  try {
    for (const move of planMoves(jobs)) moves.get(move.job)!.push(move)
  } catch {
    moves.clear()
  }
  return moves
}

const request = /* @__PURE__ */ createBatch<PlayRequest>((requests) => {
  const moves = planAll(requests.map(({ job }) => job))
  const native = [...moves.values()].flat().filter(({ isScripted }) => !isScripted)
  const transformed = transformedBy(
    native.map(({ job, property }) => ({ element: job.subject as Element, property })),
  )
  withOwnKnown(transformed, () => requests.forEach((entry) => play(entry, moves.get(entry.job))))
})

/** Plays `job` together with the others of this commit. Resolves to whether it ran to its end. */
export function playTarget(
  job: Job,
  transitionEnd: Values | undefined,
  running: Set<Part>,
): Promise<boolean> {
  return new Promise((settle) => request({ job, transitionEnd, running, settle }))
}
