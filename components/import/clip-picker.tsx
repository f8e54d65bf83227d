import { Check } from "lucide-react"
import { memo, useMemo, useState, type ReactNode } from "react"
import { DocumentPreview } from "@/components/preview/document-preview.tsx"
import { Button } from "@/components/ui/button.tsx"
import { SearchField } from "@/components/ui/search-field.tsx"
import type { Imported } from "@/formats/import/import.ts"
import { pickClips } from "@/formats/import/pick.ts"
import { isLibrary } from "./start-import.ts"

/** A search finds the rest. */
const MOST_SHOWN = 300

interface CardProps {
  imported: Imported
  name: string
  checked: boolean
  onToggle(name: string): void
}

const ClipCard = memo(function ClipCard({ imported, name, checked, onToggle }: CardProps): ReactNode {
  const document = useMemo(() => pickClips(imported, new Set([name])), [imported, name])
  const [isPointed, setPointed] = useState(false)
  return (
    <button
      type="button"
      role="checkbox"
      aria-checked={checked}
      onClick={() => onToggle(name)}
      onPointerEnter={() => setPointed(true)}
      onPointerLeave={() => setPointed(false)}
      className="group bg-panel aria-checked:border-accent hover:border-muted overflow-hidden rounded-lg border text-left"
    >
      <DocumentPreview
        document={document}
        isWanted={isPointed}
        className="aspect-16/10"
        zoom={imported.standIns ? 1.2 : 1}
      />
      <span className="flex h-7 items-center gap-2 px-2">
        <span className="border-muted group-aria-checked:bg-accent group-aria-checked:border-accent text-on-accent flex size-3.5 shrink-0 items-center justify-center rounded-sm border">
          {checked && <Check size={11} aria-hidden />}
        </span>
        <span className="truncate">{name}</span>
      </span>
    </button>
  )
})

export interface ClipPickerProps {
  imported: Imported
  chosen: ReadonlySet<string>
  onToggle(name: string): void
  onChoose(names: string[]): void
}

/** The clips that were found, each playing, to choose from. */
export function ClipPicker({ imported, chosen, onToggle, onChoose }: ClipPickerProps): ReactNode {
  const [query, setQuery] = useState("")
  const { clips } = imported.document
  const found = clips
    .map(({ name }) => name)
    .filter((name) => name.toLowerCase().includes(query.trim().toLowerCase()))
  const hasAll = found.every((name) => chosen.has(name))
  return (
    <>
      <div className="flex h-7 shrink-0 items-center gap-2">
        <h3 className="mr-auto truncate font-semibold">
          {clips.length === 1 ? "1 clip" : `${clips.length} clips`} from {imported.source}
        </h3>
        {isLibrary(imported) && (
          <SearchField label="Search the clips" value={query} onChange={setQuery} className="w-44" />
        )}
        {clips.length > 1 && (
          <Button variant="ghost" onClick={() => onChoose(hasAll ? [] : [...chosen, ...found])}>
            {hasAll ? "Select none" : "Select all"}
          </Button>
        )}
      </div>
      <div
        role="group"
        aria-label="Clips"
        className="grid min-h-0 flex-1 auto-rows-max grid-cols-[repeat(auto-fill,minmax(140px,1fr))] gap-2 overflow-y-auto p-px"
      >
        {found.slice(0, MOST_SHOWN).map((name) => (
          <ClipCard
            key={name}
            imported={imported}
            name={name}
            checked={chosen.has(name)}
            onToggle={onToggle}
          />
        ))}
        {!found.length && (
          <p className="text-muted col-span-full py-6 text-center">No clip has that in its name.</p>
        )}
        {found.length > MOST_SHOWN && (
          <p className="text-muted col-span-full py-2 text-center">
            Search to find the other {found.length - MOST_SHOWN}.
          </p>
        )}
      </div>
    </>
  )
}
