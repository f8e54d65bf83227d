import type { Trigger } from "keyspring"
import { lerp, type ScrollPoint } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { rangeFields } from "../../scroll-range.ts"
import { readAmounts } from "../calc.ts"
import { splitValue } from "../values.ts"
import type { Timing } from "./timing.ts"

/** In heights of the layer and of the viewport. */
type Meeting = [layer: number, viewport: number]

const [ENTERS, IS_IN, REACHES_TOP, IS_GONE]: Meeting[] = [
  [0, -1],
  [1, -1],
  [0, 0],
  [1, 0],
]

/** Where each named range begins and ends, for a layer that is no taller than the viewport. */
const RANGES = new Map<string, [Meeting, Meeting]>([
  ["cover", [ENTERS, IS_GONE]],
  ["entry", [ENTERS, IS_IN]],
  ["entry-crossing", [ENTERS, IS_IN]],
  ["contain", [IS_IN, REACHES_TOP]],
  ["exit", [REACHES_TOP, IS_GONE]],
  ["exit-crossing", [REACHES_TOP, IS_GONE]],
])

/** One end of an `animation-range`. */
interface End {
  name?: string
  offset?: string
}

function splitEnds(range: string): End[] {
  const ends: End[] = []
  for (const word of splitValue(range.toLowerCase(), " ")) {
    const last = ends.at(-1)
    if (RANGES.has(word)) ends.push({ name: word })
    else if (word === "normal") ends.push({})
    else if (last?.name && !last.offset) last.offset = word
    else ends.push({ offset: word })
  }
  return ends
}

function pointOf({ name = "cover", offset }: End, usual: string, isPage: boolean): ScrollPoint | undefined {
  const amounts = readAmounts(offset ?? usual)
  if (!amounts || [...amounts].some(([unit, amount]) => amount && !/^(%|px|[dsl]?vh)$/.test(unit))) return
  const [from, to] = isPage ? [REACHES_TOP, IS_IN] : RANGES.get(name)!
  const part = (amounts.get("%") ?? 0) / 100
  const viewports = [...amounts].reduce(
    (sum, [unit, amount]) => sum + (unit.endsWith("vh") ? amount / 100 : 0),
    0,
  )
  return {
    layer: lerp(from[0], to[0], part),
    viewport: lerp(from[1], to[1], part) + viewports,
    pixels: amounts.get("px") ?? 0,
  }
}

/** The trigger of an animation that has a scroll timeline. `note` hears what becomes of its range. */
export function scrollTrigger(timing: Timing, note: (message: string) => void): Trigger | undefined {
  const { timeline, range = "normal", rangeStart, rangeEnd } = timing
  if (!timeline || /^(auto|none)$/i.test(timeline)) return
  const isPage = /^scroll\(/i.test(timeline)
  const trigger: Trigger = isPage ? { type: "scroll", source: "page" } : { type: "scroll" }
  if (/^view\(.*\d/i.test(timeline)) note(`The inset of ${quote(timeline)} is left out`)

  const [first = {}, second = { name: first.name }] = splitEnds(range)
  const ends = [rangeStart ? splitEnds(rangeStart)[0] : first, rangeEnd ? splitEnds(rangeEnd)[0] : second]
  const [start, end] = ends.map((each = {}, index) => pointOf(each, index ? "100%" : "0%", isPage))
  const fields = start && end && rangeFields({ start, end }, trigger.source)
  if (!fields) note("This animation-range could not be worked out, and is left out")
  else if (!isPage && ends.some((each) => /^(entry|exit|contain)$/.test(each?.name ?? "")))
    note("The animation-range is taken for an element that is no taller than the viewport")
  return { ...trigger, ...fields }
}
