import type { Clip, Keyframe, Track, Value } from "keyspring"
import { LIMITS } from "../document/limits.ts"
import { groupBy } from "../group-by.ts"
import { reverseKeyframes, shiftKeyframes, sliceKeyframes, withEase } from "../keyframes.ts"
import type { Report } from "./draft.ts"
import { withRepeats, type Repeats } from "./repeats.ts"

/** When and how often something plays, as CSS, Motion and GSAP all describe it. */
export interface Playback {
  /** The delay before the first play. A negative one skips the beginning. */
  start: number
  duration: number
  /** Defaults to 1. May be a fraction, or `Infinity`. */
  plays?: number
  alternate?: boolean
  line?: number
}

/** One property's move in any library. Its keyframes count from its start; a first `null` is the value it finds. */
export interface Tween extends Track, Playback {
  /** It takes the place of the element's own value, so it is not split into channels, which would add to that. */
  isWhole?: boolean
  /** It is an animation that a state starts, so its track opens with a jump from the element's own value. */
  leavesRest?: boolean
}

/** Repeats that a clip cannot express are written out, but no more often than this. */
const MOST_COPIES = 60

const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 1e-5
const cycleOf = ({ duration, alternate }: Tween): number => duration * (alternate ? 2 : 1)

/** The keyframes of `plays` plays one after another, the first at `start`. */
export function unroll(tween: Tween, start: number, plays: number): Keyframe[] {
  const { duration, keyframes: forwards } = tween
  const backwards = tween.alternate && plays > 1 ? reverseKeyframes(forwards, duration) : forwards
  const keyframes: Keyframe[] = []
  for (let play = 0; play < plays; play++) {
    const copy = shiftKeyframes(play % 2 ? backwards : forwards, start + play * duration)
    const last = keyframes.at(-1)
    // The value jumps back as a play begins, however long either end is held.
    if (last)
      keyframes.push(...[last, copy[0]].map(({ value }) => ({ time: start + play * duration, value })))
    keyframes.push(...copy)
  }
  if (start >= 0 && Number.isInteger(plays)) return keyframes
  return sliceKeyframes({ ...tween, keyframes }, Math.max(start, 0), Math.max(start + plays * duration, 0))
}

function neatTime(time: number): number {
  const neat = +time.toFixed(3)
  return Math.abs(neat - time) < 2e-5 ? neat : +time.toFixed(6)
}

/** Rounds the times, and drops keyframes that say nothing new. */
export function tidy(keyframes: Keyframe[]): Keyframe[] {
  const rounded = keyframes.map((keyframe) => ({
    ...keyframe,
    time: Math.min(Math.max(neatTime(keyframe.time), 0), LIMITS.seconds),
  }))
  const kept: Keyframe[] = []
  rounded.forEach((keyframe, index) => {
    const [previous, next] = [kept.at(-1), rounded[index + 1]]
    const repeats = next?.time === keyframe.time && next.value === keyframe.value
    const isUnseen = previous?.time === keyframe.time && next?.time === keyframe.time
    const moves = next && next.time > keyframe.time && next.value !== keyframe.value
    const isHeld = previous?.value === keyframe.value && next?.value === keyframe.value
    if (!repeats && !isUnseen && !isHeld) kept.push(withEase(keyframe, moves ? keyframe.ease : undefined))
  })
  return kept
}

/** Joins the tweens of each property into one track. A later one takes over from where the earlier has got to. */
function joinTracks(tweens: Tween[], keyframesOf: (tween: Tween) => Keyframe[]): Track[] {
  const tracks = new Map<string, Track>()
  const keyOf = ({ layer, property, stagger }: Tween): string => JSON.stringify([layer, property, !stagger])
  for (const tween of tweens) {
    const { layer, property, stagger } = tween
    if (!tracks.has(keyOf(tween)) || stagger?.each)
      tracks.set(keyOf(tween), { layer, property, ...(stagger && { stagger }), keyframes: [] })
  }
  for (const tween of tweens.toSorted((a, b) => a.start - b.start)) {
    const track = tracks.get(keyOf(tween))!
    const [first, ...rest] = keyframesOf(tween)
    const last = track.keyframes.at(-1)
    if (last && last.time > first.time + 1e-6) {
      const overrun = track.keyframes.splice(
        Math.max(
          track.keyframes.findLastIndex(({ time }) => time < first.time),
          0,
        ),
      )
      track.keyframes.push(...sliceKeyframes({ ...track, keyframes: overrun }, 0, first.time))
    }
    const found = track.keyframes.at(-1)?.value
    if (found !== undefined) track.keyframes.push({ time: first.time, value: found })
    for (const keyframe of [{ ...first, value: first.value ?? found ?? null }, ...rest])
      track.keyframes.push(keyframe)
  }
  return [...tracks.values()].map((track) => ({ ...track, keyframes: tidy(track.keyframes) }))
}

function writtenOut(tweens: Tween[], note: Report): Track[] {
  return joinTracks(tweens, (tween) => {
    const { start, plays = 1, line } = tween
    if (plays > MOST_COPIES) note(line, `Only the first ${MOST_COPIES} of ${plays} plays are kept`)
    return unroll(tween, start, Math.min(plays, MOST_COPIES))
  })
}

/** The time after which loops of these lengths are all back at their start, unless that is too long to write out. */
export function commonCycle(cycles: number[]): number | undefined {
  const [shortest, longest] = [Math.min, Math.max].map((pick) => cycles.reduce((a, b) => pick(a, b)))
  const multiples = Array.from({ length: 12 }, (_, index) => longest * (index + 1))
  const common = multiples.find((length) =>
    cycles.every((cycle) => isClose(length / cycle, Math.round(length / cycle))),
  )
  return common && common / shortest <= MOST_COPIES ? common : undefined
}

/** Endless tweens in groups that come round together. Loops that never do cannot share a clip. */
function groupLoops(tweens: Tween[]): Tween[][] {
  const groups: { cycles: number[]; tweens: Tween[] }[] = []
  for (const [cycle, alike] of groupBy(tweens, cycleOf)) {
    const group = groups.find(({ cycles }) => commonCycle([...cycles, cycle]))
    if (group) {
      group.cycles.push(cycle)
      group.tweens = group.tweens.concat(alike)
    } else groups.push({ cycles: [cycle], tweens: alike })
  }
  return groups.map((group) => group.tweens)
}

/** One clip that repeats for ever, long enough for every tween to come round to its start. */
function endlessClip(name: string, tweens: Tween[], note: Report): Clip {
  const duration = neatTime(commonCycle([...new Set(tweens.map(cycleOf))])!)
  const tracks = joinTracks(tweens, (tween) => {
    const cycle = cycleOf(tween)
    if (tween.start > 0) note(tween.line, "A delay before an endless loop became an offset within the loop")
    const start = tween.start - Math.ceil(tween.start / cycle - 1e-9) * cycle
    const plays = Math.min(Math.ceil((duration - start) / tween.duration - 1e-9), MOST_COPIES + 2)
    return sliceKeyframes({ ...tween, keyframes: tidy(unroll(tween, start, plays)) }, 0, duration)
  })
  return { name, duration, repeat: "infinite", tracks }
}

/** Makes one clip of `tweens`, or more if some end and some never do, or if its loops never come round together. */
export function assembleClips(name: string, given: Tween[], note: Report): Clip[] {
  const tweens = given
    .filter(({ keyframes, plays }) => keyframes.length && plays !== 0)
    .map((tween) => (tween.duration > 0 ? tween : { ...tween, plays: 1 }))
  // A value that is only set fits any timing.
  const moving = tweens.filter(({ keyframes }) => keyframes.length > 1)
  if (!tweens.length) return []

  const { duration, plays = 1, alternate } = moving[0] ?? tweens[0]
  const inStep = (tween: Tween): boolean =>
    !tween.start &&
    isClose(tween.duration, duration) &&
    tween.plays === plays &&
    !tween.alternate === !alternate
  if (plays > 1 && moving.every(inStep)) {
    const repeat = plays === Infinity ? "infinite" : plays - 1
    const tracks = joinTracks(tweens, ({ keyframes }) => keyframes)
    return [{ name, duration, repeat, ...(alternate && { alternate }), tracks }]
  }

  const endless = moving.filter((tween) => tween.plays === Infinity)
  const rest = tweens.filter((tween) => !endless.includes(tween))
  const finite = writtenOut(
    rest.map((tween) => (tween.keyframes.length > 1 ? tween : { ...tween, plays: 1 })),
    note,
  )
  if (!endless.length) return [{ name, tracks: finite }]
  const hasIntro = endless.length < moving.length
  const loops = groupLoops(endless).map((group) => endlessClip(hasIntro ? `${name} loop` : name, group, note))
  if (loops.length > 1)
    note(
      endless[0].line,
      `The loops differ too much in length for one clip, so ${loops.length} play side by side`,
    )
  // A value that is only set, such as an origin, goes with the loop that needs it.
  const isFree = (still: Track): boolean =>
    still.keyframes.length === 1 &&
    !endless.some(({ layer, property }) => layer === still.layer && property === still.property)
  const loopOf = (still: Track): Clip | undefined =>
    loops.find(({ tracks }) => tracks.some(({ layer }) => layer === still.layer)) ??
    (hasIntro ? undefined : loops[0])
  const stills = groupBy(finite, (track) => (isFree(track) ? loopOf(track) : undefined))
  const filled = loops.map((loop) => ({ ...loop, tracks: [...loop.tracks, ...(stills.get(loop) ?? [])] }))
  return hasIntro
    ? [{ name, tracks: stills.get(undefined) ?? [] }, ...filled].filter(({ tracks }) => tracks.length)
    : filled
}

/** `track` with a jump from the element's own value before it, if a tween of it asks for that. */
export function withOpening(track: Track, tweens: Tween[]): Track {
  const isAsked = tweens.some(
    ({ layer, property, leavesRest }) => leavesRest && layer === track.layer && property === track.property,
  )
  const [first] = track.keyframes
  return isAsked && first.value !== null
    ? { ...track, keyframes: [{ time: first.time, value: null }, ...track.keyframes] }
    : track
}

/** A value that is only set, on the elements of `target`. */
export function stillTween(
  { layer, stagger, line }: Pick<Tween, "layer" | "stagger" | "line">,
  property: string,
  value: Value,
): Tween {
  return { layer, stagger, line, property, start: 0, duration: 0, keyframes: [{ time: 0, value }] }
}

/** `tweens`, each `seconds` later. */
export function delayed(tweens: Tween[], seconds: number): Tween[] {
  return tweens.map((tween) => ({ ...tween, start: tween.start + seconds }))
}

/** When the last of `tweens` is over. */
export function endOf(tweens: Playback[]): number {
  return tweens.reduce(
    (end, { start, duration, plays = 1 }) => Math.max(end, start + (duration && duration * plays)),
    0,
  )
}

/** Repeats `tweens` as a whole, as a timeline of `length` seconds does. */
export function repeatTogether(tweens: Tween[], length: number, repeats: Repeats, note: Report): Tween[] {
  if (!repeats.repeat || endOf(tweens) === Infinity) return tweens
  const { line } = tweens[0] ?? {}
  return writtenOut(tweens, note).map((track) => ({
    ...track,
    ...withRepeats(track.keyframes, length, repeats),
    start: 0,
    line,
  }))
}
