import { Check } from "lucide-react"
import { memo, useMemo, useState, type ReactNode } from "react"
import type { Imported } from "@/formats/import/import.ts"
import { pickClips } from "@/formats/import/pick.ts"
import { PreviewButton, PreviewGrid } from "../preview/preview-button.tsx"
import { Button } from "../ui/button.tsx"
import { SearchField } from "../ui/search-field.tsx"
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
  return (
    <PreviewButton document={document} role="checkbox" aria-checked={checked} onClick={() => onToggle(name)}>
      <span className="border-muted group-aria-checked:bg-accent group-aria-checked:border-accent text-on-accent flex size-3.5 shrink-0 items-center justify-center rounded-sm border">
        {checked && <Check size={11} aria-hidden />}
      </span>
      <span className="truncate">{name}</span>
    </PreviewButton>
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
      <PreviewGrid label="Clips" className="min-h-0 flex-1 overflow-y-auto">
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
      </PreviewGrid>
    </>
  )
}
