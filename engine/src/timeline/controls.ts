import type { Playback } from "./playback.ts"

/** Steers a running animation. Times are seconds. */
export interface Controls {
  /** Since the start, repeats included. Setting it shows that moment at once. */
  time: number
  /** 1 is normal speed; below 0 plays backwards. */
  speed: number
  /** The length of one play. */
  readonly duration: number
  readonly state: "running" | "paused" | "finished"
  /** Resolves when it ends, or is stopped, cancelled or replaced. It never rejects. */
  readonly finished: Promise<void>
  /** Resumes, or starts again after the end. */
  play(): void
  pause(): void
  /** Turns round and plays. */
  reverse(): void
  /** Ends here, and leaves the present values. */
  stop(): void
  /** Jumps to the end, and leaves the final values. */
  complete(): void
  /** Ends, and leaves the elements as they were before. */
  cancel(): void
}
/** The playbacks behind each `Controls`, for a scroll timeline to take over. */
export const playbacksOf = /* @__PURE__ */ new WeakMap<Controls, Playback[]>()

/**
 * One set of controls over all of `playbacks`. Users pass its methods on as callbacks, so none needs its `this`.
 * `onAsked` is called after each request.
 */
export function controlsOf(playbacks: Playback[], onAsked?: (cancelled?: boolean) => void): Controls {
  const latest = (name: "time" | "duration"): number =>
    Math.max(0, ...playbacks.map((playback) => playback[name]))
  const ask = (action: (playback: Playback) => unknown, cancelled?: boolean): void => {
    playbacks.forEach(action)
    onAsked?.(cancelled)
  }
  const controls: Controls = {
    get duration() {
      return latest("duration")
    },
    get time() {
      return latest("time")
    },
    set time(time) {
      ask((playback) => playback.seek(time))
    },
    get speed() {
      return playbacks[0]?.speed ?? 1
    },
    set speed(speed) {
      ask((playback) => playback.setSpeed(speed))
    },
    get state() {
      return playbacks.find(({ state }) => state !== "finished")?.state ?? "finished"
    },
    get finished() {
      if (playbacks.length === 1) return playbacks[0].finished
      return Promise.all(playbacks.map(({ finished }) => finished)).then(() => {})
    },
    play() {
      // Resuming must not start a shorter playback over.
      const resumes = controls.state !== "finished" && controls.speed > 0
      ask((playback) => (resumes && playback.state === "finished") || playback.play())
    },
    pause: () => ask((playback) => playback.pause()),
    reverse: () =>
      ask((playback) => {
        playback.setSpeed(-playback.speed)
        playback.play()
      }),
    stop: () => ask((playback) => playback.stop()),
    complete: () => ask((playback) => playback.complete()),
    cancel: () => ask((playback) => playback.cancel(), true),
  }
  playbacksOf.set(controls, playbacks)
  return controls
}
