import type { Controls } from "../timeline/controls.ts"
import type { CompiledClip } from "./compiled.ts"

export const endOf = ({ effect }: Animation): number => effect?.getComputedTiming().endTime as number

/** Controls over the animations of one clip. The one that ends last keeps the time for all. */
export function controlsOf({ duration }: CompiledClip, animations: Animation[]): Controls {
  let longest: Animation | undefined
  let lastTime = 0
  let isStopped = false
  const clock = (): Animation =>
    (longest ??= [...animations].sort((a, b) => endOf(b) - endOf(a))[0] ?? new Animation())
  const controls: Controls = {
    duration,
    get time() {
      // A cancelled animation has no time. Were that read as 0, its markers would seem to be passed backwards.
      lastTime = (clock().currentTime as number | null) ?? lastTime
      return lastTime / 1000
    },
    set time(time) {
      for (const animation of animations) animation.currentTime = time * 1000
    },
    get speed() {
      return clock().playbackRate
    },
    set speed(speed) {
      const { time } = controls
      for (const animation of animations) animation.playbackRate = speed
      controls.time = time
    },
    get state() {
      const { playState } = clock()
      return isStopped || playState === "idle" ? "finished" : playState
    },
    get finished() {
      return new Promise<void>((resolve) => {
        if (controls.state === "finished") resolve()
        for (const type of ["finish", "cancel"]) clock().addEventListener(type, () => resolve())
      })
    },
    play() {
      isStopped = false
      for (const animation of animations) animation.play()
      // An animation that had ended before the others has started over, and is put back in step.
      controls.time += 0
    },
    pause() {
      for (const animation of animations) animation.pause()
    },
    reverse() {
      controls.speed *= -1
      controls.play()
    },
    stop() {
      controls.pause()
      isStopped = true
      clock().dispatchEvent(new Event("finish"))
    },
    complete() {
      const end = endOf(clock()) / 1000
      controls.time = controls.speed < 0 ? 0 : end < Infinity ? end : duration
      controls.stop()
    },
    cancel() {
      for (const animation of animations) animation.cancel()
    },
  }
  return controls
}
