/** One character, or one symbol such as a currency's, of a formatted number. */
export interface Glyph {
  /** Names its place, counted from the decimal point, so that the tens stay the tens as a number grows. */
  key: string
  text: string
  /** What a digit counts, in whatever script it is written. */
  digit?: number
}

/** Splits a formatted number into glyphs. `numerals` are the format's digits from 0 to 9. */
export function numberGlyphs(parts: Intl.NumberFormatPart[], numerals: string[]): Glyph[] {
  const pieces = parts.flatMap(({ type, value }) =>
    type === "integer" || type === "fraction"
      ? [...value].map((text) => ({ type, text }))
      : { type: type as string, text: value },
  )
  return pieces.map(({ type, text }, index) => {
    const towardsPoint =
      type === "integer" || type === "group" ? pieces.slice(index + 1) : pieces.slice(0, index)
    const key = type + towardsPoint.filter((piece) => piece.type === type).length
    return numerals.includes(text) ? { key, text, digit: numerals.indexOf(text) } : { key, text }
  })
}
