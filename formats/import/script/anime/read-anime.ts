import { reverseKeyframes, shiftKeyframes } from "../../../keyframes.ts"
import { delayed, repeatTogether, stillTween, type Tween } from "../../tweens.ts"
import { timeOf, type Positions } from "../gsap/position.ts"
import { readOptions, type Options } from "../options.ts"
import type { Place } from "../place.ts"
import { isAwaited, lineOfCall, type Call, type Reader, type ReaderContext } from "../reader.ts"
import type { ScriptDraft } from "../targets.ts"
import { admitsStep, createRegistry, nameOfTimeline, readControl, type Playable } from "../timelines.ts"
import { argumentsOf, createFields, isFields, type Known } from "../values/known.ts"
import { sideOf, waysOf } from "../ways.ts"
import type { Version } from "./ease.ts"
import { SETTINGS } from "./steps.ts"
import { animeTweens } from "./tweens.ts"

/** A timeline, or an animation that stands alone. Its positions are in seconds. */
interface Timeline extends Playable, Positions {
  version: Version
  options: Options
  isAlone: boolean
  isAwaited: boolean
}

const PACKAGE = /\banime(js)?\b/i

/** Functions that are read where their result is used, or that move nothing. */
const READ_ELSEWHERE =
  /^(stagger|spring|createSpring|cubicBezier|steps|(in|out)\w*|createDrawable|createScope|add|revert|remove|random|onScroll|\$|split|splitText)$/

function isAnime({ path, module, args }: Call): boolean {
  if (module && !module.startsWith(".")) return PACKAGE.test(module)
  if (PACKAGE.test(module ?? "")) return true
  // Without an import that tells, an `animate` is anime.js's if its timing stands among its values.
  const [, values, timing] = args
  const hasTiming = isFields(values) && !timing && ["duration", "ease", "loop"].some((name) => name in values)
  return /^(window\.)?anime\b|^createTimeline$/.test(path) || (path === "animate" && hasTiming)
}

function createTimeline(options: Options, version: Version, place: Place, isAlone: boolean): Timeline {
  const positions = { labels: new Map(), end: 0, recent: { start: 0, end: 0 } }
  return {
    ...positions,
    options,
    version,
    place,
    isAlone,
    isAwaited: isAwaited(place),
    tweens: [],
    trigger: triggerOf(options),
  }
}

function triggerOf(options: Options): Playable["trigger"] {
  const [settings = createFields()] = argumentsOf(options.fields.autoplay, "onScroll") ?? [null]
  if (settings === null) return options.flag("autoplay") === false ? { type: "manual" } : undefined
  const scroll = options.within("autoplay", settings)
  scroll.allowOnly(/^(sync|debug)$/)
  return scroll.fields.sync === true ? { type: "scroll" } : { type: "inView" }
}

/** A position in GSAP's words, where `<` is the start of the step before and `>` is its end, and in seconds. */
function translatePosition(position: Known): Known {
  if (typeof position === "number") return position / 1000
  if (typeof position !== "string") return position
  return position
    .replace(/^<<?/, (mark) => (mark === "<" ? ">" : "<"))
    .replace(/(?<=^|=)[\d.]+$/, (milliseconds) => `${+milliseconds / 1000}`)
}

function addAnimation(
  timeline: Timeline,
  [targets, values, position]: Known[],
  line: number | undefined,
  draft: ScriptDraft,
): void {
  const { version, options: outer } = timeline
  const timing = Object.entries(outer.fields).filter(([name]) =>
    /^(duration|delay|endDelay|easing)$/.test(name),
  )
  const inherited = version === 3 ? createFields(Object.fromEntries(timing)) : outer.fields.defaults
  const own = readOptions(values, line, draft.note)
  const options = readOptions(
    createFields(isFields(inherited) ? inherited : undefined, own.fields),
    line,
    draft.note,
  )
  if (!timeline.isAlone) own.allowOnly(/^(?!loop$|alternate$|reversed$)/)
  const { tweens, length } = animeTweens(
    { version, targets, options, line, repeats: Boolean(outer.fields.loop || outer.fields.direction) },
    draft,
  )
  const start = timeOf(translatePosition(position), timeline, length, (message) => draft.note(line, message))
  timeline.tweens.push(...delayed(tweens, start))
  timeline.recent = { start, end: start + length }
  timeline.end = Math.max(timeline.end, start + length)
}

/** A call's targets, values and position. Version 3 has the targets among the values. */
function partsOf(args: Known[], version: Version, shared?: Known): Known[] {
  const [values, position] = args
  return version === 4 ? args : [(isFields(values) ? values.targets : undefined) ?? shared, values, position]
}

function readMethod(timeline: Timeline, call: Call, place: Place, draft: ScriptDraft): void {
  const { name } = call
  const args = call.args.map((value) => sideOf(value, 0))
  const [first, second] = args
  const line = lineOfCall(call)
  if (name === "label" && typeof first === "string") {
    timeline.labels.set(
      first,
      timeOf(translatePosition(second), timeline, 0, (message) => draft.note(line, message)),
    )
  } else if (name === "set" && isFields(second)) {
    addAnimation(timeline, args.with(1, createFields(second, { duration: 0, ease: "linear" })), line, draft)
  } else if (name !== "add") {
    readControl(timeline, call, place, draft)
  } else if (admitsStep(timeline, place, line, draft)) {
    // Version 4 waits with a timer, which has no targets.
    const isTimer = timeline.version === 4 && isFields(first) && !isFields(second)
    addAnimation(
      timeline,
      isTimer ? [[], first, second] : partsOf(args, timeline.version, timeline.options.fields.targets),
      line,
      draft,
    )
  }
}

function reversed(tweens: Tween[], length: number): Tween[] {
  return tweens.map((tween) => ({
    ...tween,
    keyframes: reverseKeyframes(shiftKeyframes(tween.keyframes, tween.start), length),
    start: 0,
    duration: length,
  }))
}

/** A timeline's tweens with its direction and its loops applied. */
function playedTweens({ options, version, tweens, end, isAlone }: Timeline, { note }: ScriptDraft): Tween[] {
  const direction = options.choice("direction", ["normal", "reverse", "alternate"])
  const alternates = direction === "alternate" || options.flag("alternate")
  const { loop } = options.fields
  const count = loop === true ? Infinity : loop === false ? 0 : (options.number("loop", 0, Infinity) ?? 0)
  // Version 3 counts all plays, and goes back once even without a loop. Version 4 counts the further ones.
  const repeat = version === 4 ? count : Math.max(count - 1, alternates ? 1 : 0)
  // Version 3 repeats the delay with the rest, and version 4 waits only once.
  const first = version === 4 && isAlone ? Math.min(...tweens.map(({ start }) => start)) : 0
  const wait = version === 4 && !isAlone ? (options.number("delay", 0, 1e7) ?? 0) / 1000 : first
  const forwards = delayed(tweens, -first)
  const once =
    direction === "reverse" || options.flag("reversed") ? reversed(forwards, end - first) : forwards
  const pause = (options.number("loopDelay", 0, 1e7) ?? 0) / 1000
  return delayed(
    repeatTogether(once, end - first, { repeat, pause, back: alternates ? "reverse" : undefined }, note),
    wait,
  )
}

export function createAnimeReader({ draft, clips }: ReaderContext): Reader {
  const registry = createRegistry<Timeline>()
  const timelines: Timeline[] = []
  /** What `set` gave the layers. */
  const given: Tween[] = []

  function start(call: Call, values: Known, version: Version, place: Place, isAlone: boolean): Timeline {
    const timeline = createTimeline(
      readOptions(values, lineOfCall(call), draft.note),
      version,
      place,
      isAlone,
    )
    if (!isAlone) timeline.options.allowOnly(SETTINGS)
    timelines.push(timeline)
    registry.set(call, timeline)
    return timeline
  }

  function readCall(call: Call, place: Place): void {
    const { name, args } = call
    const line = lineOfCall(call)
    if (/^(timeline|createTimeline)$/.test(name)) {
      start(call, sideOf(args[0], 0), name === "timeline" ? 3 : 4, place, false)
    } else if (name === "set") {
      const options = readOptions(args[1], line, draft.note)
      given.push(
        ...animeTweens({ version: 4, targets: args[0], options, line, repeats: false }, draft).tweens,
      )
    } else if (/^(anime|animate)$/i.test(name)) {
      const version = name === "animate" ? 4 : 3
      for (const [way, inner] of waysOf(args, place, line)) {
        const parts = partsOf(way, version).slice(0, 2)
        addAnimation(
          start(call, isFields(parts[1]) ? parts[1] : undefined, version, inner, true),
          parts,
          line,
          draft,
        )
      }
    } else if (!READ_ELSEWHERE.test(name)) {
      draft.note(line, `${name}() is left out`)
    }
  }

  /** A layer starts from what `set` gave it, and keeps that where no tween changes it. */
  function complete(tweens: Tween[]): Tween[] {
    return given.reduce((all, { layer, property, keyframes }) => {
      const { value } = keyframes[keyframes.length - 1]
      if (value === null || !all.some((tween) => tween.layer === layer)) return all
      const first = all.find((tween) => tween.layer === layer && tween.property === property)
      if (!first) return [...all, stillTween({ layer }, property, value)]
      return all.with(all.indexOf(first), {
        ...first,
        keyframes: first.keyframes.map((key) => ({ ...key, value: key.value ?? value })),
      })
    }, tweens)
  }

  return {
    complete,
    assign: registry.assign,
    read(call, place) {
      const owner = registry.ownerOf(call)
      if (owner) readMethod(owner, call, place, draft)
      else if (isAnime(call)) readCall(call, place)
      else return false
      return true
    },
    finish() {
      for (const timeline of timelines) {
        const { place, trigger, isAlone, isAwaited } = timeline
        const apart = isAlone && !trigger ? undefined : { name: nameOfTimeline(place) }
        if (timeline.tweens.length)
          clips.add({ tweens: playedTweens(timeline, draft), place, trigger, apart, isAwaited })
      }
    },
  }
}
