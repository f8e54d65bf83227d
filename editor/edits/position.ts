// A layer's `x` and `y` as one position that is keyed together.
import type { Clip, Keyframe, Track } from "keyspring"
import { round, sampleTrack } from "keyspring/studio"
import type { Point } from "../scene/point.ts"
import { isSameTime } from "../time/time.ts"
import { solved } from "../tracks/solved.ts"
import { selectWhere } from "./key-selection.ts"
import { addKeys, findTrack, keyIndexAt, newKey, setKey } from "./keys.ts"
import { beginTrack } from "./properties.ts"
import { clipOf, sequence, type Edit } from "./snapshot.ts"

export const AXES = ["x", "y"] as const

export type PositionTracks = [x?: Track, y?: Track]

export function positionTracks(clip: Clip, layer: string): PositionTracks {
  const [x, y] = AXES.map((property) => findTrack(clip, { layer, property }))
  return [x, y]
}

/** The times at which any of `tracks` has a key, in order. */
export function keyTimes(tracks: readonly (Track | undefined)[]): number[] {
  const times = tracks.flatMap((track) => track?.keyframes.map(({ time }) => time) ?? [])
  return [...new Set(times)].sort((a, b) => a - b)
}

export function sampleNumber(track: Track | undefined, time: number): number {
  return (track && Number(sampleTrack(solved(track), time))) || 0
}

/** The value of the key at `time`, where there is one. A spring may still be on its way there. */
export function keyedNumber(track: Track | undefined, time: number): number {
  const value = track?.keyframes[keyIndexAt(track, time)]?.value
  return typeof value === "number" ? value : round(sampleNumber(track, time), 3)
}

/** A value in other units, such as a percentage, is left to the inspector. */
export function isInPixels(track: Track | undefined): boolean {
  return !track?.keyframes.some(({ value }) => typeof value === "string")
}

/** The keys that hold `track` where it is at the keys of `other` on either side of `time`. */
function pinsAround(time: number, track: Track | undefined, other: Track | undefined): Keyframe[] {
  const keys = other?.keyframes ?? []
  // A track that does not move yet takes all the other's times and eases, so that the two keep in step.
  if (!track || track.keyframes.length < 2)
    return keys.map((key) => ({ ...key, value: keyedNumber(track, 0) }))
  const times = keyTimes([track, other]).filter((moment) => !isSameTime(moment, time))
  return [times.findLast((moment) => moment < time), times.find((moment) => moment > time)]
    .filter((moment) => moment !== undefined)
    .filter((moment) => keyIndexAt(track, moment) < 0)
    .map((moment) => newKey(track, moment, keyedNumber(track, moment)))
}

/** Keys both `x` and `y` at `time`, moved by `by`. The poses at the keys before and after it stay as they are. */
export function shiftPosition(layer: string, time: number, by: Point): Edit {
  const names = AXES.map((property) => ({ layer, property }))
  const keyBoth: Edit = (state) => {
    const tracks = positionTracks(clipOf(state), layer)
    const edits = names.flatMap((name, axis) => {
      const [track, other] = [tracks[axis], tracks[1 - axis]]
      if (!isInPixels(track)) return []
      const former = keyedNumber(track, time)
      return [
        addKeys([{ ...name, keyframes: pinsAround(time, track, other) }]),
        setKey(name, time, round(former + by[name.property], 3), former),
      ]
    })
    return sequence(...edits)(state)
  }
  const selectBoth: Edit = (state) => {
    const tracks = positionTracks(clipOf(state), layer).filter((track) => track !== undefined)
    return { keys: selectWhere(tracks, (key) => isSameTime(key.time, time)) }
  }
  return sequence(...names.map((name) => beginTrack(name, 0)), keyBoth, selectBoth)
}
