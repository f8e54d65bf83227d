import type { Node } from "@babel/types"
import type { Trigger } from "keyspring"
import type { Draft } from "../draft.ts"
import { delayed, endOf, repeatTogether, stillTween, type Tween } from "../tweens.ts"
import { NEVER, timeOf, type Positions } from "./gsap-position.ts"
import { gsapTweens, readRepeats, type GsapState } from "./gsap-tweens.ts"
import { createFields, isFields, lineOf, Opaque, type Fields, type Known } from "./known.ts"
import { readOptions, type Options } from "./options.ts"
import { describeGroup, placeTargets } from "./targets.ts"
import type { Place } from "./walk.ts"

/** A timeline, or a tween that stands alone. */
interface Timeline extends Positions {
  place: Place
  options: Options
  isTween: boolean
  tweens: Tween[]
}

const TWEENS = /^(to|from|fromTo|set)$/

/** A tween's arguments, with the duration among its settings. It used to come second, as in `to(".a", 2, { x: 9 })`. */
function tweenArguments({ name, args = [] }: Opaque): Known[] {
  const [target, duration, ...rest] = args
  const at = name === "fromTo" ? 1 : 0
  const vars = rest[at]
  return isFields(vars) && !isFields(duration)
    ? [target, ...rest.with(at, createFields(vars, { duration }))]
    : args
}

/** A variable or a member of one, as it is written. */
function spellingOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name
  if (node.type === "ThisExpression") return "this"
  if (node.type === "TSNonNullExpression") return spellingOf(node.expression)
  const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression"
  const object = isMember && !node.computed && spellingOf(node.object)
  return object ? `${object}.${spellingOf(node.property)}` : undefined
}

function scrollTrigger(given: Known, draft: Draft): Trigger | undefined {
  if (!given) return
  const {
    trigger: element,
    scrub,
    once,
    toggleActions,
  } = isFields(given) ? given : { trigger: given, scrub: false, once: true, toggleActions: "" }
  const layer = element ? placeTargets(element, draft)[0]?.layer : undefined
  if (scrub) return element ? { type: "scroll", layer } : { type: "scroll", source: "page" }
  return {
    type: "inView",
    layer,
    ...((once || !/reverse|reset/.test(`${toggleActions as string}`)) && { once: true }),
  }
}

export interface GsapReader {
  /** Reads `call` if it is one of GSAP's, and says whether it was. */
  read(call: Opaque, place: Place): boolean
  /** Remembers where a timeline is put, as in `tl.current = gsap.timeline()`. */
  assign(target: Node, value: Known): void
  /** Remembers the timeline that a function returns, for a main timeline to add. */
  noteResult(maker: Node, value: Known): void
  finish(): void
}

export function createGsapReader(draft: Draft): GsapReader {
  const state: GsapState = {
    draft,
    customEases: new Map(),
    given: new Map(),
    latest: new Map(),
    offsets: new Map(),
  }
  const timelines = new Map<Opaque, Timeline>()
  /** By the call that gave them, or the function that returns them. */
  const sources = new Map<Node, Timeline>()
  const timelineOf = (value: Known): Timeline | undefined =>
    value instanceof Opaque ? (timelines.get(value) ?? sources.get(value.node)) : undefined
  const nested = new Set<Timeline>()
  const assigned = new Map<string | undefined, Timeline>()

  const create = (call: Opaque, place: Place, vars: Known, isTween: boolean): Timeline => {
    const options = readOptions(isFields(vars) ? vars : undefined, lineOf(call.node), draft.note)
    const timeline = {
      place,
      options,
      isTween,
      tweens: [],
      labels: new Map(),
      end: 0,
      recent: { start: 0, end: 0 },
    }
    timelines.set(call, timeline)
    sources.set(call.node, timeline)
    return timeline
  }
  const insert = (
    timeline: Timeline,
    tweens: Tween[],
    length: number,
    position: Known,
    delay: number,
    line?: number,
  ): void => {
    const time = timeOf(position, timeline, length, (message) => draft.note(line, message))
    if (time >= NEVER)
      return draft.note(line, "This follows an endless tween, so it never plays and is left out")
    timeline.tweens.push(...delayed(tweens, time))
    timeline.recent = { start: time + delay, end: time + delay + Math.min(length, NEVER) }
    timeline.end = Math.max(timeline.end, timeline.recent.end)
  }
  /** A timeline's tweens with its own delay and repeats applied. */
  const played = ({ options, isTween, tweens, end }: Timeline): Tween[] => {
    if (isTween) return tweens
    return delayed(
      repeatTogether(tweens, end, readRepeats(options), draft.note),
      options.number("delay") ?? 0,
    )
  }
  const addTween = (timeline: Timeline, call: Opaque, line?: number): void => {
    const [{ name }, args] = [call, tweenArguments(call)]
    const { defaults } = timeline.options.fields
    const [vars, position] = args.slice(name === "fromTo" ? 2 : 1)
    const { tweens, length } = gsapTweens(name, args, isFields(defaults) ? defaults : undefined, line, state)
    insert(
      timeline,
      tweens,
      length,
      position,
      isFields(vars) && typeof vars.delay === "number" ? vars.delay : 0,
      line,
    )
  }

  const configure = (timeline: Timeline, settings: Fields, line?: number): void => {
    timeline.options = readOptions(createFields(timeline.options.fields, settings), line, draft.note)
  }

  const readMethod = (timeline: Timeline, call: Opaque, line?: number): void => {
    const [first, second, position] = call.args ?? []
    const child = timelineOf(first)
    // Setting nothing at a time is the usual way to say how long a timeline is.
    if (
      call.name === "set" &&
      isFields(first) &&
      typeof position === "number" &&
      position >= 0 &&
      position < NEVER
    )
      timeline.end = position
    else if (TWEENS.test(call.name)) addTween(timeline, call, line)
    else if (/^add(Label)?$/.test(call.name) && typeof first === "string") {
      timeline.labels.set(
        first,
        timeOf(second, timeline, 0, (message) => draft.note(line, message)),
      )
    } else if (call.name === "add" && child && child !== timeline) {
      nested.add(child)
      const tweens = played(child)
      insert(timeline, tweens, Math.max(child.end, endOf(tweens)), second, 0, line)
    } else if (/^(repeat|repeatDelay|yoyo|delay)$/.test(call.name) && !timeline.isTween) {
      if (first !== undefined) configure(timeline, createFields({ [call.name]: first }), line)
    } else if (
      !/^(play|pause|restart|reverse|resume|kill|revert|then|time|totalTime|progress|seek)$/.test(call.name)
    ) {
      draft.note(line, `The timeline's ${call.name}() is left out`)
    }
  }

  return {
    assign(target, value) {
      const timeline = timelineOf(value)
      if (timeline && spellingOf(target)) assigned.set(spellingOf(target), timeline)
    },

    noteResult(maker, value) {
      const timeline = timelineOf(value)
      if (timeline) sources.set(maker, timeline)
    },

    read(call, place) {
      const { args = [], origin: callee } = call
      const path = call.path
        .replace(/^Tween(Max|Lite)\./, "gsap.")
        .replace(/^Timeline(Max|Lite)$/, "gsap.timeline")
      const name = path.slice(path.lastIndexOf(".") + 1)
      const line = callee && "property" in callee.node ? lineOf(callee.node.property) : lineOf(call.node)
      const receiver = callee && "object" in callee.node ? spellingOf(callee.node.object) : undefined
      const owner = (callee?.origin && timelines.get(callee.origin)) ?? assigned.get(receiver)
      if (owner) {
        // Each method returns its timeline.
        timelines.set(call, owner)
        sources.set(call.node, owner)
        readMethod(owner, call, line)
      } else if (path === "CustomEase.create") {
        if (typeof args[0] === "string" && typeof args[1] === "string")
          state.customEases.set(args[0], args[1])
      } else if (path === "ScrollTrigger.create" && isFields(args[0])) {
        const scrollTrigger = createFields(args[0], { animation: undefined })
        const driven = timelineOf(args[0].animation)
        if (driven) configure(driven, createFields({ scrollTrigger }), line)
        else draft.note(line, "This ScrollTrigger has no animation of its own, and is left out")
      } else if (!/^(window\.)?gsap\.\w+$/.test(path)) return false
      else if (name === "timeline")
        create(call, place, args[0], false).options.allowOnly(
          /^(defaults|delay|repeat|repeatDelay|yoyo|paused|scrollTrigger|id)$/,
        )
      else if (name === "defaults" && isFields(args[0])) state.defaults = args[0]
      else if (name === "set") {
        for (const { layer, property, keyframes } of gsapTweens(name, args, undefined, line, state).tweens) {
          const { value } = keyframes[keyframes.length - 1]
          state.latest.delete(JSON.stringify([layer, property]))
          if (value !== null)
            state.given.set(layer, (state.given.get(layer) ?? new Map()).set(property, value))
        }
      } else if (TWEENS.test(name))
        addTween(create(call, place, tweenArguments(call)[name === "fromTo" ? 2 : 1], true), call, line)
      return true
    },

    finish() {
      const clips = new Map<unknown, { name: string; trigger?: Trigger; tweens: Tween[] }>()
      for (const timeline of new Set(timelines.values())) {
        if (nested.has(timeline) || !timeline.tweens.length) continue
        const { place, options, isTween } = timeline
        const described = describeGroup(place.group, draft)
        const scrolled = scrollTrigger(options.fields.scrollTrigger, draft)
        if (scrolled && !place.group.heading && isFields(options.fields.scrollTrigger)) {
          readOptions(options.fields.scrollTrigger, options.lineOf("scrollTrigger"), draft.note).allowOnly(
            /^(trigger|scrub|once|toggleActions|markers)$/,
          )
        }
        const waits = options.fields.paused === true ? ({ type: "manual" } as const) : undefined
        const key = isTween && !scrolled && !waits ? place.group : timeline
        const name =
          place.group.heading || isTween || /^(tl|timeline|)$/.test(place.variable ?? "")
            ? described.name
            : place.variable!
        if (!clips.has(key))
          clips.set(key, {
            name,
            trigger: scrolled
              ? { ...place.group.heading?.trigger, ...scrolled }
              : (described.trigger ?? waits),
            tweens: [],
          })
        clips.get(key)?.tweens.push(...played(timeline))
      }
      for (const { name, trigger, tweens } of clips.values()) {
        // What `gsap.set` gave a layer, such as its transform origin, holds while it moves.
        const still = [...new Set(tweens.map(({ layer }) => layer))].flatMap((layer) =>
          [...(state.given.get(layer) ?? [])]
            .filter(
              ([property]) => !tweens.some((tween) => tween.layer === layer && tween.property === property),
            )
            .map(([property, value]) => stillTween({ layer }, property, value)),
        )
        draft.addClip(name, [...tweens, ...still], trigger)
      }
    },
  }
}
