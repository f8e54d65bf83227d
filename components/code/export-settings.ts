import { useMemo } from "react"
import { create } from "zustand"
import { useView } from "@/editor/state/view-store.ts"
import type { ExportOptions, FormatId } from "@/formats/export/formats.ts"

interface ExportSettings {
  format: FormatId
  allClips: boolean
  selectionOnly: boolean
}

/** What the code panel, the Export dialog and Compare export all show. */
export const useExportSettings = create<ExportSettings>(() => ({
  format: "css",
  allClips: false,
  selectionOnly: false,
}))

/** The settings as options for the open clip and the selection. With nothing selected, every layer is exported. */
export function useExportScope(): ExportOptions {
  const { allClips, selectionOnly } = useExportSettings()
  const clip = useView((view) => (allClips ? undefined : view.clip || undefined))
  const layers = useView((view) => (selectionOnly && view.layers.length ? view.layers : undefined))
  return useMemo(() => ({ clip, layers: layers && [...layers] }), [clip, layers])
}
