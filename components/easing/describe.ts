import { round } from "keyspring/studio"

/** Seconds for reading, such as `0.95 s`, or `Never`. */
export function describeTime(seconds: number): string {
  if (seconds === Infinity) return "Never"
  return `${seconds.toFixed(seconds < 0.095 ? 3 : seconds < 100 ? 2 : 0)} s`
}

/** A part of the travel for reading, such as `22%` or `0.4%`. */
export function describePart(part: number): string {
  const percent = part * 100
  return `${round(percent, percent < 0.995 ? 2 : percent < 9.95 ? 1 : 0)}%`
}
