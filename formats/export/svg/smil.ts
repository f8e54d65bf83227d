// Safari's CSS cannot move a path's shape, and no CSS can move the other attributes, so those tracks are SMIL.
import type { MarkupElement, Value } from "keyspring"
import { barePath, playCount, round } from "keyspring/studio"
import { LINEAR, sliceBezier } from "../../figures/bezier.ts"
import type { FigureTrack } from "../../figures/figure.ts"
import { fitKeys, type Key } from "../../figures/fit.ts"
import { cubicKeysOf, mixableText, playTrack } from "../../figures/tracks.ts"
import { FRAME_RATE } from "../drawing/animate.ts"
import type { TimedClip } from "../drawing/clips.ts"

export function needsSmil({ property, isAttribute }: FigureTrack): boolean {
  return property === "d" || Boolean(isAttribute)
}

function suitsSmil({ ease, time }: Key<Value>, duration: number): boolean {
  const heights = Array.isArray(ease) ? [ease[1], ease[3]] : []
  return time <= duration + 1e-4 && heights.every((height) => height >= 0 && height <= 1)
}

/** The keys of one play, from its very start to its very end, with each hold as a rest and then a jump. */
function keysOfPlay(track: FigureTrack, own: string, duration: number, tolerance: number): Key<Value>[] {
  const given = cubicKeysOf(track, own)
  const options = { mixable: mixableText, tolerance, duration, frame: 1 / FRAME_RATE, isBounded: true }
  const keys = given?.every((key) => suitsSmil(key, duration))
    ? given
    : fitKeys(playTrack(track, own), options).map((key) => ({ ...key, value: key.value ?? own }))
  const [first, last] = [keys[0], keys.at(-1)!]
  return [
    ...(first.time > 0 ? [{ time: 0, value: first.value }] : []),
    ...keys.flatMap(({ time, value, ease }, index) =>
      ease === "hold" && keys[index + 1]
        ? [time, keys[index + 1].time].map((moment) => ({ time: moment, value }))
        : { time, value, ease },
    ),
    ...(last.time < duration - 1e-4 || keys.length === 1 ? [{ time: duration, value: last.value }] : []),
  ]
}

/** SMIL cannot alternate, so its one play goes there and back. */
function withWayBack(keys: Key<Value>[], duration: number): Key<Value>[] {
  const back = keys.map(({ time, value }, index): Key<Value> => {
    const ease = keys[index - 1]?.ease
    return {
      time: 2 * duration - time,
      value,
      ease: typeof ease === "object" ? sliceBezier(ease, 1, 0) : undefined,
    }
  })
  return [...keys.slice(0, -1), ...back.reverse()]
}

/** Rounds the numbers of a value that the engine mixed. */
function shorten(value: Value): string {
  return barePath(value)
    .replace(/-?\d*\.\d{4,}/g, (number) => ` ${round(+number, 3)} `.replace(/^ -/, "-"))
    .replace(/ +/g, " ")
    .trim()
}

/** The `<animate>` that plays `track`. `own` is the attribute's value. */
export function smilElement(
  track: FigureTrack,
  own: string,
  clip: TimedClip,
  tolerance: number,
): MarkupElement {
  const play = keysOfPlay(track, own, clip.duration, tolerance)
  const alternates = Boolean(clip.alternate) && playCount(clip) > 1
  const keys = alternates ? withWayBack(play, clip.duration) : play
  const length = clip.duration * (alternates ? 2 : 1)
  const plays = playCount(clip) / (alternates ? 2 : 1)
  const splines = keys.slice(0, -1).map(({ ease }) => (typeof ease === "object" ? ease : LINEAR))
  const times = keys.map(({ time }, index) =>
    index === keys.length - 1 ? 1 : Math.min(Math.floor((time / length) * 1e5) / 1e5, 1),
  )
  return {
    tag: "animate",
    attributes: {
      attributeName: track.property,
      dur: `${round(length, 5)}s`,
      ...(plays !== 1 && { repeatCount: plays === Infinity ? "indefinite" : `${plays}` }),
      fill: "freeze",
      calcMode: "spline",
      keyTimes: times.join(";"),
      keySplines: splines.map((ease) => ease.map((each) => round(each, 4)).join(" ")).join(";"),
      values: keys.map(({ value }) => shorten(value)).join(";"),
    },
  }
}
