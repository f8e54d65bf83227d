import { createContext, useContext } from "react"
import { useView, type TimeWindow } from "@/editor/state/view-store.ts"

export const LABEL_WIDTH = 220
export const ROW_HEIGHT = 28

/** Room for the left half of a key at the window's start. */
const MARGIN = 16

/** The one mapping between time and pixels. Ruler, keys, curves and playhead all use it. */
export interface TimeScale {
  /** Of the lanes, to the right of the labels. */
  width: number
  pixelsPerSecond: number
  /** For a scroll clip: the seconds that count as 100%. */
  whole?: number
  x(time: number): number
  time(x: number): number
}

export function createTimeScale({ start, span }: TimeWindow, width: number, whole?: number): TimeScale {
  const pixelsPerSecond = Math.max(width - 2 * MARGIN, 1) / span
  return {
    width,
    pixelsPerSecond,
    whole,
    x: (time) => MARGIN + (time - start) * pixelsPerSecond,
    time: (x) => start + (x - MARGIN) / pixelsPerSecond,
  }
}

export const TimeScaleContext = createContext(createTimeScale({ start: 0, span: 1 }, 0))

export function useTimeScale(): TimeScale {
  return useContext(TimeScaleContext)
}

/** The scale as it is now, for a drag during which the timeline may scroll or zoom. */
export function liveScale({ width }: TimeScale): TimeScale {
  return createTimeScale(useView.getState().timeWindow, width)
}

/** The roundest step, of 1, 2 or 5 times a power of ten, that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10)
}

/** Round numbers from `from` to `to`, at least `least` apart. */
export function ticksBetween(from: number, to: number, least: number): number[] {
  const step = roundStep(least)
  const first = Math.ceil(from / step)
  const count = Math.floor(to / step) - first + 1
  return Array.from(
    { length: count > 0 && count < 500 ? count : 0 },
    (_, index) => +((first + index) * step).toPrecision(10) + 0,
  )
}

export function timeTicks(scale: TimeScale): number[] {
  const unit = scale.whole ?? 1
  const [from, to, least] = [Math.max(scale.time(0), 0), scale.time(scale.width), 64 / scale.pixelsPerSecond]
  return ticksBetween(from / unit, to / unit, least / unit).map((tick) => tick * unit)
}

/** `time` as a part of a scroll clip that is `whole` seconds long. */
export function formatPercent(time: number, whole: number, digits = 0): string {
  return `${+((100 * time) / whole).toFixed(digits)}%`
}

/** A stretch of time as a box's place in a lane, cut to little more than the lane so that it is never huge. */
export function spanStyle(scale: TimeScale, from: number, to: number): { left: number; width: number } {
  const [left, right] = [from, to].map((time) => Math.min(Math.max(scale.x(time), -20), scale.width + 20))
  return { left, width: right - left }
}
