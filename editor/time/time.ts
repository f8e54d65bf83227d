import { round } from "keyspring/studio"

export const FRAME_RATE = 60

/** Edits place keys on whole milliseconds, which keeps files and code readable. */
export function roundTime(time: number): number {
  return round(Math.max(time, 0), 3)
}

export function isSameTime(a: number, b: number): boolean {
  return Math.abs(a - b) < 0.0005
}

export function nearestFrame(time: number): number {
  return roundTime(Math.round(time * FRAME_RATE) / FRAME_RATE)
}

/** `frames` after `time`. From a whole frame it lands on one, so that rounding never piles up. */
export function addFrames(time: number, frames: number): number {
  const moved = time + frames / FRAME_RATE
  return isSameTime(time, nearestFrame(time)) ? nearestFrame(moved) : roundTime(moved)
}

export function formatTime(time: number): string {
  return `${round(time, 3)} s`
}
