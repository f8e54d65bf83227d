import { clamp, loopsInState } from "keyspring/studio"
import { shownClip } from "@/formats/shown-clip.ts"
import { currentClip, useDocument } from "../state/document-store.ts"
import { playhead } from "./playhead.ts"
import { usePreferences } from "../state/preferences.ts"
import { poseTime } from "../tracks/poses.ts"
import { durationOf, solved } from "../tracks/solved.ts"
import { followPlayhead, revealTime } from "./time-window.ts"
import { addFrames, isSameTime } from "./time.ts"
import { useView } from "../state/view-store.ts"

/** A clip that plays once stays on its last frame this long before the preview loops, so that its end is seen. */
const REST_SECONDS = 0.5

let request: number | undefined

export function openClipDuration(): number {
  return durationOf(useDocument.getState().document, currentClip())
}

function playRange(): [start: number, end: number] {
  const { loopStart = 0, loopEnd = openClipDuration() } = useView.getState()
  return loopStart < loopEnd ? [loopStart, loopEnd] : [0, openClipDuration()]
}

export function pause(): void {
  if (request !== undefined) cancelAnimationFrame(request)
  request = undefined
  if (useView.getState().playing) useView.setState({ playing: false })
}

/** Runs the playhead. `once` stops at the end even if looping is on. */
export function play({ once = false } = {}): void {
  pause()
  const [first, last] = playRange()
  if (first === last) return
  if (playhead.time < first || playhead.time >= last - 0.0005) {
    followPlayhead(playhead.time, first, usePreferences.getState().speed)
    playhead.set(first)
  }
  let position = playhead.time
  let direction = 1
  let before: number | undefined

  const tick = (now: number): void => {
    const { loop, speed } = usePreferences.getState()
    const { repeat, alternate } = currentClip()
    const { loopStart, loopEnd } = useView.getState()
    const [start, end] = playRange()
    // After a stall or a hidden tab it goes on from where it was.
    position += Math.min((now - (before ?? now)) / 1000, 0.25) * speed * direction
    before = now
    if (position >= end && (once || !loop || start === end)) {
      playhead.set(end)
      return pause()
    }
    const rest = repeat || (loopStart ?? loopEnd) !== undefined ? 0 : REST_SECONDS * speed
    if (repeat && alternate && (position > end || position < start)) {
      direction = position > end ? -1 : 1
      position = clamp(position, start, end)
    } else if (position > end + rest || position < start) {
      direction = 1
      position = start + (rest ? 0 : Math.max(position - end, 0) % (end - start))
    }
    const time = clamp(position, start, end)
    followPlayhead(playhead.time, time, speed)
    playhead.set(time)
    request = requestAnimationFrame(tick)
  }
  request = requestAnimationFrame(tick)
  useView.setState(({ mode }) => ({ playing: true, mode: mode === "interact" ? "design" : mode }))
}

/** Plays a document that has just been opened, unless the system asks for reduced motion. */
export function playUnasked(options?: { once?: boolean }): void {
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) play(options)
}

export function togglePlaying(): void {
  if (useView.getState().playing) pause()
  else play()
}

/** Stops, and puts the playhead at `time` and in sight. */
export function seek(time: number): void {
  pause()
  playhead.set(Math.max(time, 0))
  revealTime(playhead.time)
}

/** Stops where the open state has taken up its pose. */
export function showPose(): void {
  const clip = currentClip()
  const loops = clip.tracks.filter((track) => loopsInState(clip, track))
  const moves = shownClip(useDocument.getState().document, clip).tracks.filter(
    (track) => !loops.includes(track),
  )
  const ends = moves.map((track) => (track.stagger ? openClipDuration() : solved(track).end))
  pause()
  playhead.set(Math.max(poseTime(clip), ...ends))
}

export function stepFrames(frames: number): void {
  seek(addFrames(playhead.time, frames))
}

/** Goes to the nearest key in `direction`, among the selected layers' keys or else all. */
export function seekKey(direction: 1 | -1): void {
  const { layers } = useView.getState()
  const { tracks } = currentClip()
  const chosen = tracks.filter(({ layer }) => layers.includes(layer))
  let nearest = Infinity
  for (const { keyframes } of chosen.length ? chosen : tracks) {
    for (const { time } of keyframes) {
      const isAhead = (time - playhead.time) * direction > 0 && !isSameTime(time, playhead.time)
      if (isAhead) nearest = Math.min(nearest, time * direction)
    }
  }
  if (nearest < Infinity) seek(nearest * direction)
}
