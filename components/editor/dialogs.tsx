import { useEffect, type ReactNode } from "react"
import { useView, type DialogName } from "@/editor/state/view-store.ts"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { onDemand, type OnDemand } from "../ui/on-demand.tsx"

const DIALOGS: Record<DialogName, OnDemand<object>> = {
  palette: onDemand(async () => (await import("../commands/palette.tsx")).Palette),
  help: onDemand(async () => (await import("../commands/help-sheet.tsx")).HelpSheet),
  export: onDemand(async () => (await import("../code/export-dialog.tsx")).ExportDialog),
  import: onDemand(async () => (await import("../import/import-dialog.tsx")).ImportDialog),
  documents: onDemand(async () => (await import("../documents/documents-dialog.tsx")).DocumentsDialog),
  versions: onDemand(async () => (await import("../documents/versions-dialog.tsx")).VersionsDialog),
  source: onDemand(async () => (await import("../stage/markup-dialog.tsx")).SourceDialog),
  keptExports: onDemand(async () => (await import("../project/kept-exports-dialog.tsx")).KeptExportsDialog),
  markup: onDemand(async () => (await import("../stage/markup-dialog.tsx")).MarkupDialog),
  shift: onDemand(async () => (await import("../timeline/retime-dialogs.tsx")).ShiftDialog),
  stretch: onDemand(async () => (await import("../timeline/retime-dialogs.tsx")).StretchDialog),
  stagger: onDemand(async () => (await import("../timeline/retime-dialogs.tsx")).StaggerDialog),
  preset: onDemand(async () => (await import("../presets/preset-dialog.tsx")).PresetDialog),
  wiggle: onDemand(async () => (await import("../timeline/wiggle-dialog.tsx")).WiggleDialog),
}

/** The one dialog that is open. Each is loaded when it is first asked for. */
export function Dialogs(): ReactNode {
  const name = useView(({ dialog }) => dialog)
  // People type straight after the palette's shortcut, so it is fetched at the first key that they press.
  useEffect(
    () => addEventListener("keydown", () => DIALOGS.palette.preload().catch(() => {}), { once: true }),
    [],
  )
  const Open = name && DIALOGS[name]
  return (
    <ErrorBoundary name="dialog" resetKey={name}>
      {Open && <Open />}
    </ErrorBoundary>
  )
}
