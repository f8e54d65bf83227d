import { useState, type ReactNode } from "react"
import { DocumentPreview } from "../preview/document-preview.tsx"
import { usePointed } from "../preview/use-pointed.ts"
import { LargePreview } from "./large-preview.tsx"
import { PresetActions } from "./preset-actions.tsx"
import type { Preset } from "./use-presets.ts"

export function PresetCard(preset: Preset): ReactNode {
  const [isPointed, pointing] = usePointed()
  const [isOpen, setOpen] = useState(false)
  const { name, description } = preset.document
  return (
    <>
      <article
        aria-label={name}
        {...pointing}
        className="bg-panel has-[h3>button:hover]:border-muted flex flex-col overflow-hidden rounded-xl border"
      >
        <div className="relative flex-1">
          <DocumentPreview document={preset.document} isWanted={isPointed} className="aspect-16/10" />
          <h3 className="truncate px-3 pt-2.5 text-[13px] font-semibold">
            <button
              type="button"
              aria-haspopup="dialog"
              onClick={() => setOpen(true)}
              className="after:outline-accent cursor-zoom-in outline-none after:absolute after:inset-0 after:rounded-t-xl after:-outline-offset-2 focus-visible:after:outline-2"
            >
              {name}
            </button>
          </h3>
          <p className="text-muted mt-1 line-clamp-2 min-h-8 px-3">{description}</p>
        </div>
        <div className="p-2 pl-3">
          <PresetActions {...preset} />
        </div>
      </article>
      {isOpen && <LargePreview {...preset} onClose={() => setOpen(false)} />}
    </>
  )
}
