import type { ReactNode } from "react"

interface ProgressBarProps {
  /** The accessible name. */
  label: string
  /** What is being done, such as "Writing". */
  verb: string
  /** From 0 to 1. */
  progress: number
}

export function ProgressBar({ label, verb, progress }: ProgressBarProps): ReactNode {
  const percent = Math.round(progress * 100)
  return (
    <span
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="flex shrink-0 items-center gap-2"
    >
      {verb}… {percent}%
      <span className="bg-field h-1 w-16 overflow-hidden rounded-full">
        <span className="bg-accent block h-full" style={{ width: `${percent}%` }} />
      </span>
    </span>
  )
}
