"use client"

import type { KeyspringDocument } from "keyspring"
import { useState, type ReactNode } from "react"
import { edit } from "@/editor/state/document-store.ts"
import { applyPreset, portableClip } from "@/editor/edits/apply-preset.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { groupBy } from "@/formats/group-by.ts"
import { PreviewButton, PreviewGrid } from "../preview/preview-button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { SearchField } from "../ui/search-field.tsx"
import { usePresets } from "./use-presets.ts"

function apply(preset: KeyspringDocument): void {
  edit(`Apply ${preset.name}`, applyPreset(portableClip(preset)!, playhead.time))
  openDialog(undefined)
}

/** The presets that fit any layer, to add at the playhead. */
export function PresetDialog(): ReactNode {
  const [query, setQuery] = useState("")
  const found = usePresets(query).filter(({ document }) => portableClip(document))
  return (
    <Dialog
      open
      onOpenChange={() => openDialog(undefined)}
      size="large"
      title="Apply a preset"
      description="Its keyframes go onto the selected layers, from the playhead."
    >
      <SearchField label="Search presets" value={query} onChange={setQuery} className="mb-3 shrink-0" />
      <div className="h-[min(480px,calc(100dvh-190px))] space-y-4 overflow-y-auto">
        {[...groupBy(found, ({ category }) => category)].map(([category, presets]) => (
          <section key={category}>
            <h3 className="mb-1.5 font-semibold">{category}</h3>
            <PreviewGrid label={category}>
              {presets.map(({ document }) => (
                <PreviewButton key={document.name} document={document} onClick={() => apply(document)}>
                  <span className="truncate">{document.name}</span>
                </PreviewButton>
              ))}
            </PreviewGrid>
          </section>
        ))}
        {!found.length && <p className="text-muted py-16 text-center">No preset matches. Try fewer words.</p>}
      </div>
    </Dialog>
  )
}
