/** A computed value's parts. The spaces inside a `calc()` part nothing. */
export function partsOfValue(text: string): string[] {
  return text === "none" ? [] : text.split(/ (?![^(]*\))/)
}
