"use client"

import type { ReactNode } from "react"
import { classes } from "./classes.ts"
import { FIELD_INPUT, FieldFrame, MIXED } from "./field.tsx"
import { useDraft } from "./use-draft.ts"

export interface TextFieldProps {
  /** The accessible name. */
  label: string
  value: string
  /** The new text, on Enter or on leaving the field. Not called if it is unchanged or refused. */
  onCommit(text: string): void
  /** Returns the reason why `text` cannot be accepted. */
  validate?(text: string): string | undefined
  /** Editing is over, by Enter, Escape or leaving. An inline rename closes on it. */
  onDone?(): void
  /** Shown at the start of the field: a label or a swatch. */
  prefix?: ReactNode
  end?: ReactNode
  placeholder?: string
  /** Focuses the field and selects its text. */
  autoFocus?: boolean
  mono?: boolean
  disabled?: boolean
  className?: string
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, value, onCommit, validate, onDone, prefix, end, autoFocus, disabled } = props
  const draft = useDraft(value, (text) => {
    const problem = validate?.(text)
    if (!problem) onCommit(text)
    return problem
  })

  return (
    <FieldFrame
      problem={draft.problem}
      problemId={draft.problemId}
      disabled={disabled}
      className={props.className}
    >
      {prefix && <span className="text-muted flex shrink-0 items-center pl-2 select-none">{prefix}</span>}
      <input
        {...draft.input}
        aria-label={label}
        placeholder={props.placeholder}
        autoFocus={autoFocus}
        disabled={disabled}
        onFocus={(event) => (autoFocus || value === MIXED) && event.target.select()}
        onBlur={(event) => {
          draft.input.onBlur?.(event)
          onDone?.()
        }}
        onKeyDown={(event) => {
          draft.input.onKeyDown(event)
          if (event.nativeEvent.isComposing) return
          const accepted = event.key === "Enter" && !(draft.text !== undefined && validate?.(draft.text))
          if (accepted || (event.key === "Escape" && draft.text !== undefined)) onDone?.()
        }}
        className={classes(FIELD_INPUT, "px-2 text-ellipsis", props.mono && "font-mono text-[11px]")}
      />
      {end && <span className="flex shrink-0 items-center pr-0.5">{end}</span>}
    </FieldFrame>
  )
}
