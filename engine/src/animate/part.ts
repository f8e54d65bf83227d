import { isElement } from "../dom/elements.ts"
import { stateOf } from "../element/state.ts"
import { centerSvgOrigin } from "../element/svg-origin.ts"
import { commitValues } from "../element/write.ts"
import { cancelFrame, frame } from "../frame/loop.ts"
import { elementValue, jumpValues, renderValues } from "../motion-value/bind.ts"
import { isMotionValue, type MotionValue } from "../motion-value/motion-value.ts"
import { startNow } from "../native/effect.ts"
import { startPlayback, type Playback } from "../timeline/playback.ts"
import type { KnownTrack } from "../timeline/prepare.ts"
import { solveCached } from "../timeline/solve-cached.ts"
import { valueAt, type SolvedTrack } from "../timeline/track.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import type { Value } from "../values/value.ts"
import type { Move } from "./moves.ts"
import type { Cycle } from "./repeat.ts"

/** Short enough to be an instant, and long enough to keep digits when a difference is taken over it. */
const MOMENT = 1e-5

function valueOf({ job: { subject }, name }: Move): MotionValue<Value> {
  return isMotionValue(subject) ? subject : elementValue(subject, name)
}

/** Sets what `move` animates at once. */
export function jumpMove(move: Move, value: Value): void {
  const { subject } = move.job
  if (isMotionValue(subject)) subject.jump(value)
  else jumpValues(subject, { [move.name]: value })
}

function toTrack({ job, property, keyframes, delay }: Move): KnownTrack {
  const element = job.subject as Element
  centerSvgOrigin(element, property)
  return { element, property, keyframes, delay }
}

/** A motion value that a scripted move is driving, and the function that tells it of its arrival. */
interface Driven {
  value: MotionValue<Value>
  arrive(): void
}

/**
 * One playback of an animation, whose moves are all native or all scripted. Scripted ones read its clock in
 * every frame, so both kinds pause, seek and repeat alike.
 */
export class Part {
  readonly playback: Playback
  /** It ended by reaching its end. */
  isComplete = false
  readonly #moves: Move[]
  readonly #isScripted: boolean
  readonly #onEnd: () => void
  /** The moves whose values script has to know in every frame. */
  readonly #watched = new Map<Move, SolvedTrack>()
  readonly #driving = new Map<Move, Driven>()
  readonly #reported = new Map<Move, Value>()
  #isLive = false
  #lap = 0

  /** `onEnd` is called each time that the playback ends. */
  constructor(moves: Move[], cycle: Partial<Cycle>, autoplay: boolean, onEnd: () => void) {
    this.#moves = moves
    this.#onEnd = onEnd
    this.#isScripted = moves.some((move) => move.isScripted)
    this.playback = startPlayback(this.#isScripted ? [] : moves.map(toTrack), { ...cycle, autoplay })
    // Waiting for the next frame to start would stall a value that is given a new target in every frame.
    if (autoplay && moves.some(({ takesOver }) => takesOver)) this.playback.animations.forEach(startNow)
    for (const move of moves) {
      const isWatched =
        this.#isScripted || move.transition.onUpdate || move.transition.onRepeat || move.job.onUpdate
      if (isWatched) this.#watched.set(move, solveCached(move.property, move.keyframes, readBrowserColor))
    }
    this.sync()
  }

  /** The moves that no newer animation has taken. */
  kept(): Move[] {
    if (this.#isScripted) return [...this.#driving.keys()]
    const { bindings } = this.playback
    if (bindings.every(({ tracks, source }) => tracks === source)) return this.#moves
    return this.#moves.filter(({ job, property }) =>
      bindings.some(
        ({ state, tracks }) =>
          state.element === job.subject && tracks.some((track) => track.property === property),
      ),
    )
  }

  /** Catches up with the playback after anything was asked of it. */
  sync(cancelled = false): void {
    const { state } = this.playback
    if (state !== "running") cancelFrame(this.#showAll)
    else if (this.#watched.size) frame.update(this.#showAll, true)
    if (state === "finished") {
      if (!this.#isLive && !cancelled) return
      this.#isLive = false
      return this.#finish(cancelled)
    }
    if (!this.#isLive) this.#begin()
    if (state !== "paused") return
    this.#showAll()
    renderValues()
  }

  #begin(): void {
    this.#isLive = true
    this.isComplete = false
    if (this.#isScripted) for (const move of this.#moves) this.#drive(move)
    void this.playback.finished.then(() => this.sync())
    this.#tell("onPlay")
  }

  /** Values that share a transition share its callbacks, which then run once. */
  #tell(event: "onPlay" | "onRepeat" | "onStop"): void {
    for (const callback of new Set(this.#moves.map(({ transition }) => transition[event]))) callback?.()
  }

  #read(move: Move, later = 0): Value {
    const [time] = this.playback.present()
    return valueAt(this.#watched.get(move)!, time - move.delay + later)
  }

  #show(move: Move, value = this.#read(move)): void {
    this.#driving.get(move)?.value.write(value)
    if (this.#reported.get(move) === value) return
    this.#reported.set(move, value)
    move.transition.onUpdate?.(value)
    move.job.onUpdate?.(move.name, value)
  }

  readonly #showAll = (): void => {
    if (!this.#watched.size) return
    const { time, delay, duration, plays } = this.playback
    // One play of the playback holds both ways of a mirrored repeat.
    const laps = this.#moves[0].transition.repeatType === "mirror" ? 2 : 1
    const lap = Math.floor(Math.min((time - delay) / duration, plays - MOMENT) * laps)
    if (lap > Math.max(this.#lap, 0) && plays * laps > 1) this.#tell("onRepeat")
    this.#lap = lap
    for (const move of this.kept()) if (this.#watched.has(move)) this.#show(move)
  }

  #velocityOf(move: Move): number {
    const [, rate] = this.playback.present()
    const step = parseFloat(`${this.#read(move, MOMENT)}`) - parseFloat(`${this.#read(move)}`)
    return (step / MOMENT) * rate || 0
  }

  #drive(move: Move): void {
    const value = valueOf(move)
    const { subject } = move.job
    if (isElement(subject)) stateOf(subject).player?.release([move.name])
    const arrive = value.drive({
      velocity: () => this.#velocityOf(move),
      catchUp: () => this.#show(move),
      stop: () => {
        if (!this.#driving.delete(move) || this.#driving.size) return
        this.playback.stop()
        this.sync()
      },
    })
    this.#driving.set(move, { value, arrive })
  }

  #finish(cancelled: boolean): void {
    const { time, speed, delay, duration, plays } = this.playback
    const isAtEnd = time > delay + duration * (plays < Infinity ? plays : 1) - 2 * MOMENT
    const kept = this.kept()
    const wasReplaced = this.#moves.length > 0 && !kept.length
    this.isComplete = !cancelled && !wasReplaced && (speed < 0 ? !time : isAtEnd)
    for (const move of kept) {
      const final = this.isComplete && isAtEnd ? move.final : undefined
      if (this.#watched.has(move)) this.#show(move, cancelled ? move.keyframes[0].value : final)
      if (this.#isScripted) this.#letGo(move)
      else if (final !== undefined) this.#leave(move, final)
    }
    if (this.#isScripted) renderValues()
    if (!this.isComplete && !cancelled) this.#tell("onStop")
    this.#onEnd()
  }

  #letGo(move: Move): void {
    // Its subscribers may have handed the value to a new animation already.
    const driven = this.#driving.get(move)
    if (this.isComplete) driven?.arrive()
    else driven?.value.stop()
  }

  #leave({ job, property }: Move, value: Value): void {
    const binding = this.playback.bindings.find(({ state }) => state.element === job.subject)!
    binding.undo.push(commitValues(binding.state, { [property]: value }))
  }
}
