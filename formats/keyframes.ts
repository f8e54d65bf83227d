import type { Ease, Keyframe, Track } from "keyspring"
import {
  countBefore,
  formatLinear,
  parseEasing,
  readLinearStops,
  round,
  sampleTrack,
  solveDocumentTrack,
  splitEasing,
  type Curve,
} from "keyspring/studio"
import { curveToLinear } from "./springs/curves.ts"

const REVERSED: Record<string, string | undefined> = {
  linear: "linear",
  "ease-in": "ease-out",
  "ease-out": "ease-in",
  "ease-in-out": "ease-in-out",
}

/** The CSS easing that retraces `easing` from its end. */
export function reverseCssEasing(easing: string): string {
  const [name, args] = splitEasing(easing)
  if (REVERSED[easing]) return REVERSED[easing]
  if (name === "cubic-bezier") {
    return `cubic-bezier(${[2, 3, 0, 1].map((index) => round(1 - +args[index], 6)).join(", ")})`
  }
  if (name === "steps") {
    const position = (args[1] ?? "end").replace(/start|end/, (side) => (side === "end" ? "start" : "end"))
    return `steps(${args[0]}, ${position})`
  }
  const points = readLinearStops(args).reverse()
  return formatLinear(
    points.map(([input, output]) => [1 - input, 1 - output]),
    1e-5,
  )
}

export function withEase({ time, value }: Keyframe, ease: Ease | undefined): Keyframe {
  return ease === undefined || ease === "linear" ? { time, value } : { time, value, ease }
}

export function shiftKeyframes(keyframes: Keyframe[], by: number): Keyframe[] {
  return keyframes.map((keyframe) => ({ ...keyframe, time: keyframe.time + by }))
}

/** `keyframes` played backwards from `duration`. A spring has no reverse, and stays as it is. */
export function reverseKeyframes(keyframes: Keyframe[], duration: number): Keyframe[] {
  return keyframes
    .map(({ time, value }, index) => {
      const ease = keyframes[index - 1]?.ease
      return withEase(
        { time: duration - time, value },
        typeof ease === "string" ? reverseCssEasing(ease) : ease,
      )
    })
    .reverse()
}

/** The part of an easing between two places, as an easing of its own. */
function partOf(ease: Ease | undefined, from: number, to: number): Ease | undefined {
  if (typeof ease !== "string" || ease === "linear" || to <= from || to - from >= 1) return ease
  const whole = parseEasing(ease)
  const [low, high] = [from && whole(from), to < 1 ? whole(to) : 1]
  if (Math.abs(high - low) < 1e-6) return
  const part: Curve = (progress) => (whole(from + progress * (to - from)) - low) / (high - low)
  part.corners = whole.corners?.map((corner) => (corner - from) / (to - from))
  return curveToLinear(part, 0.0003)
}

/**
 * The keyframes that play what `track` does from `start` to `end`, at the same times. A spring that is cut
 * keeps its target, and rings on.
 */
export function sliceKeyframes(track: Track, start: number, end: number): Keyframe[] {
  const { keyframes } = track
  const edge = (time: number): Keyframe[] => {
    const next = keyframes.findIndex((keyframe) => keyframe.time >= time)
    if (next < 1 || keyframes[next].time === time) return []
    const isSpring = typeof keyframes[next - 1].ease === "object" && time === end
    // The engine takes no keyframe before time 0, where a negative delay puts some.
    const origin = Math.min(keyframes[0].time, 0)
    const solved = solveDocumentTrack({ ...track, keyframes: shiftKeyframes(keyframes, -origin) })
    return [{ time, value: isSpring ? keyframes[next].value : sampleTrack(solved, time - origin) }]
  }
  const kept = [...edge(start), ...keyframes.filter(({ time }) => time >= start && time <= end), ...edge(end)]
  if (!kept.length) {
    const { value } = keyframes.findLast(({ time }) => time < start) ?? keyframes[0]
    return [{ time: start, value }]
  }
  return kept.map((keyframe, index) => {
    const origin = countBefore(keyframes, ({ time }) => time > keyframe.time) - 1
    const [from, to, next] = [keyframes[origin], keyframes[origin + 1], kept[index + 1]]
    if (!to || !next || next.time === keyframe.time) return withEase(keyframe, undefined)
    const place = (time: number): number => (time - from.time) / (to.time - from.time)
    return withEase(keyframe, partOf(from.ease, place(keyframe.time), place(next.time)))
  })
}
