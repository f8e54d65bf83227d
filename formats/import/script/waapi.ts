import type { Keyframe } from "keyspring"
import { OWN_VALUE } from "../../export/conventions.ts"
import { reverseKeyframes, withEase } from "../../keyframes.ts"
import { camelCase } from "../../names.ts"
import type { Report } from "../draft.ts"
import { easeWhole, readCssEasing } from "../easing.ts"
import type { Tween } from "../tweens.ts"
import { asStagger, createFields, isFields, isValue, PerItem, type Known } from "./values/known.ts"
import { readOptions, type Options } from "./options.ts"
import { placeTargets, type ScriptDraft } from "./targets.ts"

const OPTIONS = /^(duration|delay|endDelay|pseudoElement|easing|iterations|direction|fill|id|timeline)$/
const SETTINGS = /^(offset|easing|composite)$/

interface Row {
  offset?: number
  easing?: string
  values: [property: string, value: string | number][]
}

function readEasing(options: Options, given = options.fields.easing): string | undefined {
  return given === undefined
    ? given
    : ((typeof given === "string" ? readCssEasing(given) : undefined) ?? options.skip("easing"))
}

/** Spaces the keyframes that have no offset evenly between those that have one. */
function placeRows(rows: Row[]): number[] {
  const offsets = rows.map(
    ({ offset }, index) => offset ?? (index === rows.length - 1 ? 1 : index ? undefined : 0),
  )
  let known = 0
  return offsets.map((offset, index) => {
    if (offset !== undefined) return offsets[(known = index)]!
    let next = index
    while (offsets[next] === undefined) next++
    return offsets[known]! + ((offsets[next]! - offsets[known]!) * (index - known)) / (next - known)
  })
}

function valuesOf(frame: Options): Row["values"] {
  if (frame.fields.composite && frame.fields.composite !== "replace") frame.allowOnly(/^(?!composite$)/)
  return Object.entries(frame.fields).flatMap(([name, value]): Row["values"] => {
    if (SETTINGS.test(name) || value === undefined) return []
    return isValue(value) ? [[name, value]] : (frame.skip(name) ?? [])
  })
}

/** `{ opacity: [0, 1] }` as a list of keyframes. */
function rowsFromColumns(columns: Options): Row[] {
  const byOffset = new Map<number, Row>()
  for (const [name, given] of Object.entries(columns.fields)) {
    const values = [given].flat()
    if (SETTINGS.test(name)) continue
    if (!values.every(isValue)) columns.skip(name)
    else
      values.forEach((value, index) => {
        const offset = values.length > 1 ? index / (values.length - 1) : 1
        byOffset.set(offset, { offset, values: [...(byOffset.get(offset)?.values ?? []), [name, value]] })
      })
  }
  const [offsets, easings] = [columns.fields.offset ?? [], columns.fields.easing ?? []].map((list) =>
    [list].flat(),
  )
  return [...byOffset.values()]
    .sort((a, b) => a.offset! - b.offset!)
    .map((row, index) => ({
      ...row,
      offset: offsets.length
        ? typeof offsets[index] === "number"
          ? Math.min(Math.max(offsets[index], 0), 1)
          : undefined
        : row.offset,
      easing: easings.length ? readEasing(columns, easings[index % easings.length]) : undefined,
    }))
}

/** The keyframes of each property, timed from 0 to 1. */
function readKeyframes(given: Known, line: number | undefined, note: Report): Map<string, Keyframe[]> {
  const rows = Array.isArray(given)
    ? given
        .map((item) => readOptions(item, line, note))
        .map((frame): Row => ({
          offset: frame.fields.offset === null ? undefined : frame.number("offset", 0, 1),
          easing: readEasing(frame),
          values: valuesOf(frame),
        }))
    : rowsFromColumns(readOptions(given, line, note))
  const properties = new Map<string, Keyframe[]>()
  placeRows(rows).forEach((time, index) => {
    for (const [name, value] of rows[index].values) {
      const property = camelCase(name.replace(/^css(Offset|Float)$/, (_, word) => word.toLowerCase()))
      if (!properties.has(property)) properties.set(property, time ? [{ time: 0, value: null }] : [])
      properties
        .get(property)
        ?.push(withEase({ time, value: value === OWN_VALUE ? null : value }, rows[index].easing))
    }
  })
  for (const keyframes of properties.values()) {
    keyframes.sort((a, b) => a.time - b.time)
    if (keyframes[keyframes.length - 1].time < 1) keyframes.push({ time: 1, value: null })
  }
  return properties
}

/** The tweens of `element.animate(keyframes, timing)`. */
export function waapiTweens(
  element: Known,
  keyframes: Known,
  timing: Known,
  line: number | undefined,
  draft: ScriptDraft,
): Tween[] {
  const options = readOptions(
    typeof timing === "number" ? createFields({ duration: timing }) : timing,
    line,
    draft.note,
  )
  const { fields } = options
  options.allowOnly(OPTIONS)
  const staggered =
    fields.delay instanceof PerItem
      ? asStagger(new PerItem(fields.delay.values.map((ms) => ms / 1000)))
      : undefined
  const delay = staggered?.delay ?? (options.number("delay", -1e7, 1e7) ?? 0) / 1000
  // A duration that is computed, or left to a scroll timeline, still needs some length to be edited in.
  const duration =
    (options.number("duration", 0, 1e7) ??
      (isFields(timing) && !fields.duration && !fields.timeline ? 0 : 1000)) / 1000
  const direction = options.text("direction") ?? ""
  const playback = {
    duration,
    plays: options.number("iterations", 0, Infinity),
    alternate: direction.startsWith("alternate"),
    line,
  }
  const easing = readEasing(options)

  const tracks = [...readKeyframes(keyframes, line, draft.note)].map(([property, offsets]) => {
    const timed = easeWhole(offsets, easing).map((keyframe) => ({
      ...keyframe,
      time: keyframe.time * duration,
    }))
    return { property, keyframes: direction.endsWith("reverse") ? reverseKeyframes(timed, duration) : timed }
  })
  if (!tracks.length) return []
  const pseudo = options.text("pseudoElement")
  return placeTargets(element, draft, { stagger: staggered?.stagger, pseudo, line }).flatMap((target) =>
    tracks.map((track) => ({
      ...playback,
      ...track,
      layer: target.layer,
      stagger: target.stagger,
      start: delay + target.delay,
    })),
  )
}
