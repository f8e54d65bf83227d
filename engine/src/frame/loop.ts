import { reportFault } from "../errors.ts"

export interface FrameData {
  /** Milliseconds, on the clock of `performance.now()`. */
  timestamp: number
  /** Milliseconds since the last frame, at most 40. */
  delta: number
}

export type FrameTask = (data: FrameData) => void

/** Queues `task` for the next frame, or for every frame until `cancelFrame` if it is kept alive. */
export type FramePhase = (task: FrameTask, keepAlive?: boolean) => FrameTask

/** The waiting tasks of each phase, and whether each is kept alive. */
const queues: Map<FrameTask, boolean>[] = []
/** The latest frame. */
export const frameData: FrameData = { timestamp: 0, delta: 0 }
let requested = false
let running = false
let slept = true

function runFrame(timestamp: number): void {
  frameData.delta = slept ? 1000 / 60 : Math.min(timestamp - frameData.timestamp, 40)
  frameData.timestamp = timestamp
  running = true
  for (const queue of queues) {
    for (const [task, keepAlive] of [...(queue ?? [])]) {
      if (!(keepAlive ? queue.has(task) : queue.delete(task))) continue
      try {
        task(frameData)
      } catch (error) {
        // One faulty callback must not stop every other animation on the page.
        reportFault(error)
      }
    }
  }
  running = requested = false
  slept = !queues.some((queue) => queue.size)
  if (!slept) requestFrame()
}

function requestFrame(): void {
  if (requested || !globalThis.requestAnimationFrame) return
  requested = true
  requestAnimationFrame(runFrame)
}

function phase(order: number): FramePhase {
  return (task, keepAlive = false) => {
    ;(queues[order] ??= new Map()).set(task, keepAlive)
    requestFrame()
    return task
  }
}

/** The frame loop. Each frame reads the page, then updates values, then writes; with nothing queued it sleeps. */
export const frame = {
  read: /* @__PURE__ */ phase(0),
  update: /* @__PURE__ */ phase(1),
  render: /* @__PURE__ */ phase(2),
  postRender: /* @__PURE__ */ phase(3),
}

/** Takes `task` out of the frame loop. */
export function cancelFrame(task: FrameTask): void {
  queues.forEach((queue) => queue.delete(task))
}

/** The time in seconds. It stands still during a frame, so that all of the frame's work agrees on it. */
export function now(): number {
  return (running ? frameData.timestamp : performance.now()) / 1000
}
