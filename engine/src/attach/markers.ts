import type { Stop } from "../dom/listen.ts"
import { cancelFrame, frame } from "../frame/loop.ts"
import { playCount } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip, Marker } from "../timeline/document.ts"

/** The markers that lie after `from` and up to `to`, in the order passed. Both times count every repeat. */
function markersBetween(clip: Clip, duration: number, from: number, to: number): Marker[] {
  const [low, high] = from < to ? [from, to] : [to, from]
  const passed: [time: number, marker: Marker][] = []
  const lastPlay = duration && Math.min(Math.floor(high / duration), playCount(clip) - 1)
  // After a long sleep in a hidden tab, only the latest plays are reported.
  for (let play = Math.max(lastPlay - 1, 0); play <= lastPlay; play++) {
    for (const marker of clip.markers ?? []) {
      const time = play * duration + (clip.alternate && play % 2 ? duration - marker.time : marker.time)
      if (marker.time <= duration && time > low && time <= high) passed.push([time, marker])
    }
  }
  return passed.sort(([a], [b]) => (a - b) * (to - from)).map(([, marker]) => marker)
}

/** Reports each marker that `controls` passes. `check` is for whoever moves a paused clip by hand. */
export function watchMarkers(
  clip: Clip,
  controls: Controls,
  report: (marker: Marker) => void,
): { check(): void; stop: Stop } {
  let last = -1
  let isStopped = !clip.markers?.length
  const check = (): void => {
    if (isStopped) return
    const { time, duration, state } = controls
    const passed = markersBetween(clip, duration, last, time + 1e-6)
    last = time + 1e-6
    if (state === "running") frame.update(check)
    passed.forEach(report)
  }
  if (!isStopped) {
    frame.update(check)
    void controls.finished.then(check)
  }
  return {
    check,
    stop() {
      isStopped = true
      cancelFrame(check)
    },
  }
}
