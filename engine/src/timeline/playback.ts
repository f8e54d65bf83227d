import { stopAll } from "../dom/listen.ts"
import { stateOf, type ElementState } from "../element/state.ts"
import { withOwnKnown } from "../element/watch.ts"
import { inOneGo, redraw } from "../element/write.ts"
import { fail } from "../errors.ts"
import { createClock } from "../native/effect.ts"
import { isTransformChannel } from "../values/channels.ts"
import type { Binding, ClipTools, Schedule } from "./binding.ts"
import { localTime, playCount, type Repetition } from "./clip.ts"
import type { Controls } from "./controls.ts"
import { commitTracks, movesTransform, playerOf } from "./player.ts"
import { prepareBindings, type ElementTrack, type KnownTrack, type PreparedBinding } from "./prepare.ts"

export interface PlaybackOptions extends Repetition {
  /** The length of one play. Defaults to the end of the last track. */
  duration?: number
  /** Seconds before the first play. Below 0, that much of it is skipped. */
  delay?: number
  autoplay?: boolean
  /** Keeps the time where there are no native animations. */
  clock?: Animation
  clipTools?: ClipTools
}

function endOfTracks(bindings: PreparedBinding[]): number {
  let latest = 0
  for (const { source, delay } of bindings)
    for (const { end } of source) latest = Math.max(latest, end + delay)
  return latest
}

/** Tracks that play on one clock, as native animations. */
export class Playback implements Schedule {
  readonly bindings: Binding[]
  readonly duration: number
  readonly plays: number
  readonly alternate: boolean
  /** Seconds before the first play. */
  readonly delay: number
  readonly clipTools?: ClipTools
  isMoving = false
  /** Empty once it has ended. The first is the clock. */
  animations: Animation[] = []
  speed = 1
  finished: Promise<void> = Promise.resolve()
  readonly #options: PlaybackOptions
  /** From its start to its end, repeats included. */
  readonly #total: number
  #endedAt = 0
  #resolveFinished?: () => void

  constructor(tracks: readonly KnownTrack[], options: PlaybackOptions) {
    this.#options = options
    this.clipTools = options.clipTools
    this.alternate = options.alternate ?? false
    this.delay = options.delay ?? 0
    this.plays = playCount(options)
    if (!(this.plays > 0)) fail(`repeat cannot be ${options.repeat}`)
    const prepared = prepareBindings(tracks, options.clipTools?.readEasing)
    this.duration = options.duration ?? endOfTracks(prepared)
    this.#total = Math.max((this.duration && this.duration * this.plays) + this.delay, 0)
    this.bindings = prepared.map((binding) => ({
      ...binding,
      schedule: this,
      tracks: [],
      animations: new Map(),
      effects: new Map(),
      undo: [],
    }))
  }

  get state(): Controls["state"] {
    const [clock] = this.animations
    if (!clock) return "finished"
    return clock.playState === "paused" ? "paused" : "running"
  }

  get time(): number {
    const [clock] = this.animations
    if (!clock) return this.#endedAt
    const time = Number(clock.currentTime) / 1000
    // Browsers blur the times that they report, but the end has to be exact.
    const isAtEnd = this.#total - time < 1e-4 || (clock.playState === "finished" && this.speed > 0)
    return isAtEnd ? this.#total : time
  }

  present(): [time: number, rate: number] {
    const { duration } = this
    const time = this.time - this.delay
    const direction = this.alternate && Math.floor(time / duration) % 2 ? -1 : 1
    const rate = this.state === "running" ? this.speed * direction : 0
    // While it waits, even a jump at its first moment is still to come. Without a duration every track is at its end.
    if (time < 0) return [-1, rate]
    return [duration ? localTime(time, duration, this.#options) : Infinity, rate]
  }

  onTaken(): void {
    if (!this.bindings.some(({ tracks }) => tracks.length)) this.#end()
  }

  /** Makes the animations anew if they have ended. They stand still, unless it `willPlay`. */
  revive(willPlay = false): void {
    if (this.animations[0]) return
    const { bindings, delay, speed } = this
    const endedAt = this.#endedAt
    this.isMoving = willPlay
    this.#change(() => {
      for (const { state, source } of bindings) state.player?.release(source.map(({ property }) => property))
      this.#undoWrites()
      for (const binding of bindings) playerOf(binding.state).add(binding)
    })
    this.animations = bindings.flatMap(({ animations }) => [...animations.values()])
    if (delay) for (const { effect } of this.animations) effect?.updateTiming({ delay: delay * 1000 })
    if (!this.animations[0]) this.animations = [this.#options.clock ?? createClock(this.#total * 1000)]
    this.finished = new Promise((resolve) => (this.#resolveFinished = resolve))
    for (const animation of this.animations) {
      if (endedAt || !willPlay) animation.currentTime = endedAt * 1000
      if (speed !== 1) animation.playbackRate = speed
    }
  }

  /** Says whether anything is moving it, which decides how its keyframes meet the elements' own transforms. */
  setMoving(isMoving: boolean): void {
    if (this.isMoving === isMoving) return
    this.isMoving = isMoving
    const redrawAll = (): void => this.bindings.filter(movesTransform).forEach(({ state }) => redraw(state))
    if (isMoving) this.#change(redrawAll)
    else redrawAll()
  }

  setSpeed(speed: number): void {
    for (const animation of this.animations) animation.playbackRate = speed
    this.speed = speed
  }

  seek(time: number): void {
    if (Number.isNaN(time)) fail("time cannot be NaN")
    this.revive()
    // A browser's own product for the end may be a hair later than ours, and would leave a last step untaken.
    const milliseconds =
      time < this.#total ? Math.max(time, 0) * 1000 : Math.min(this.#total, 1e9) * 1000 + 0.05
    for (const animation of this.animations) animation.currentTime = milliseconds
    for (const { state, fallback } of this.bindings) {
      if (state.player?.scripted) redraw(state)
      fallback?.()
    }
  }

  play(): void {
    this.revive(true)
    if (this.#options.clock) return this.complete()
    this.setMoving(true)
    // An endless animation has no end to come back from.
    if (this.speed < 0 && !this.time && this.#total === Infinity) this.seek(this.duration)
    for (const animation of this.animations) animation.play()
    for (const { fallback } of this.bindings) fallback?.()
    this.#stopWhenFinished()
  }

  pause(): void {
    const { time } = this
    if (!this.animations[0]) return
    for (const animation of this.animations) animation.pause()
    // Setting the time too makes the pause take hold at once, and not a frame later.
    this.seek(time)
    this.setMoving(false)
  }

  /** The final values are written before the animations let go, so that no frame shows the old ones. */
  stop(): void {
    if (!this.animations[0]) return
    inOneGo(() => {
      for (const binding of this.bindings) commitTracks(binding, binding.tracks)
      this.#end()
    })
  }

  complete(): void {
    if (!this.animations[0]) return
    const end = this.#total < Infinity ? this.#total : this.delay + this.duration - 1e-6
    this.seek(this.speed < 0 ? 0 : end)
    this.stop()
  }

  cancel(): void {
    inOneGo(() => {
      this.#undoWrites()
      this.#end()
    })
    this.#endedAt = 0
  }

  #stopWhenFinished(): void {
    const [clock] = this.animations
    const isClock = (): boolean => clock === this.animations[0]
    const onFinished = (): void => {
      if (!isClock()) return
      // It may have been sought or turned round since.
      if (clock.playState === "finished") this.stop()
      else this.#stopWhenFinished()
    }
    // The promise also settles in a hidden tab, where the finish event waits for a frame.
    clock.finished.then(onFinished, () => isClock() && this.#end())
  }

  #change(work: () => void): void {
    const transformed = this.bindings.filter(({ source }) => movesTransform({ tracks: source }))
    withOwnKnown(
      transformed.map(({ state }) => state),
      () => inOneGo(work),
    )
  }

  #undoWrites(): void {
    for (const { undo } of this.bindings) stopAll(undo.splice(0).reverse())()
  }

  #end(): void {
    this.#endedAt = this.time
    const [clock] = this.animations.splice(0)
    for (const binding of this.bindings) playerOf(binding.state).remove(binding)
    clock?.cancel()
    this.#resolveFinished?.()
  }
}

/** The states of the elements whose transforms `tracks` move. */
export function transformedBy(tracks: readonly Pick<ElementTrack, "element" | "property">[]): ElementState[] {
  return tracks.filter(({ property }) => isTransformChannel(property)).map(({ element }) => stateOf(element))
}

/** Plays `tracks` as native animations. Everything that Keyspring animates on an element goes through here. */
export function startPlayback(tracks: readonly KnownTrack[], options: PlaybackOptions): Playback {
  const playback = new Playback(tracks, options)
  if (options.autoplay === false) playback.revive()
  else playback.play()
  return playback
}
