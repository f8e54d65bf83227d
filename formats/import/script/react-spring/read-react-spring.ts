import type { Node } from "@babel/types"
import type { Tween } from "../../tweens.ts"
import type { ViewElement } from "../component/view.ts"
import { readOptions, type Options } from "../options.ts"
import type { Place } from "../place.ts"
import { lineOfCall, type Call, type Reader, type ReaderContext } from "../reader.ts"
import {
  Closure,
  createFields,
  EACH_ITEM,
  isFields,
  lineOf,
  Opaque,
  type Fields,
  type Known,
} from "../values/known.ts"
import { resultOf } from "../values/statements.ts"
import { placeOnWay, sideOf, countWays } from "../ways.ts"
import { springTweens, targetsOf } from "./tweens.ts"

const HOOKS = /^use(Spring|Springs|Trail|Transition)$/

/** Stands in for the way that each item of a trail follows the one before. */
const TRAIL_SECONDS = 0.06

/** Where a hook stands, and the calls of its `api.start`. */
interface HookUse {
  place: Place
  starts: [options: Known, place: Place][]
}

/** An element's style, or one property of it, that a hook drives. */
interface Driven {
  hook: Call
  /** The style's property, and the hook's name for its value. Missing if the style takes all the hook's values. */
  names?: [property: string, value: string]
}

function isHook(value: Opaque): boolean {
  const [first] = value.args ?? []
  // Motion has a `useSpring` too, which is given a value and no options.
  const isOurs = value.module
    ? value.module.includes("react-spring")
    : value.name !== "useSpring" || isFields(first) || first instanceof Closure
  return (
    Boolean(value.args) && !value.origin?.args && HOOKS.test(value.name) && isOurs && value.module !== "react"
  )
}

/** The hook that `value` comes from, and whether a function such as `to` stands between them. */
function traceHook(value: Known): { hook: Call; isMapped: boolean } | undefined {
  if (!(value instanceof Opaque)) return
  if (isHook(value)) return { hook: value as Call, isMapped: false }
  const isItem = value.path === EACH_ITEM
  const traced = [value.origin, ...(value.args ?? []).flat()].map(traceHook).find(Boolean)
  return traced && { ...traced, isMapped: traced.isMapped || (Boolean(value.args) && !isItem) }
}

function drivenOf({ props, node }: ViewElement, { draft }: ReaderContext): Driven[] {
  const style = readOptions(
    isFields(props.style) ? props.style : createFields({ "…": props.style }),
    lineOf(node),
    draft.note,
  )
  return Object.entries(style.fields).flatMap(([property, value]): Driven[] => {
    const { hook, isMapped } = traceHook(value) ?? {}
    if (!hook || isMapped) return hook ? (style.skip(property) ?? []) : []
    return [{ hook, names: property === "…" ? undefined : [property, (value as Opaque).name] }]
  })
}

function settingsOf({ name, args }: Call, index: number): Known {
  const given = name === "useSpring" ? args[0] : args[1]
  return given instanceof Closure ? resultOf(given, [index]) : Array.isArray(given) ? given[index] : given
}

/** One thing that a hook may do: go from some values through others. */
interface Move {
  options: Options
  from: Fields
  targets: Fields[]
  place: Place
}

function movesOf(hook: Call, index: number, { place, starts }: HookUse, { draft }: ReaderContext): Move[] {
  const line = lineOfCall(hook)
  const settings = settingsOf(hook, index)
  const length = countWays(settings)
  const ways = Array.from({ length }, (_, side) => readOptions(sideOf(settings, side), line, draft.note))
  const fromOf = (options: Options): Fields | undefined =>
    isFields(options.fields.from) ? options.fields.from : undefined
  const [first] = ways
  if (hook.name === "useTransition") {
    const [enter, leave] = ["enter", "leave"].map((name) =>
      targetsOf(first.within(name, createFields({ to: first.fields[name] ?? [] }))),
    )
    const leaving = { ...place, group: { name: "leave", waits: true } }
    return [
      { options: first, from: createFields(fromOf(first)), targets: enter, place },
      { options: first, from: createFields(...enter), targets: leave, place: leaving },
    ]
  }
  const own = ways.map((options, side): Move => {
    // Without a `from`, a hook starts at its values, and moves only when they change.
    const other = length > 1 ? targetsOf(ways[side ? 0 : 1]).at(-1) : undefined
    const from = (side ? other : (fromOf(options) ?? other)) ?? createFields()
    const targets = other || fromOf(options) ? targetsOf(options) : []
    return { options, from, targets, place: length > 1 ? placeOnWay(place, side, line) : place }
  })
  const resting = createFields(fromOf(first), ...targetsOf(first))
  const started = starts.map(([given, inner]): Move => {
    const fields = readOptions(
      sideOf(given instanceof Closure ? resultOf(given, [index]) : given, 0),
      line,
      draft.note,
    ).fields
    const options = readOptions(createFields({ config: first.fields.config }, fields), line, draft.note)
    return {
      options,
      from: createFields(resting, fromOf(options)),
      targets: targetsOf(options),
      place: inner,
    }
  })
  return [...own, ...started]
}

function readDriven(
  element: ViewElement,
  { hook, names }: Driven,
  use: HookUse,
  context: ReaderContext,
): void {
  const { draft, clips, subjectOf } = context
  const index = Math.max(
    element.parent?.children.filter(({ node }) => node === element.node).indexOf(element) ?? 0,
    0,
  )
  const isTrail = hook.name === "useTrail"
  if (isTrail)
    draft.note(
      lineOfCall(hook),
      `Each item of a trail follows the one before. Here they start ${TRAIL_SECONDS} s apart`,
    )
  for (const { options, from, targets, place } of movesOf(hook, index, use, context)) {
    const tweens = springTweens(options, from, targets)
      .filter(({ property }) => !names || property === names[1])
      .map((tween): Tween => ({
        ...tween,
        layer: draft.layerOf(subjectOf(element)),
        property: names?.[0] ?? tween.property,
        start: tween.start + (isTrail ? index * TRAIL_SECONDS : 0),
      }))
    clips.add({ tweens, place })
  }
}

export function createReactSpringReader(context: ReaderContext): Reader {
  const uses = new Map<Node, HookUse & { hook: Call }>()
  return {
    read(call, place) {
      const use = uses.get(traceHook(call.origin)?.hook.node ?? call.node)
      if (isHook(call)) uses.set(call.node, { hook: call, place, starts: [] })
      else if (use && /^(start|set)$/.test(call.name)) use.starts.push([call.args[0], place])
      else if (call.module?.includes("react-spring")) {
        if (!use && !/^(to|animated|a|useSpringRef)$/.test(call.name))
          context.draft.note(lineOfCall(call), `${call.name}() is left out`)
      } else return false
      return true
    },

    finish() {
      const unused = new Set(uses.values())
      for (const element of context.elements) {
        for (const driven of drivenOf(element, context)) {
          const use = uses.get(driven.hook.node)
          if (use) readDriven(element, driven, use, context)
          unused.delete(use!)
        }
      }
      for (const { hook } of unused)
        context.draft.note(
          lineOfCall(hook),
          `No element takes the values of this ${hook.name}() as they are, so it is left out`,
        )
    },
  }
}
