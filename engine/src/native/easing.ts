// The browser plays CSS easings, so it can also say where one has got to. That spares pages a parser for them.
import { canAnimate } from "../dom/support.ts"
import type { Curve } from "../easing/curve.ts"
import { fail } from "../errors.ts"
import { isPlainEasing } from "./engines.ts"

/** Milliseconds. Long enough for a browser's rounding of times to be lost in it. */
const PROBE_DURATION = 1e9

/** A CSS easing as a function. Where nothing animates, only its ends are ever asked for. */
export function browserCurve(easing: string): Curve {
  if (!canAnimate()) return (part) => part
  const effect = new KeyframeEffect(null, null, { duration: PROBE_DURATION, easing, fill: "both" })
  const probe = new Animation(effect)
  return (part) => {
    probe.currentTime = part * PROBE_DURATION
    return effect.getComputedTiming().progress!
  }
}

/** As `browserCurve`, with the corners that sampling must visit, or an error that names the easing. */
export function readBrowserEasing(easing: string): Curve {
  if (canAnimate() && !CSS.supports("transition-timing-function", easing))
    fail(`"${easing}" is not a CSS easing`)
  const curve = browserCurve(easing)
  if (isPlainEasing(easing)) return curve
  // Steps, and stops that have no position, are evenly spread.
  const count = +(/^steps\(\s*(\d+)/.exec(easing)?.[1] ?? easing.split(",").length - 1)
  const even = Array.from({ length: Math.min(count, 1000) }, (_, index) => index / count)
  const placed = easing.match(/[\d.]+(?=%)/g)?.map((percent) => +percent / 100) ?? []
  // The nudge keeps a time that falls a hair short of a step on the step that it means.
  return Object.assign((part: number) => curve(part + 1e-9), { corners: [...even, ...placed] })
}
