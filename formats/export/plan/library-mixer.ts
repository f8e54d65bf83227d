import type { Value } from "keyspring"
import { createMixer, mixColors, readColor, type Mixer } from "keyspring/studio"

/** CSS ignores the hue of a transparent colour, but a library mixes it in. So it gets the hue of the other end. */
const mixKeepingHue: typeof mixColors = (column, read) => {
  const mixer = mixColors(column, read)
  const visible = mixer.rows.find(([, , , alpha]) => alpha > 0)
  if (!visible) return mixer
  const halfVisible = visible.map((number) => number / visible[3] / 2)
  const clear = `${mixer.format(halfVisible)}`.replace(/0\.5\)$/, "0)")
  return { ...mixer, format: (row) => (row[3] > 0 ? mixer.format(row) : clear) }
}

/** The engine's mixer for two values, which writes them for a library that mixes the numbers in their text. */
export function libraryMixer(from: Value, to: Value, property: string): Mixer | undefined {
  return createMixer([from, to], property, readColor, mixKeepingHue)
}
