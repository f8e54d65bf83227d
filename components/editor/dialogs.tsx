import { Suspense, type ComponentType, type ReactNode } from "react"
import { useView, type DialogName } from "@/editor/view-store.ts"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { onDemand } from "./on-demand.ts"

const DIALOGS: Partial<Record<DialogName, ComponentType>> = {
  palette: onDemand(() => import("../commands/palette.tsx"), "Palette"),
  help: onDemand(() => import("../commands/help-sheet.tsx"), "HelpSheet"),
  export: onDemand(() => import("../code/export-dialog.tsx"), "ExportDialog"),
  import: onDemand(() => import("../import/import-dialog.tsx"), "ImportDialog"),
  documents: onDemand(() => import("../documents/documents-dialog.tsx"), "DocumentsDialog"),
  versions: onDemand(() => import("../documents/versions-dialog.tsx"), "VersionsDialog"),
  markup: onDemand(() => import("../stage/markup-dialog.tsx"), "MarkupDialog"),
  shift: onDemand(() => import("../timeline/retime-dialogs.tsx"), "ShiftDialog"),
  stretch: onDemand(() => import("../timeline/retime-dialogs.tsx"), "StretchDialog"),
  stagger: onDemand(() => import("../timeline/retime-dialogs.tsx"), "StaggerDialog"),
  preset: onDemand(() => import("../presets/preset-dialog.tsx"), "PresetDialog"),
  wiggle: onDemand(() => import("../timeline/wiggle-dialog.tsx"), "WiggleDialog"),
}

/** The one dialog that is open. Each is loaded when it is first asked for. */
export function Dialogs(): ReactNode {
  const name = useView(({ dialog }) => dialog)
  const Open = name && DIALOGS[name]
  return (
    <ErrorBoundary name="dialog" resetKey={name}>
      <Suspense>{Open && <Open />}</Suspense>
    </ErrorBoundary>
  )
}
