import type { Controls } from "../timeline/playback.ts"
import type { Part } from "./play-moves.ts"

/** Steers an animation. Awaiting it waits for `finished`. */
export interface AnimationControls extends Controls, PromiseLike<void> {}

/** The playbacks behind each animation, for a scroll timeline to take over. */
export const partsOf = /* @__PURE__ */ new WeakMap<Controls, Part[]>()

/** One set of controls over all of `parts`. */
export function combineControls(parts: Part[]): AnimationControls {
  const all = parts.map(({ controls }) => controls)
  const latest = (name: "time" | "duration"): number => Math.max(0, ...all.map((controls) => controls[name]))
  const ask = (action: (controls: Controls) => unknown, cancelled?: boolean): void => {
    all.forEach(action)
    for (const part of parts) part.sync(cancelled)
  }
  const combined: AnimationControls = {
    duration: latest("duration"),
    get time() {
      return latest("time")
    },
    set time(time) {
      ask((controls) => (controls.time = time))
    },
    get speed() {
      return all[0]?.speed ?? 1
    },
    set speed(speed) {
      ask((controls) => (controls.speed = speed))
    },
    get state() {
      return all.find(({ state }) => state !== "finished")?.state ?? "finished"
    },
    get finished() {
      return Promise.all(all.map(({ finished }) => finished)).then(() => {})
    },
    then: (onEnd, onError) => combined.finished.then(onEnd, onError),
    play() {
      // Resuming must not start a shorter part over.
      const resumes = combined.state !== "finished" && combined.speed > 0
      ask((controls) => (resumes && controls.state === "finished") || controls.play())
    },
    pause: () => ask((controls) => controls.pause()),
    reverse: () => ask((controls) => controls.reverse()),
    stop: () => ask((controls) => controls.stop()),
    complete: () => ask((controls) => controls.complete()),
    cancel: () => ask((controls) => controls.cancel(), true),
  }
  partsOf.set(combined, parts)
  return combined
}
