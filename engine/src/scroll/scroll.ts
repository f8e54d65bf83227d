import { straighteners } from "../animate/controls.ts"
import { windowOf } from "../dom/elements.ts"
import { stopAll, type Stop } from "../dom/listen.ts"
import { playbacksOf, type Controls } from "../timeline/controls.ts"
import type { Playback } from "../timeline/playback.ts"
import type { AxisScroll } from "./measure.ts"
import { containerOf, trackScroll, type ScrollInfo, type ScrollOptions } from "./track.ts"

/** What browsers with scroll timelines have, and TypeScript does not know yet. */
interface RangedAnimation extends Animation {
  rangeStart: string
  rangeEnd: string
}
type ScrollTimelineClass = new (options: { source: Element; axis: string }) => AnimationTimeline

/** When a playback ends. An endless one counts as one play. */
function endOf({ delay, duration, plays }: Playback): number {
  return delay + duration * (plays < Infinity ? plays : 1)
}

/**
 * Moves a playback's effects onto `timeline`, where the compositor runs them in step with the scrolling.
 * The playback's own animations stay behind as its clock. Returns what places the effects and what moves them back.
 */
function lendEffects(
  playback: Playback,
  timeline: AnimationTimeline,
): [place: (from: number, to: number) => void, Stop] {
  playback.setMoving(true)
  const loans = playback.bindings.flatMap(({ animations }) =>
    [...animations].map(([lane, clock]) => {
      const borrower = new Animation(clock.effect, timeline) as RangedAnimation
      animations.set(lane, borrower)
      return { animations, lane, clock, borrower }
    }),
  )
  // A loan is over once the playback has ended or lost the element to a newer one.
  const open = (): typeof loans =>
    loans.filter(({ animations, lane, borrower }) => animations.get(lane) === borrower)
  const place = (from: number, to: number): void => {
    for (const { borrower } of open()) {
      borrower.rangeStart = `${from}px`
      borrower.rangeEnd = `${to}px`
      if (borrower.playState === "idle") borrower.play()
    }
  }
  const giveBack = (): void => {
    for (const { animations, lane, clock, borrower } of open()) {
      clock.effect = borrower.effect
      borrower.cancel()
      animations.set(lane, clock)
    }
    playback.setMoving(playback.state === "running")
  }
  return [place, giveBack]
}

/** Ties the time of `animation` to the progress of scrolling. */
function linkToScroll(animation: Controls, options: ScrollOptions): Stop {
  const { axis = "y" } = options
  const source = containerOf(options)
  straighteners.get(animation)?.()
  animation.pause()
  animation.time = 0
  const all = playbacksOf.get(animation) ?? []
  const ends = all.map(endOf)
  const end = Math.max(...ends)
  const { ScrollTimeline } = windowOf(source) as { ScrollTimeline?: ScrollTimelineClass }
  let loans: ReturnType<typeof lendEffects>[] | undefined
  let placed = ""

  const giveBack = (): void => {
    loans?.forEach(([, stop]) => stop())
    loans = undefined
  }
  const follow = ({ offset, progress, scrollLength }: AxisScroll): void => {
    if (animation.state === "finished") return
    const [from, to] = offset
    // A native range runs forwards between two places, in a container that has somewhere to scroll to.
    const isNative =
      ScrollTimeline &&
      end &&
      scrollLength &&
      offset.length === 2 &&
      from < to &&
      all.every(({ plays }) => plays < Infinity)
    if (!isNative) giveBack()
    else if (!loans || placed !== `${offset}`) {
      loans ??= all.map((playback) => lendEffects(playback, new ScrollTimeline({ source, axis })))
      loans.forEach(([place], index) => place(from, from + ((to - from) * ends[index]) / end))
      placed = `${offset}`
    }
    animation.time = progress * end
  }
  return stopAll([trackScroll((info) => follow(info[axis]), options), giveBack])
}

/** Calls a function with the progress of scrolling, from 0 to 1, or makes an animation follow it. */
export function scroll(
  follower: ((progress: number, info: ScrollInfo) => void) | Controls,
  options: ScrollOptions = {},
): Stop {
  if (typeof follower !== "function") return linkToScroll(follower, options)
  return trackScroll((info) => follower(info[options.axis ?? "y"].progress, info), options)
}
