"use client"

import { clamp, round } from "keyspring/studio"
import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react"
import { calculate } from "./arithmetic.ts"
import { classes } from "./classes.ts"
import { cancelEdit, commitValue, type EditHandlers } from "./edit.ts"
import { FIELD_INPUT, FieldFrame, MIXED } from "./field.tsx"
import { trackDrag } from "./track-drag.ts"
import { useDraft } from "./use-draft.ts"
import { useLatest } from "./use-latest.ts"

export interface NumberProps extends EditHandlers<number> {
  /** The accessible name. */
  label: string
  value: number
  /** A typed value outside these is refused; a stepped or scrubbed one stops at them. */
  min?: number
  max?: number
  /** For an arrow key and for two pixels of scrubbing; Shift makes it ten times, and Alt a tenth. Defaults to 1. */
  step?: number
  /** Decimals shown. Defaults to 3. */
  digits?: number
  integer?: boolean
  /** Shown after the number, and understood when typed: `s` also takes `250ms`, and `°` takes `0.5turn`. */
  unit?: string
  /** The value is a fraction, shown and typed as a percentage. `min`, `max` and `step` are fractions too. */
  percent?: boolean
  disabled?: boolean
}

export interface NumberFieldProps extends NumberProps {
  /** What is shown in the field as its label and scrubbing handle. Defaults to `label`; `null` shows none. */
  prefix?: ReactNode
  /** Sits at the end of the field, as a keyframe toggle does. */
  end?: ReactNode
  /** Gets typed text first, such as `50%` or `auto` for a length, and says whether it took it. */
  acceptText?(text: string): boolean
  /** It stands for several values that differ. */
  isMixed?: boolean
  className?: string
}

const PIXELS_PER_STEP = 2

function formatValue(value: number, { digits = 3, unit = "", percent }: NumberProps): string {
  if (percent) return `${round(value * 100, Math.max(digits - 2, 0))}%`
  return `${round(value, digits)}${/^m?s$/.test(unit) ? " " : ""}${unit}`
}

function readValue(text: string, { value, unit, percent }: NumberProps): number | undefined {
  const typed = percent ? calculate(text, "%", value * 100) : calculate(text, unit, value)
  return percent && typed !== undefined ? round(typed / 100, 10) : typed
}

function stepSize({ step = 1, integer }: NumberProps, keys: { shiftKey: boolean; altKey: boolean }): number {
  return step * (keys.shiftKey ? 10 : keys.altKey && !integer ? 0.1 : 1)
}

function limit(value: number, { min = -Infinity, max = Infinity, digits = 3, integer }: NumberProps): number {
  return clamp(round(value, integer ? 0 : digits), min, max)
}

/** The `pointerdown` handler that makes a label scrub its number. A plain click calls `click`. */
export function useScrub(props: NumberProps, click?: () => void): (event: PointerEvent) => void {
  const latest = useLatest(props)
  return (press) => {
    if (props.disabled) return
    let value = props.value
    let passed = 0
    trackDrag(press, {
      click,
      move({ dx, event }) {
        // Summed step by step, so that pressing Shift midway changes the rate and not the value.
        const steps = Math.round(dx / PIXELS_PER_STEP)
        value = limit(value + (steps - passed) * stepSize(props, event), props)
        passed = steps
        latest.current.onChange(value)
      },
      commit: () => latest.current.onCommit?.(),
      cancel: () => cancelEdit(latest.current, props.value),
    })
  }
}

/** A number that can be typed, stepped with the arrows, or scrubbed by its label. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { label, value, min = -Infinity, max = Infinity, prefix = label, end, disabled, className } = props
  const input = useRef<HTMLInputElement>(null)
  const scrub = useScrub(props, () => input.current?.focus())
  const shown = props.isMixed ? MIXED : formatValue(value, props)

  const draft = useDraft(shown, (text) => {
    if (props.acceptText?.(text)) return
    const typed = readValue(text, props)
    if (typed === undefined) return `${label} must be a number, such as ${formatValue(value, props)}`
    if (props.integer && !Number.isInteger(typed)) return `${label} must be a whole number`
    if (typed < min) return `${label} must be at least ${formatValue(min, props)}`
    if (typed > max) return `${label} must be at most ${formatValue(max, props)}`
    if (typed !== value || props.isMixed) commitValue(props, typed)
  })

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const steps = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key]
    if (!steps) return draft.input.onKeyDown(event)
    event.preventDefault()
    const from = readValue(draft.text ?? "", props) ?? value
    const stepped = limit(from + steps * stepSize(props, event), props)
    draft.discard()
    if (stepped !== value) commitValue(props, stepped)
  }

  return (
    <FieldFrame problem={draft.problem} problemId={draft.problemId} disabled={disabled} className={className}>
      {prefix !== null && (
        <span
          aria-hidden
          onPointerDown={scrub}
          className="text-muted flex h-full max-w-[70%] shrink-0 cursor-ew-resize touch-none items-center pr-1.5 pl-2 select-none"
        >
          <span className="truncate">{prefix}</span>
        </span>
      )}
      <input
        {...draft.input}
        ref={input}
        role="spinbutton"
        inputMode={min < 0 ? "text" : "decimal"}
        aria-label={label}
        aria-valuenow={round(value, props.digits ?? 3)}
        aria-valuetext={shown}
        aria-valuemin={props.min}
        aria-valuemax={props.max}
        disabled={disabled}
        onFocus={(event) => event.target.select()}
        onKeyDown={onKeyDown}
        className={classes(FIELD_INPUT, prefix === null && "pl-2")}
      />
      {end && <span className="flex shrink-0 items-center pr-0.5">{end}</span>}
    </FieldFrame>
  )
}
