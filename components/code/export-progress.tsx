import type { ReactNode } from "react"
import { ProgressBar } from "../ui/progress-bar.tsx"
import { useExportProgress } from "./request-export.ts"

/** Shows how far a long export has got, in the place of `children`. */
export function ExportProgress({ children }: { children: ReactNode }): ReactNode {
  const progress = useExportProgress()
  if (progress === undefined) return <span className="shrink-0">{children}</span>
  return <ProgressBar label="Writing the code" verb="Writing" progress={progress} />
}
