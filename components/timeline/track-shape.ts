import type { Keyframe, Track } from "keyspring"
import { countBefore, sampleTrack } from "keyspring/studio"
import { solved } from "@/editor/tracks/solved.ts"
import type { TimeScale } from "./time-scale.ts"

/** Keys closer than this on screen are drawn as one. */
const LEAST_KEY_PIXELS = 3

/** The places of the keys that are in sight. Of a crowd that would overlap, one stands for all. */
export function visibleKeys(keyframes: readonly Keyframe[], scale: TimeScale): number[] {
  const places: number[] = []
  let lastX = -Infinity
  for (
    let index = countBefore(keyframes, ({ time }) => scale.x(time) > -8);
    index < keyframes.length;
    index++
  ) {
    const x = scale.x(keyframes[index].time)
    if (x > scale.width + 8) break
    if (x - lastX < LEAST_KEY_PIXELS && places.length > 20) continue
    places.push(index)
    lastX = x
  }
  return places
}

export function isNumeric({ keyframes }: Track): boolean {
  return keyframes.every(({ value }) => typeof value === "number")
}

const standIns = new WeakMap<Track, Track>()

/** The track, or if its values are not numbers, one with the same timing that goes up and down between its keys. */
export function asNumbers(track: Track): Track {
  if (isNumeric(track)) return track
  let level = 0
  const keyframes = (): Keyframe[] =>
    track.keyframes.map((key, index, all) => ({
      ...key,
      value: (level = index && key.value !== all[index - 1].value ? 100 - level : level),
    }))
  if (!standIns.has(track)) standIns.set(track, { ...track, property: "x", keyframes: keyframes() })
  return standIns.get(track) ?? track
}

export function numberAt(track: Track, time: number): number {
  return Number(sampleTrack(solved(asNumbers(track)), time))
}

/** `signal` between two times, at every other pixel that is in sight. */
export function trace(
  signal: (time: number) => number,
  from: number,
  to: number,
  scale: TimeScale,
): [x: number, value: number][] {
  const [left, right] = [Math.max(scale.x(from), -2), Math.min(scale.x(to), scale.width + 2)]
  const count = Math.ceil((right - left) / 2)
  return Array.from({ length: count > 0 ? count + 1 : 0 }, (_, index) => {
    const x = left + ((right - left) * index) / count
    return [x, signal(scale.time(x))]
  })
}

export function toPath(points: [x: number, value: number][], y: (value: number) => number): string {
  return points
    .map(([x, value], index) => `${index ? "L" : "M"}${x.toFixed(1)} ${y(value).toFixed(1)}`)
    .join("")
}
