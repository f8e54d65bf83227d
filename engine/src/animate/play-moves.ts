import { commitValues, stateOf } from "../timeline/element-state.ts"
import { cancelFrame, frame } from "../frame/loop.ts"
import { elementValue, jumpValues } from "../motion-value/bind.ts"
import { isMotionValue, type Driver, type MotionValue } from "../motion-value/motion-value.ts"
import { centerSvgOrigin } from "../motion-value/properties.ts"
import { startNow } from "../native/effect.ts"
import { takeProperties } from "../timeline/ownership.ts"
import { startPlayback, worksOf, type Controls } from "../timeline/playback.ts"
import { solveCached } from "../timeline/solve-cached.ts"
import { valueAt } from "../timeline/track.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import type { Value } from "../values/value.ts"
import type { Move } from "./moves.ts"
import type { Cycle } from "./repeat.ts"

/** One playback of an animation. */
export interface Part {
  controls: Controls
  /** Catches up with the playback after anything was asked of it. */
  sync(cancelled?: boolean): void
  /** Whether it ended by reaching its end. */
  isComplete(): boolean
  /** The moves that no newer animation has taken. */
  kept(): Move[]
}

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

/**
 * Plays moves that are all native or all scripted on one playback. Scripted ones read its clock in every frame,
 * so both kinds pause, seek and repeat alike. `onEnd` is called each time the playback ends.
 */
export function playMoves(moves: Move[], cycle: Partial<Cycle>, autoplay: boolean, onEnd: () => void): Part {
  const isScripted = moves.some((move) => move.isScripted)
  const tracks = (isScripted ? [] : moves).map(({ job, property, keyframes, delay }) => {
    centerSvgOrigin(job.subject as Element, property)
    return { element: job.subject as Element, property, keyframes, delay }
  })
  const controls = startPlayback(tracks, { ...cycle, autoplay })
  const { bindings, schedule, animations } = worksOf.get(controls)!
  // Waiting for the next frame to start would stall a value that is given a new target in every frame.
  if (autoplay && moves.some(({ takesOver }) => takesOver)) animations().forEach(startNow)

  const watched = moves.filter((move) => isScripted || move.transition.onUpdate || move.job.onUpdate)
  const solved = new Map(
    watched.map((move) => [move, solveCached(move.property, move.keyframes, readBrowserColor)]),
  )
  const read = (move: Move, later = 0): Value =>
    valueAt(solved.get(move)!, schedule.present()[0] - move.delay + later)
  /** The scripted moves that still drive their values. */
  const driving = new Map<Move, [value: MotionValue<Value>, arrive: () => void]>()
  const reported = new Map<Move, Value>()
  let isLive = false
  let isComplete = false

  const kept = (): Move[] => {
    if (isScripted) return [...driving.keys()]
    if (bindings.every(({ tracks, source }) => tracks === source)) return moves
    const shows = ({ job, property }: Move): boolean =>
      bindings.some(
        ({ state, tracks }) =>
          state.element === job.subject && tracks.some((track) => track.property === property),
      )
    return moves.filter(shows)
  }
  const show = (move: Move, value = read(move)): void => {
    driving.get(move)?.[0].write(value)
    if (reported.get(move) === value) return
    reported.set(move, value)
    move.transition.onUpdate?.(value)
    move.job.onUpdate?.(move.name, value)
  }
  const showAll = (): void => {
    if (watched.length) for (const move of kept()) if (solved.has(move)) show(move)
  }

  const drive = (move: Move): void => {
    const value = valueOf(move)
    takeProperties(stateOf(move.job.subject as Element), [{ property: move.name }])
    const driver: Driver = {
      velocity: () =>
        ((parseFloat(`${read(move, MOMENT)}`) - parseFloat(`${read(move)}`)) / MOMENT) *
          schedule.present()[1] || 0,
      catchUp: () => show(move),
      stop() {
        if (!driving.delete(move) || driving.size) return
        controls.stop()
        sync()
      },
    }
    driving.set(move, [value, value.drive(driver)])
  }

  const finish = (cancelled?: boolean): void => {
    const { time, speed } = controls
    const last = (cycle.delay ?? 0) + schedule.duration * (schedule.plays < Infinity ? schedule.plays : 1)
    const isAtEnd = time > last - 2 * MOMENT
    isComplete = !cancelled && (speed < 0 ? !time : isAtEnd) && (!moves.length || kept().length > 0)
    for (const move of kept()) {
      const final = isComplete && isAtEnd ? move.final : undefined
      if (solved.has(move)) show(move, cancelled ? move.keyframes[0].value : final)
      const [value, arrive] = driving.get(move) ?? []
      if (value) {
        if (isComplete) arrive?.()
        // Its subscribers may have handed the value to a new animation already.
        else if (driving.has(move)) value.stop()
      } else if (final !== undefined && !isScripted) {
        const binding = bindings.find(({ state }) => state.element === move.job.subject)!
        binding.undo.push(commitValues(binding.state, { [move.property]: final }))
      }
    }
    onEnd()
  }

  function sync(cancelled?: boolean): void {
    const { state } = controls
    if (state !== "running") cancelFrame(showAll)
    else if (watched.length) frame.update(showAll, true)
    if (state === "finished") {
      if (!isLive && !cancelled) return
      isLive = false
      return finish(cancelled)
    }
    if (!isLive) {
      isLive = true
      isComplete = false
      if (isScripted) moves.forEach(drive)
      void controls.finished.then(() => sync())
    }
    if (state === "paused") showAll()
  }
  sync()
  return { controls, sync, kept, isComplete: () => isComplete }
}
