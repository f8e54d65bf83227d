// The comments at the top of exported code that tell how its states are joined and which eases have names. A style
// sheet has no other place to say so. The values and timings are in the code alone, and are imported from there.
import type { Ease, StateGroup, StateTransition } from "keyspring"
import { namesOf, STATE_EVENTS } from "../triggers.ts"
import { commentString, readString, STRING } from "./conventions.ts"

/** A group of states, with selectors in the place of layers. */
export interface GroupOutline extends StateGroup {
  transitions: StateTransition[]
  conditions: { state: string; when: string; holder: string }[]
}

export interface Outline {
  groups: GroupOutline[]
  eases: Record<string, Ease>
}

function transitionLine({ from, to, on, layer, after }: StateTransition): string {
  const source = from === undefined ? "any state" : commentString(from)
  const place = layer === undefined ? "" : ` of ${commentString(layer)}`
  return `From ${source} to ${commentString(to)} on ${on}${place}${after ? ` after ${after} s` : ""}`
}

export function groupOutline({
  name,
  initial,
  exit,
  clips,
  transitions,
  conditions,
}: GroupOutline): string[] {
  const states = clips.map(
    (state) =>
      commentString(state) + (state === initial ? " (initial)" : "") + (state === exit ? " (exit)" : ""),
  )
  return [
    `States of ${commentString(name)}: ${states.join(", ")}`,
    ...transitions.map(transitionLine),
    ...conditions.map(
      ({ state, when, holder }) =>
        `In ${commentString(state)} while ${commentString(holder)} matches ${commentString(when)}`,
    ),
  ]
}

export function easeOutline(name: string, ease: Ease): string {
  if (typeof ease === "string") return `Ease ${commentString(name)}: ${commentString(ease)}`
  const settings = Object.entries(ease).filter(([, value]) => typeof value === "number")
  return `Ease ${commentString(name)}: a spring of ${settings.map((pair) => pair.join(" ")).join(", ")}`
}

const text = (literal: string): string => readString(literal) ?? ""

/** Each kind of line, with what it adds to the outline. Transitions and conditions belong to the group above them. */
const LINES: [pattern: string, read: (parts: string[], outline: Outline) => void][] = [
  [
    String.raw`States of ${STRING}: (.+)`,
    ([name, list], { groups }) => {
      const states = [...list.matchAll(new RegExp(String.raw`${STRING}( \(initial\))?( \(exit\))?`, "g"))]
      const [initial, exit] = [2, 3].map((mark) => readString(states.find((state) => state[mark])?.[1]))
      const clips = states.map(([, state]) => text(state))
      if (initial !== undefined)
        groups.push({ name: text(name), initial, exit, clips, transitions: [], conditions: [] })
    },
  ],
  [
    String.raw`From (?:any state|${STRING}) to ${STRING} on (\w+)(?: of ${STRING})?(?: after ([\d.]+) s)?`,
    ([from, to, event, layer, after], { groups }) => {
      const on = namesOf(STATE_EVENTS).find((name) => name === event)
      const delay = +after || undefined
      if (on)
        groups.at(-1)?.transitions.push({
          from: readString(from),
          to: text(to),
          on,
          layer: readString(layer),
          after: delay,
        })
    },
  ],
  [
    String.raw`In ${STRING} while ${STRING} matches ${STRING}`,
    ([state, holder, when], { groups }) =>
      void groups.at(-1)?.conditions.push({ state: text(state), holder: text(holder), when: text(when) }),
  ],
  [
    String.raw`Ease ${STRING}: (?:${STRING}|a spring of (.+))`,
    ([name, easing, spring = ""], { eases }) => {
      const settings = [...spring.matchAll(/(\w+) ([-\d.e]+)/g)].map(([, field, value]) => [field, +value])
      eases[text(name)] = readString(easing) ?? { type: "spring", ...Object.fromEntries(settings) }
    },
  ],
]

/** The outline in the comments of `code`, in any language. */
export function readOutline(code: string): Outline {
  const outline: Outline = { groups: [], eases: {} }
  const seen = new Set<string>()
  const patterns = LINES.map(([pattern]) => new RegExp(`^${pattern}$`))
  for (const [, comment] of code.matchAll(
    /^[ \t]*(?:\/\/|\/\*) ((?:States of|From|In|Ease) .*?)(?: \*\/)?$/gm,
  )) {
    // A snippet has its outline twice, above its styles and above its script.
    if (comment.startsWith("States of") && seen.has(comment)) break
    seen.add(comment)
    LINES.forEach(([, read], index) => {
      const match = patterns[index].exec(comment)
      if (match) read(match.slice(1), outline)
    })
  }
  return outline
}
