import type { LucideIcon } from "lucide-react"

/** One choice of a segmented control, a tab list or a select. */
export interface Option<Value extends string> {
  value: Value
  label: string
  icon?: LucideIcon
  disabled?: boolean
}

export interface ChoiceProps<Value extends string> {
  /** The accessible name of the group. */
  label: string
  value: Value
  options: readonly Option<Value>[]
  onChange(value: Value): void
  className?: string
}
