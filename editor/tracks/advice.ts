import type { Clip, Ease, Track, Value } from "keyspring"
import { cssPropertyOf, isComposited, readColor, sampleTrack } from "keyspring/studio"
import { solved } from "./solved.ts"

/** Why a track keeps the main thread busy on every frame. */
export interface Cost {
  kind: "layout" | "paint"
  reason: string
}

const LAYOUT =
  /^(width|height|m(in|ax)[A-Z]|left|top|right|bottom|inset|margin|padding|(row|column)?[gG]ap|font|lineHeight|(letter|word)Spacing|border\w*Width|flex|grid|aspectRatio)/

/** Chromium has its compositor paint these, unless their animation holds another painted property too. */
const PAINTED_BY_COMPOSITOR = /^(backgroundColor|clipPath)$/

function isPaintedByCompositor(track: Track, { tracks }: Clip): boolean {
  const sharesAnimation = (other: Track): boolean =>
    other !== track && other.layer === track.layer && !isComposited(cssPropertyOf(other.property))
  return PAINTED_BY_COMPOSITOR.test(track.property) && !tracks.some(sharesAnimation)
}

/** What a track of `clip` costs in Chromium. `engineDifferences` tells the rest. */
export function trackCost(track: Track, clip: Clip): Cost | undefined {
  const { property, keyframes } = track
  if (LAYOUT.test(property)) {
    const instead = /^(left|right|top|bottom|margin)/.test(property) ? "x and y" : "scale"
    return { kind: "layout", reason: `The page is laid out again on every frame. Try ${instead} instead.` }
  }
  if (property.startsWith("--")) {
    return { kind: "paint", reason: "Everything that uses the variable is styled again on every frame." }
  }
  if (/filter$/i.test(property) && keyframes.some(({ value }) => /blur|drop-shadow/.test(`${value}`))) {
    return { kind: "paint", reason: "Chromium keeps filters that move pixels on the main thread." }
  }
  if (property === "along" || isComposited(cssPropertyOf(property)) || isPaintedByCompositor(track, clip))
    return
  const instead = /shadow/i.test(property) ? " Fading a layer that has the shadow is cheaper." : ""
  return { kind: "paint", reason: `The layer is painted again on every frame.${instead}` }
}

function needsLinear(ease: Ease | undefined): boolean {
  return typeof ease === "object" || /^linear\(/.test(ease ?? "")
}

/** Where Safari or Firefox treat the tracks of `clip` otherwise than Chromium does. */
export function engineDifferences(clip: Clip): string[] {
  const onCompositor = clip.tracks.filter((track) => !trackCost(track, clip))
  const has = (pattern: RegExp): boolean => onCompositor.some(({ property }) => pattern.test(property))
  const hasCurve = onCompositor.some(({ keyframes }) => keyframes.some(({ ease }) => needsLinear(ease)))
  return [
    has(/^backgroundColor$/) && "Safari paints a background colour on the main thread.",
    has(/^clipPath$/) && "Safari and Firefox paint a clip path on the main thread.",
    has(/filter$/i) && "Firefox runs filters on the main thread.",
    hasCurve &&
      "Safari runs springs written as linear() on the main thread. The runtime gives it plain keyframes instead, and the CSS export can too.",
  ].filter((difference) => difference !== false)
}

/** WCAG counts a flash as two opposite changes of a tenth of the brightest luminance. */
const FLASH_CONTRAST = 0.1
export const MOST_FLASHES = 3

/** Roughly how bright a value makes its layer, from 0 to 1. */
function luminance(property: string, value: Value | null): number {
  if (property === "opacity") return Math.min(Math.max(Number(value), 0), 1)
  if (property === "visibility") return +(value === "visible")
  if (property === "filter") return +(/brightness\(([\d.]+)\)/.exec(`${value}`)?.[1] ?? 1) / 2
  const [lightness = 0, , , alpha = 0] = readColor(`${value}`, "oklab") ?? []
  return lightness ** 3 * alpha
}

/** The times at which the luminance has changed enough in the other direction. */
function reversals(samples: [time: number, level: number][]): number[] {
  const times: number[] = []
  let direction = 0
  let extreme = samples[0][1]
  for (const [time, level] of samples) {
    const change = level - extreme
    if (change * direction > 0) extreme = level
    else if (Math.abs(change) >= FLASH_CONTRAST) {
      times.push(time)
      ;[direction, extreme] = [Math.sign(change), level]
    }
  }
  return times
}

const levels = new WeakMap<Track, [time: number, level: number][]>()

/** Luminance at each key, and often enough while a spring rings to see it swing. */
function sampleLevels(track: Track): [time: number, level: number][] {
  const solution = solved(track)
  const times = solution.segments.flatMap(({ start, timing }) => timing.corners().map((time) => start + time))
  const sorted = [0, ...times, solution.end].sort((a, b) => a - b)
  return sorted.map((time) => [time, luminance(track.property, sampleTrack(solution, time))])
}

/** The most flashes that a track makes in any one second of its clip, repeats included. */
export function flashesPerSecond(track: Track, { repeat = 0, alternate }: Clip, duration: number): number {
  if (!/^(opacity|visibility|filter|fill|stroke|background)$|color$/i.test(track.property) || !duration)
    return 0
  const once = levels.get(track) ?? sampleLevels(track)
  levels.set(track, once)
  const played = once.filter(([time]) => time <= duration)
  const plays = Math.min(repeat === "infinite" ? Infinity : repeat + 1, Math.ceil(1 / duration) + 1, 60)
  const samples = Array.from({ length: plays }, (_, play) => {
    const isBack = alternate && play % 2
    return (isBack ? played.toReversed() : played).map(([time, level]): [number, number] => [
      play * duration + (isBack ? duration - time : time),
      level,
    ])
  })
  const times = reversals(samples.flat())
  let most = 0
  for (let first = 0, last = 0; last < times.length; last++) {
    while (times[last] - times[first] >= 1) first++
    most = Math.max(most, last - first + 1)
  }
  return Math.floor(most / 2)
}
