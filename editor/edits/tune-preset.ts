// The few controls of a preset's large preview, as changes to its document.
import type { Clip, Ease, Keyframe, KeyspringDocument, Spring, StateGroup, Track, Value } from "keyspring"
import { isTransformChannel, restOf, round } from "keyspring/studio"
import { feelOf, springFromEase, springToEase, withFeel } from "@/formats/springs/spring.ts"
import { roundTime } from "../time/time.ts"
import { withFields } from "./fields.ts"
import { stretchEase } from "./retime.ts"

/** Each is a quarter turn clockwise from the one before. */
export const DIRECTIONS = ["right", "down", "left", "up"] as const

export type Direction = (typeof DIRECTIONS)[number]

/** A setting is missing where it would mean nothing for the preset. */
export interface Tuning {
  /** A factor on how far the layer moves, turns and scales. */
  distance?: number
  /** The way that the layer travels. */
  direction?: Direction
  speed?: number
  /** The bounce of its springs, or `null` for a preset that has none but could. */
  bounce?: number | null
}

const isSpring = (ease: Ease | undefined): ease is Spring => typeof ease === "object"

const numbersOf = ({ keyframes }: Track): number[] =>
  keyframes.flatMap(({ value }) => (typeof value === "number" ? value : []))

/** Whether a track takes its layer away from where it rests. A half turn or more is a spin, which must stay whole. */
function goesFar(track: Track): boolean {
  const isSpin = track.property.startsWith("rotate") && numbersOf(track).some((turn) => Math.abs(turn) >= 180)
  return isTransformChannel(track.property) && new Set(numbersOf(track)).size > 1 && !isSpin
}

function directionOf(tracks: Track[]): Direction | undefined {
  const [across, down] = ["x", "y"].map((axis) => {
    const track = tracks.find(({ property }) => property === axis)
    const numbers = track ? numbersOf(track) : []
    return (numbers.at(-1) ?? 0) - (numbers[0] ?? 0)
  })
  if (Math.abs(across) > Math.abs(down)) return across > 0 ? "right" : "left"
  if (down) return down > 0 ? "down" : "up"
}

function bounceOf(tracks: Track[]): number | undefined {
  const spring = tracks.flatMap(({ keyframes }) => keyframes.map(({ ease }) => ease)).find(isSpring)
  return spring && round(feelOf(springFromEase(spring, 1)).bounce, 2)
}

/** The settings that a preset has as it comes. */
export function tuningOf({ clips }: KeyspringDocument): Tuning {
  const tracks = clips.flatMap((clip) => clip.tracks)
  // The parts of a component must go on meeting each other, so only a lone layer is sent elsewhere.
  const moves =
    clips.length === 1 && new Set(tracks.map(({ layer }) => layer)).size === 1 && tracks.some(goesFar)
  const followsScroll = clips.every(({ trigger }) => trigger?.type === "scroll")
  const canSpring = moves && !followsScroll && !clips[0].repeat
  return {
    distance: moves ? 1 : undefined,
    direction: moves ? directionOf(tracks) : undefined,
    speed: followsScroll ? undefined : 1,
    bounce: bounceOf(tracks) ?? (canSpring ? null : undefined),
  }
}

function withValues(track: Track, change: (value: Value) => Value): Track {
  const keyframes = track.keyframes.map((key) =>
    key.value === null ? key : { ...key, value: change(key.value) },
  )
  return { ...track, keyframes }
}

function withDistance(track: Track, factor: number): Track {
  if (!goesFar(track)) return track
  const rest = Number(restOf(track.property))
  const least = track.property.startsWith("scale") ? 0 : -Infinity
  return withValues(track, (value) =>
    typeof value === "number" ? Math.max(round(rest + (value - rest) * factor, 3), least) : value,
  )
}

/** The track for a motion that is a quarter turn further clockwise. A wipe turns with it. */
function turned(track: Track): Track {
  const { property } = track
  if (property === "x") return { ...track, property: "y" }
  if (property === "y")
    return withValues({ ...track, property: "x" }, (value) =>
      typeof value === "number" ? 0 - value : `calc(-1 * ${value})`,
    )
  if (property !== "clipPath") return track
  return withValues(track, (value) => `${value}`.replace(/^inset\((\S+ \S+ \S+) ([^\s)]+)/, "inset($2 $1"))
}

/** Gives every spring `bounce` at the pace that it has. */
function withBounce(track: Track, bounce: number): Track {
  const bounced = (ease: Spring): Spring =>
    "bounce" in ease ? { ...ease, bounce } : springToEase(withFeel(springFromEase(ease, 1), { bounce }))
  const keyframes = track.keyframes.map((key) =>
    isSpring(key.ease) ? { ...key, ease: bounced(key.ease) } : key,
  )
  return { ...track, keyframes }
}

/** Makes the last stretch of a movement a spring. */
function withSpring(track: Track, bounce: number): Track {
  if (!goesFar(track)) return track
  const key: Keyframe = { ...track.keyframes.at(-2)!, ease: { type: "spring", bounce } }
  return { ...track, keyframes: track.keyframes.with(-2, key) }
}

function atSpeed(clip: Clip, speed: number): Clip {
  const sooner = <Item extends { time: number }>(item: Item): Item => ({
    ...item,
    time: roundTime(item.time / speed),
  })
  const tracks = clip.tracks.map((track) =>
    withFields(track, {
      keyframes: track.keyframes.map((key) =>
        withFields(sooner(key), { ease: stretchEase(key.ease, 1 / speed) }),
      ),
      stagger: track.stagger && { ...track.stagger, each: round(track.stagger.each / speed, 4) },
    }),
  )
  const duration = clip.duration && roundTime(clip.duration / speed)
  return withFields(clip, { tracks, duration, markers: clip.markers?.map(sooner) })
}

function waitingAtSpeed(group: StateGroup, speed: number): StateGroup {
  const transitions = group.transitions?.map((transition) =>
    withFields(transition, { after: transition.after && roundTime(transition.after / speed) }),
  )
  return withFields(group, { transitions })
}

/** `preset` with the settings of `tuning`. What they leave as it came is not touched. */
export function tunePreset(preset: KeyspringDocument, tuning: Tuning): KeyspringDocument {
  const own = tuningOf(preset)
  const { distance = 1, direction, speed = 1, bounce } = tuning
  const turns =
    direction && own.direction
      ? (DIRECTIONS.indexOf(direction) - DIRECTIONS.indexOf(own.direction) + 4) % 4
      : 0

  function tuneTrack(given: Track): Track {
    let track = distance === 1 ? given : withDistance(given, distance)
    for (let turn = 0; turn < turns; turn++) track = turned(track)
    if (typeof bounce !== "number" || bounce === own.bounce) return track
    return own.bounce === null ? withSpring(track, bounce) : withBounce(track, bounce)
  }
  const clips = preset.clips.map((clip) => ({ ...clip, tracks: clip.tracks.map(tuneTrack) }))
  if (speed === 1) return { ...preset, clips }
  return withFields(preset, {
    clips: clips.map((clip) => atSpeed(clip, speed)),
    states: preset.states?.map((group) => waitingAtSpeed(group, speed)),
  })
}
