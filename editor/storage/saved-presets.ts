import type { KeyspringDocument } from "keyspring"
import { readDocument } from "@/formats/document/read.ts"
import { writeDocument } from "@/formats/document/write.ts"
import { freeName } from "../edits/names.ts"
import { createNamedRecords } from "./named-records.ts"
import { toast } from "../state/toasts.ts"

export const presetRecords = createNamedRecords("keyspring.preset.", (text, name) => ({
  ...readDocument(text, { isOwn: true }),
  name,
}))

/** The user's own presets, by name. */
export const useSavedPresets = presetRecords.useAll

/** Keeps a copy of `document` as a preset, under a name that is free. */
export function savePreset(document: KeyspringDocument): void {
  if (!document.clips.some(({ tracks }) => tracks.length))
    return void toast("Add a keyframe first: there is no motion to save.")
  const name = freeName(document.name, presetRecords.names())
  if (presetRecords.save(name, writeDocument({ ...document, name }))) toast(`Saved the preset “${name}”.`)
  else
    toast(
      "The browser’s storage is full or blocked, so the preset was not saved. Download the document instead.",
      { tone: "error" },
    )
}

export function deletePreset(preset: KeyspringDocument): void {
  presetRecords.remove(preset.name)
  toast(`Deleted the preset “${preset.name}”.`, { action: { label: "Undo", run: () => savePreset(preset) } })
}
