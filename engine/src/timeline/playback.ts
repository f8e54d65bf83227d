import { fail } from "../errors.ts"
import type { Binding, Schedule } from "./binding.ts"
import { localTime, playCount, type Repetition } from "./clip.ts"
import { bind, commitTracks, takeProperties, unbind } from "./ownership.ts"
import { prepareBindings, type ElementTrack } from "./prepare.ts"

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

export interface PlaybackOptions extends Repetition {
  /** The length of one play. Defaults to the end of the last track. */
  duration?: number
  /** Seconds before the first play. Below 0, that much of it is skipped. */
  delay?: number
  autoplay?: boolean
}

/** The works behind a `Controls`, for the parts of the engine that build on a playback. */
export interface Works {
  bindings: Binding[]
  schedule: Schedule
  /** Empty once it has ended. */
  animations(): Animation[]
}

export const worksOf = /* @__PURE__ */ new WeakMap<Controls, Works>()

/** Plays `tracks` as native animations. Everything that Keyspring animates on an element goes through here. */
export function startPlayback(tracks: readonly ElementTrack[], options: PlaybackOptions): Controls {
  const { alternate = false, autoplay = true, delay = 0 } = options
  const plays = playCount(options)
  if (!(plays > 0)) fail(`repeat cannot be ${options.repeat}`)
  const prepared = prepareBindings(tracks)
  const duration =
    options.duration ??
    prepared.reduce(
      (latest, { source, delay }) => Math.max(latest, ...source.map(({ end }) => end + delay)),
      0,
    )
  const total = Math.max((duration && duration * plays) + delay, 0)

  /** Empty once it has ended. The first is the clock. */
  let animations: Animation[] = []
  let endedAt = 0
  let speed = 1
  let finished: Promise<void> | undefined
  let resolveFinished: (() => void) | undefined

  function currentTime(): number {
    const [clock] = animations
    if (!clock) return endedAt
    const time = Number(clock.currentTime) / 1000
    // Browsers blur the times that they report, but the end has to be exact.
    return total - time < 1e-4 || (clock.playState === "finished" && speed > 0) ? total : time
  }

  const schedule: Schedule = {
    duration,
    plays,
    alternate,
    present() {
      const time = currentTime() - delay
      const direction = alternate && Math.floor(time / duration) % 2 ? -1 : 1
      // While it waits, even a jump at its first moment is still to come. Without a duration every track is at its end.
      return [
        time < 0 ? -1 : duration ? localTime(time, duration, options) : Infinity,
        controls.state === "running" ? speed * direction : 0,
      ]
    },
    onTaken: () => bindings.some(({ tracks }) => tracks.length) || end(),
  }
  const bindings = prepared.map((binding): Binding => ({
    ...binding,
    schedule,
    tracks: [],
    animations: new Map(),
    undo: [],
  }))

  const undoWrites = (): void =>
    bindings.forEach(({ undo }) =>
      undo
        .splice(0)
        .reverse()
        .forEach((step) => step()),
    )

  /** Makes the animations anew if they have ended. They are not yet playing. */
  function revive(willPlay?: boolean): void {
    if (animations[0]) return
    for (const { state, source } of bindings) takeProperties(state, source)
    undoWrites()
    bindings.forEach(bind)
    animations = bindings.flatMap((binding) => [...binding.animations.values()])
    if (delay) for (const { effect } of animations) effect?.updateTiming({ delay: delay * 1000 })
    if (!animations[0])
      animations = [new Animation(new KeyframeEffect(null, null, { duration: total * 1000 }))]
    finished = new Promise((resolve) => (resolveFinished = resolve))
    for (const animation of animations) {
      if (endedAt || !willPlay) animation.currentTime = endedAt * 1000
      if (speed !== 1) animation.playbackRate = speed
    }
  }

  function end(): void {
    endedAt = currentTime()
    const [clock] = animations.splice(0)
    bindings.forEach(unbind)
    clock?.cancel()
    resolveFinished?.()
  }

  /** The final values are written before the animations let go, so that no frame shows the old ones. */
  function stop(): void {
    if (!animations[0]) return
    for (const binding of bindings) commitTracks(binding, binding.tracks)
    end()
  }

  function seek(time: number): void {
    if (Number.isNaN(time)) fail("time cannot be NaN")
    revive()
    // A browser's own product for the end may be a hair later than ours, and would leave a last step untaken.
    const milliseconds = time < total ? Math.max(time, 0) * 1000 : Math.min(total, 1e9) * 1000 + 0.05
    for (const animation of animations) animation.currentTime = milliseconds
  }

  const controls: Controls = {
    duration,
    get time() {
      return currentTime()
    },
    set time(time) {
      seek(time)
    },
    get speed() {
      return speed
    },
    set speed(value) {
      for (const animation of animations) animation.playbackRate = value
      speed = value
    },
    get state() {
      return !animations[0] ? "finished" : animations[0].playState === "paused" ? "paused" : "running"
    },
    get finished() {
      return finished as Promise<void>
    },
    play() {
      revive(true)
      // An endless animation has no end to come back from.
      if (speed < 0 && !currentTime() && total === Infinity) seek(duration)
      for (const animation of animations) animation.play()
      const [clock] = animations
      // The promise also settles in a hidden tab, where the finish event waits for a frame.
      clock.finished.then(
        () => clock === animations[0] && clock.playState === "finished" && stop(),
        () => clock === animations[0] && end(),
      )
    },
    pause() {
      // Setting the time too makes the pause take hold at once, and not a frame later.
      const time = currentTime()
      for (const animation of animations) animation.pause()
      if (animations[0]) seek(time)
    },
    reverse() {
      controls.speed = -speed
      controls.play()
    },
    stop,
    complete() {
      if (!animations[0]) return
      seek(speed < 0 ? 0 : total < Infinity ? total : delay + duration - 1e-6)
      stop()
    },
    cancel() {
      undoWrites()
      end()
      endedAt = 0
    },
  }
  worksOf.set(controls, { bindings, schedule, animations: () => animations })
  if (autoplay) controls.play()
  else revive()
  return controls
}
