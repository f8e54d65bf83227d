import { createMixer, readColor } from "keyspring/studio"
import { camelCase } from "../../names.ts"
import { splitValue, tidyCss } from "../values.ts"
import { isColor } from "./grammar.ts"

const KEYWORD_VALUES: [property: RegExp, keywords: Record<string, string>][] = [
  [/^font-weight$/, { normal: "400", bold: "700" }],
  [/-(spacing|gap)$/, { normal: "0px" }],
  [/^(border-.*|outline)-width$/, { thin: "1px", medium: "3px", thick: "5px" }],
]

const PLACES = new Map(
  Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }),
)

/** A position of one or two words as two lengths. */
function positionAsLengths(position: string): string {
  const [first, second = "center", ...more] = splitValue(position, " ")
  if (more.length) return position
  const isSwapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second)
  return (isSwapped ? [second, first] : [first, second]).map((word) => PLACES.get(word) ?? word).join(" ")
}

/** One spelling for one value, with numbers in place of the keywords that stand for them. */
export function normalise(property: string, given: string): string {
  if (property.startsWith("--")) return given.trim()
  const value = tidyCss(given)
  if (/^(\w+-position|\w+-origin)$/.test(property) && property !== "background-origin")
    return splitValue(value, ",").map(positionAsLengths).join(", ")
  if (/^background-position-[xy]$/.test(property)) return PLACES.get(value) ?? value
  const [, keywords = {}] = KEYWORD_VALUES.find(([pattern]) => pattern.test(property)) ?? []
  return Object.hasOwn(keywords, value) ? keywords[value] : value
}

const NEVER_MIXED = /^(animation|transition|content|font-family|grid-(area|row|column)|mask$)|-image|-style$/

/** The browser mixes any two values of these, where the engine may have to leave that to it. */
const ALWAYS_MIXED = /^(transform|translate|rotate|scale|visibility)$/

/** The words of a value that are no number or colour. Two values mix only if they have the same ones. */
function keywordsOf(value: string): string {
  const words = splitValue(value.replace(/[,/](?![^(]*\))/g, " "), " ")
  const keywords = words.filter((word) => !/^([-+.\d]|(calc|min|max|clamp)\()/.test(word) && !isColor(word))
  return [...new Set(keywords.map((word) => word.replace(/\(.*/s, "")))].sort().join()
}

/** Whether each shadow of one list is of the kind of the other's at that place. */
function shadowsPair(from: string, to: string): boolean {
  const [starts, ends] = [from, to].map((list) => (list === "none" ? [] : splitValue(list, ",")))
  return starts.every((shadow, index) => /\binset\b/.test(shadow) === /\binset\b/.test(ends[index] ?? shadow))
}

/** Whether a browser moves a property smoothly between two normalised values, and does not switch it. */
export function mixes(property: string, from: string, to: string): boolean {
  if (NEVER_MIXED.test(property)) return false
  if (ALWAYS_MIXED.test(property)) return true
  if (property.endsWith("-shadow")) return shadowsPair(from, to)
  if (property === "d")
    return from.replace(/[^a-df-z]/gi, "").toLowerCase() === to.replace(/[^a-df-z]/gi, "").toLowerCase()
  if (/^(clip-path|(backdrop-)?filter)$/.test(property))
    return (
      Boolean(createMixer([from, to], camelCase(property), readColor)) ||
      /^inset\(.*\)inset\(/.test(from + to)
    )
  if (property === "background-size") return sizesPair(from, to)
  return keywordsOf(from) === keywordsOf(to)
}

/** A size of one word leaves its height `auto`, which mixes with no length. */
function sizesPair(from: string, to: string): boolean {
  const [start, end] = [from, to].map((list) => {
    const [width, height = "auto"] = splitValue(splitValue(list, ",")[0], " ")
    return [width, height].map(keywordsOf).join("/")
  })
  return start === end
}
