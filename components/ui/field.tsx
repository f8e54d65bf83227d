"use client"

import type { ReactNode } from "react"
import { classes } from "./classes.ts"
import { onDemand } from "./on-demand.tsx"

const FieldProblem = onDemand(async () => (await import("./popover-panel.tsx")).FieldProblem)

interface FieldFrameProps {
  /** Why the text in the field was refused. */
  problem?: string
  problemId: string
  disabled?: boolean
  className?: string
  children: ReactNode
}

/** The box around a text or number input, with its complaint floating beneath so that no row moves. */
export function FieldFrame({
  problem,
  problemId,
  disabled,
  className,
  children,
}: FieldFrameProps): ReactNode {
  return (
    <div
      className={classes(
        "bg-field relative flex h-7 min-w-0 items-center rounded-md -outline-offset-1",
        problem ? "outline-record outline-2" : "outline-accent has-[input:focus]:outline-2",
        disabled && "opacity-50",
        className,
      )}
    >
      {children}
      {problem && <FieldProblem id={problemId} problem={problem} />}
    </div>
  )
}

export const FIELD_INPUT = "placeholder:text-muted h-full w-full min-w-0 flex-1 bg-transparent outline-none"

/** What a field shows in place of several values that differ. */
export const MIXED = "Mixed"
