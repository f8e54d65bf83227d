import { useMemo } from "react"
import { create } from "zustand"
import { useDocument } from "@/editor/state/document-store.ts"
import { useView } from "@/editor/state/view-store.ts"
import { formatOf, offersLook, type ExportOptions, type FormatId } from "@/formats/export/formats.ts"
import { wantsLook } from "@/formats/export/look/default.ts"

interface ExportSettings {
  /** The page of the Export dialog. */
  page: "code" | "media"
  format: FormatId
  /** Until the user chooses, it follows from where the document's layers came from. */
  look?: boolean
  allClips: boolean
  selectionOnly: boolean
  additive: boolean
  plain: boolean
}

/** What the code panel and the Export dialog both show. */
export const useExportSettings = create<ExportSettings>(() => ({
  page: "code",
  format: "css",
  allClips: true,
  selectionOnly: false,
  additive: false,
  plain: false,
}))

export function useLook(): boolean {
  const usual = useDocument(({ document }) => wantsLook(document))
  return useExportSettings(({ look }) => look ?? usual)
}

/** A setting that is on or off, as the panel's menu and the dialog both offer it. */
export interface ExportSwitch {
  label: string
  checked: boolean
  disabled?: boolean
  onChange(checked: boolean): void
}

/** The settings as options for the chosen format. With nothing selected, every layer is exported. */
export function useExportOptions(): ExportOptions {
  const { format, allClips, selectionOnly, ...forms } = useExportSettings()
  const { engine, isWhole } = formatOf(format)
  const look = useLook() && offersLook(formatOf(format))
  const clip = useView((view) => (allClips ? undefined : view.clip || undefined))
  const layers = useView((view) => (selectionOnly && view.layers.length ? view.layers : undefined))
  const additive = forms.additive && engine === "browser" && !look && !isWhole
  const plain = forms.plain && engine === "browser"
  return useMemo(
    () => ({ clip, layers: layers && [...layers], look, additive, plain }),
    [clip, layers, look, additive, plain],
  )
}

/** The switches that apply to the chosen format. */
export function useExportSwitches(): ExportSwitch[] {
  const settings = useExportSettings()
  const { engine, isWhole } = formatOf(settings.format)
  const look = useLook() && offersLook(formatOf(settings.format))
  const hasSelection = useView((view) => view.layers.length > 0)
  const switchOf = (
    label: string,
    name: "allClips" | "selectionOnly" | "additive" | "plain",
  ): ExportSwitch => ({
    label,
    checked: settings[name],
    onChange: (checked) => useExportSettings.setState({ [name]: checked }),
  })
  const isNative = engine === "browser"
  return [
    switchOf("All clips", "allClips"),
    {
      ...switchOf("Selected layers only", "selectionOnly"),
      ...(!hasSelection && { checked: false, disabled: true }),
    },
    ...(isNative && !look && !isWhole ? [switchOf("Keep my own transform", "additive")] : []),
    ...(isNative ? [switchOf("Plain keyframes, for Safari", "plain")] : []),
  ]
}
