import { stillTween, type Tween } from "../../tweens.ts"
import { readOptions } from "../options.ts"
import type { Place } from "../place.ts"
import { isAwaited, lineOfCall, type Call, type Reader, type ReaderContext } from "../reader.ts"
import { admitsStep, createRegistry, nameOfTimeline, readControl, type Registry } from "../timelines.ts"
import { createFields, isFields } from "../values/known.ts"
import { countWays, sideOf, waysOf } from "../ways.ts"
import { NEVER, timeOf } from "./position.ts"
import { readScrollTrigger } from "./scroll-trigger.ts"
import {
  addTimeline,
  addTween,
  configure,
  createTimeline,
  playedTweens,
  settingsOf,
  type Timeline,
  type TweenCall,
} from "./timeline.ts"
import { gsapTweens, type GsapState } from "./tweens.ts"

interface GsapReading extends GsapState {
  registry: Registry<Timeline>
  /** In the order of the text, each with whether the code waits for it. */
  timelines: Map<Timeline, boolean>
}

const TWEENS = /^(to|from|fromTo|set)$/
const TIMELINE_OPTIONS = /^(defaults|delay|repeat|repeatDelay|yoyo|paused|scrollTrigger|id)$/

const LIBRARY =
  /^(gsap|ScrollTrigger|ScrollSmoother|Draggable|Flip|Observer|MotionPathPlugin|MorphSVGPlugin|Custom(Ease|Bounce|Wiggle)|SplitText)\b/

/** Calls that set up, clean up or look something up, and move nothing themselves. */
const HARMLESS =
  /^(gsap\.(registerPlugin|config|context|utils|killTweensOf|getProperty|isTweening|delayedCall|matchMedia$|ticker\.(lagSmoothing|remove))|SplitText|ScrollTrigger\.(refresh|update|getAll|getById|killAll|config))|\.(revert|kill|forEach)$/

/** The call's path in the words of GSAP 3. */
function modernPath({ path }: Call): string {
  return path
    .replace(/^window\./, "")
    .replace(/^Tween(Max|Lite)\./, "gsap.")
    .replace(/^Timeline(Max|Lite)$/, "gsap.timeline")
}

function startTween(call: TweenCall, place: Place, state: GsapReading): Timeline {
  const [vars] = settingsOf(call)
  const tween = createTimeline(
    readOptions(isFields(vars) ? vars : undefined, call.line, state.draft.note),
    place,
    true,
  )
  state.timelines.set(tween, isAwaited(place))
  addTween(tween, call, state)
  return tween
}

/** Starts a tween for each way that its values can go, and returns the first. Of two, each begins where the other ends. */
function startWays(call: Call, method: string, outer: Place, state: GsapReading): Timeline {
  const line = lineOfCall(call)
  const ways = waysOf(call.args, outer, line)
  const [first] = ways.map(([args, place], side) => {
    const [vars, other] = [args[1], ways[1 - side]?.[0][1]]
    if (method !== "to" || ways.length !== 2 || !isFields(vars) || !isFields(other))
      return startTween({ method, args, line }, place, state)
    const startAt = createFields(
      Object.fromEntries(Object.entries(other).filter(([name, value]) => value !== vars[name])),
    )
    return startTween({ method, args: [args[0], createFields({ startAt }, vars)], line }, place, state)
  })
  return first
}

function readStep(
  timeline: Timeline,
  { name, args }: Call,
  place: Place,
  line: number | undefined,
  state: GsapReading,
): void {
  if (!admitsStep(timeline, place, line, state.draft)) return
  if (countWays(args) > 1)
    state.draft.note(line, "This step depends on a condition in the code, and takes its first way")
  const call = { method: name, args: args.map((value) => sideOf(value, 0)), line }
  const [vars] = settingsOf(call)
  // A tween with a ScrollTrigger of its own follows that, and not its timeline.
  if (isFields(vars) && vars.scrollTrigger) startTween(call, place, state)
  else addTween(timeline, call, state)
}

function readMethod(timeline: Timeline, call: Call, place: Place, state: GsapReading): void {
  const { name } = call
  const line = lineOfCall(call)
  const [first, second, position] = call.args
  const child = state.registry.get(first)
  // Setting nothing at a time is the usual way to say how long a timeline is.
  const isLength =
    name === "set" && isFields(first) && typeof position === "number" && position >= 0 && position < NEVER
  if (isLength) {
    timeline.end = position
  } else if (TWEENS.test(name)) {
    readStep(timeline, call, place, line, state)
  } else if (/^add(Label)?$/.test(name) && typeof first === "string") {
    timeline.labels.set(
      first,
      timeOf(second, timeline, 0, (message) => state.draft.note(line, message)),
    )
  } else if (name === "add" && child && child !== timeline) {
    if (admitsStep(timeline, place, line, state.draft))
      addTimeline(timeline, child, { position: second, line }, state)
  } else if (/^(repeat|repeatDelay|yoyo|delay)$/.test(name) && !timeline.isTween) {
    if (first !== undefined) configure(timeline, createFields({ [name]: first }), line, state)
  } else if (
    name === "timeScale" &&
    typeof first === "number" &&
    first > 0.001 &&
    place.group === timeline.place.group
  ) {
    timeline.speed = first
  } else {
    readControl(timeline, call, place, state.draft)
  }
}

/** Remembers the values that `gsap.set` gives, from which later tweens start. */
function readSet({ args }: Call, line: number | undefined, state: GsapState): void {
  const firstWay = args.map((value) => sideOf(value, 0))
  for (const { layer, property, keyframes } of gsapTweens("set", firstWay, undefined, line, state).tweens) {
    const { value } = keyframes[keyframes.length - 1]
    state.latest.delete(JSON.stringify([layer, property]))
    if (value !== null) state.given.set(layer, (state.given.get(layer) ?? new Map()).set(property, value))
  }
}

function readCall(call: Call, path: string, place: Place, state: GsapReading): void {
  const { draft, registry } = state
  const line = lineOfCall(call)
  const [first, second] = call.args
  const method = path.replace(/^gsap\./, "")
  const driven = path === "ScrollTrigger.create" && isFields(first) && registry.get(first.animation)
  if (path === "CustomEase.create" && typeof first === "string" && typeof second === "string") {
    state.customEases.set(first, second)
  } else if (driven) {
    configure(
      driven,
      createFields({ scrollTrigger: createFields(first, { animation: undefined }) }),
      line,
      state,
    )
  } else if (method === "timeline") {
    const timeline = createTimeline(readOptions(sideOf(first, 0), line, draft.note), place, false)
    timeline.options.allowOnly(TIMELINE_OPTIONS)
    state.timelines.set(timeline, false)
    registry.set(call, timeline)
  } else if (method === "defaults" && isFields(first)) {
    state.defaults = first
  } else if (method === "set") {
    readSet(call, line, state)
  } else if (TWEENS.test(method)) {
    registry.set(call, startWays(call, method, place, state))
  } else if (path === "gsap.matchMedia.add") {
    draft.note(line, "A clip has no media query, so what this starts plays at every size")
  } else if (!HARMLESS.test(path)) {
    draft.note(line, `${path}() is left out`)
  }
}

/** What `gsap.set` gave a layer, such as its transform origin, holds while it moves. */
function withGivenValues(tweens: Tween[], { given }: GsapState): Tween[] {
  const stills = [...new Set(tweens.map(({ layer }) => layer))].flatMap((layer) =>
    [...(given.get(layer) ?? [])]
      .filter(([property]) => !tweens.some((tween) => tween.layer === layer && tween.property === property))
      .map(([property, value]) => stillTween({ layer }, property, value)),
  )
  return [...tweens, ...stills]
}

export function createGsapReader({ draft, clips }: ReaderContext): Reader {
  const registry = createRegistry<Timeline>()
  const values = { customEases: new Map(), given: new Map(), latest: new Map(), offsets: new Map() }
  const state: GsapReading = { ...values, draft, registry, timelines: new Map() }
  return {
    assign: registry.assign,
    complete: (tweens) => withGivenValues(tweens, state),

    read(call, place) {
      const owner = registry.ownerOf(call)
      const path = modernPath(call)
      if (owner) readMethod(owner, call, place, state)
      else if (LIBRARY.test(path)) readCall(call, path, place, state)
      else return false
      return true
    },

    finish() {
      for (const [timeline, isAwaited] of state.timelines) {
        if (timeline.isNested) continue
        const { place, options, isTween } = timeline
        const trigger = readScrollTrigger(options, draft, !!place.group.heading) ?? timeline.trigger
        const apart = isTween && !trigger ? undefined : { name: isTween ? undefined : nameOfTimeline(place) }
        clips.add({ tweens: playedTweens(timeline, state), place, apart, trigger, isAwaited })
      }
    },
  }
}
