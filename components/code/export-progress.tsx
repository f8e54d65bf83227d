import type { ReactNode } from "react"
import { useExportProgress } from "./request-export.ts"

/** Shows how far a long export has got, in the place of `children`. */
export function ExportProgress({ children }: { children: ReactNode }): ReactNode {
  const progress = useExportProgress()
  if (progress === undefined) return <span className="shrink-0">{children}</span>
  const percent = Math.round(progress * 100)
  return (
    <span
      role="progressbar"
      aria-label="Writing the code"
      aria-valuenow={percent}
      className="flex shrink-0 items-center gap-2"
    >
      Writing… {percent}%
      <span className="bg-field h-1 w-16 overflow-hidden rounded-full">
        <span className="bg-accent block h-full" style={{ width: `${percent}%` }} />
      </span>
    </span>
  )
}
