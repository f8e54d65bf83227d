import type { Value } from "keyspring"

const PLACES = new Map(
  Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }),
)

/** A position such as `top right` as `100% 0%`, since a library mixes numbers and not words. */
export function spellPosition(property: string, value: Value): Value {
  if (!/^((transform|perspective)Origin|(background|mask|object)Position)$/.test(property)) return value
  const [, first, second = "center"] = /^([\w.%+-]+)(?: +([\w.%+-]+))?$/.exec(`${value}`.trim()) ?? []
  const isPlace = (word: string): boolean => PLACES.has(word) || /^[-+]?\.?\d/.test(word)
  if (typeof value === "number" || !first || !isPlace(first) || !isPlace(second)) return value
  const isSwapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second)
  return (isSwapped ? [second, first] : [first, second]).map((word) => PLACES.get(word) ?? word).join(" ")
}
