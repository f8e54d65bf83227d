"use client"

import { clamp, lerp, round } from "keyspring/studio"
import type { KeyboardEvent, PointerEvent, ReactNode } from "react"
import { classes } from "./classes.ts"
import { cancelEdit, commitValue, type EditHandlers } from "./edit.ts"
import { NumberField, useScrub, type NumberProps } from "./number-field.tsx"
import { steady } from "./steady.tsx"
import { trackDrag } from "./track-drag.ts"
import { useLatest } from "./use-latest.ts"

/** `log` needs a range above 0. `square` gives the low end more room, and may start at 0. */
export type SliderScale = "linear" | "log" | "square"

export interface SliderProps extends EditHandlers<number> {
  label: string
  value: number
  min: number
  max: number
  /** Values are multiples of it. Defaults to 1. */
  step?: number
  scale?: SliderScale
  /** A CSS colour for the filled part. Defaults to the selection colour. */
  color?: string
  disabled?: boolean
  className?: string
}

type Mapping = (value: number) => number

const SCALES: Record<SliderScale, [toTrack: Mapping, fromTrack: Mapping]> = {
  linear: [(value) => value, (place) => place],
  log: [Math.log, Math.exp],
  square: [(value) => Math.sign(value) * Math.sqrt(Math.abs(value)), (place) => place * Math.abs(place)],
}

const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -100,
  End: 100,
}

export function Slider(props: SliderProps): ReactNode {
  const {
    label,
    value,
    min,
    max,
    step = 1,
    scale = "linear",
    color = "var(--color-accent)",
    disabled,
  } = props
  const latest = useLatest(props)
  const [toTrack, fromTrack] = SCALES[scale]
  const within = clamp(value, min, max)
  const place = (toTrack(within) - toTrack(min)) / (toTrack(max) - toTrack(min))
  const snap = (exact: number): number => clamp(round(Math.round(exact / step) * step, 8), min, max)
  const valueAt = (part: number): number =>
    snap(fromTrack(lerp(toTrack(min), toTrack(max), clamp(part, 0, 1))))

  function onPointerDown(press: PointerEvent<HTMLElement>): void {
    if (disabled) return
    const track = press.currentTarget.firstElementChild!.getBoundingClientRect()
    const offset = press.clientX - (track.left + place * track.width)
    // Taking hold of the thumb must not move it; a press elsewhere brings it there.
    const onThumb = Math.abs(offset) < 8
    trackDrag(press, {
      threshold: onThumb ? 1 : 0,
      move: ({ x }) =>
        latest.current.onChange(valueAt((x - (onThumb ? offset : 0) - track.left) / track.width)),
      commit: () => latest.current.onCommit?.(),
      cancel: () => cancelEdit(latest.current, value),
    })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key]
    if (!steps || disabled) return
    event.preventDefault()
    event.stopPropagation()
    const moved = valueAt(place + (steps * (event.shiftKey ? 10 : 1)) / 100)
    const next = moved === snap(within) ? snap(within + Math.sign(steps) * step) : moved
    if (next !== value) commitValue(props, next)
  }

  return (
    <div
      role="slider"
      tabIndex={disabled ? -1 : 0}
      aria-label={label}
      aria-valuenow={round(within, 3)}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-disabled={disabled}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      className={classes(
        "group flex h-7 min-w-0 touch-pan-y items-center px-1.5 outline-none select-none aria-disabled:opacity-40",
        props.className,
      )}
    >
      <div className="bg-raised relative h-[3px] flex-1 rounded-full">
        <div
          className="h-full rounded-full"
          style={{ width: `${round(place * 100, 2)}%`, background: color }}
        />
        <div
          className="outline-accent absolute top-1/2 size-3 -translate-1/2 rounded-full bg-white shadow-[0_0_0_1px_#0003,0_1px_3px_#0004] outline-offset-1 group-focus-visible:outline-2"
          style={{ left: `${round(place * 100, 2)}%` }}
        />
      </div>
    </div>
  )
}

export interface SliderFieldProps extends NumberProps, Pick<SliderProps, "scale" | "color"> {
  /** What the slider covers. The field takes anything between `min` and `max`. */
  range: [low: number, high: number]
}

/** A row with a label that scrubs, a slider and a number field, all on one value. */
export const SliderField = steady(function SliderField({
  range,
  scale,
  color,
  ...field
}: SliderFieldProps): ReactNode {
  const scrub = useScrub(field)
  return (
    <div className="grid grid-cols-[3.75rem_1fr_3.75rem] items-center gap-1.5">
      <span
        aria-hidden
        onPointerDown={scrub}
        className="text-muted cursor-ew-resize touch-none truncate leading-7 select-none"
      >
        {field.label}
      </span>
      <Slider {...field} min={range[0]} max={range[1]} scale={scale} color={color} />
      <NumberField {...field} prefix={null} />
    </div>
  )
})
