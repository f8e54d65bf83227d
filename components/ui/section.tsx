import type { ReactNode } from "react"
import { classes } from "./classes.ts"

export interface SectionProps {
  title: string
  /** Small icon buttons at the end of the heading's row. */
  actions?: ReactNode
  className?: string
  children: ReactNode
}

/** A headed part of a side panel, with a line beneath it. */
export function Section({ title, actions, className, children }: SectionProps): ReactNode {
  return (
    <section
      className={classes("flex min-w-0 flex-col gap-1 border-b px-3 pt-1.5 pb-3 last:border-b-0", className)}
    >
      <div className="flex h-7 shrink-0 items-center gap-0.5">
        <h2 className="mr-auto truncate font-semibold">{title}</h2>
        {actions && <div className="-mr-1 flex shrink-0 items-center gap-0.5">{actions}</div>}
      </div>
      {children}
    </section>
  )
}
