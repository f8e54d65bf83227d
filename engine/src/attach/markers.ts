import type { Stop } from "../dom/listen.ts"
import { playCount, type Repetition } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip, Marker } from "../timeline/document.ts"

type Marked = Repetition & Pick<Clip, "name" | "markers">

/** The markers that lie after `from` and up to `to`, in the order passed. Both times count every repeat. */
function markersBetween(clip: Marked, duration: number, from: number, to: number): Marker[] {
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

/** A marker that a clip has passed. */
export interface MarkerEvent {
  clip: string
  name: string
  time: number
}

/** Who is told of markers. The root gets each as a bubbling `keyspring:marker` event. */
interface Audience {
  root: EventTarget
  onMarker?: (marker: MarkerEvent) => void
}

/** Reports each marker that `controls` passes. `check` is for whoever moves a paused clip by hand. */
export function watchMarkers(
  clip: Marked,
  controls: Controls,
  { root, onMarker }: Audience,
  nextFrame: (task: () => void) => unknown,
): { check(): void; stop: Stop } {
  let last = -1
  let isStopped = !clip.markers?.length
  const check = (): void => {
    if (isStopped) return
    const { time, duration, state } = controls
    const passed = markersBetween(clip, duration, last, time + 1e-6)
    last = time + 1e-6
    if (state === "running") nextFrame(check)
    for (const { name, time } of passed) {
      const detail = { clip: clip.name, name, time }
      onMarker?.(detail)
      root.dispatchEvent(new CustomEvent("keyspring:marker", { detail, bubbles: true }))
    }
  }
  if (!isStopped) {
    nextFrame(check)
    void controls.finished.then(check)
  }
  return { check, stop: () => void (isStopped = true) }
}
