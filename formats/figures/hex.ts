import { clamp } from "keyspring/studio"

/** A colour whose red, green and blue are each from 0 to 1. */
export function toHex([red = 0, green = 0, blue = 0]: number[]): string {
  const digits = [red, green, blue].map((level) => Math.round(clamp(level, 0, 1) * 255).toString(16))
  return `#${digits.map((each) => each.padStart(2, "0")).join("")}`
}
