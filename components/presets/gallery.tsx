"use client"

import { useState, type ReactNode } from "react"
import { groupBy } from "@/formats/group-by.ts"
import { AppHeader } from "../shell/app-header.tsx"
import { Button } from "../ui/button.tsx"
import { SearchField } from "../ui/search-field.tsx"
import { PresetCard } from "./preset-card.tsx"
import { CATEGORIES, OWN_CATEGORY, usePresets } from "./use-presets.ts"

const ALL = "All"

export function Gallery(): ReactNode {
  const [query, setQuery] = useState("")
  const [chosen, setChosen] = useState(ALL)
  const found = usePresets(query)
  const groups = groupBy(found, ({ category }) => category)
  const shown = [...groups].filter(([category]) => chosen === ALL || category === chosen)

  return (
    <div className="flex min-h-dvh flex-col md:h-dvh">
      <AppHeader page="presets" />
      <main className="flex min-h-0 flex-1 max-md:flex-col">
        <div className="bg-panel flex shrink-0 flex-col gap-2 p-3 max-md:border-b md:w-52 md:border-r">
          <SearchField label="Search presets" value={query} onChange={setQuery} />
          <div role="group" aria-label="Categories" className="flex gap-0.5 overflow-x-auto md:flex-col">
            {[ALL, ...CATEGORIES].map((category) => (
              <Button
                key={category}
                variant="ghost"
                pressed={category === chosen}
                onClick={() => setChosen(category)}
                className="justify-between! -outline-offset-2"
              >
                {category}
                <span className="text-muted">
                  {category === ALL ? found.length : (groups.get(category)?.length ?? 0)}
                </span>
              </Button>
            ))}
          </div>
        </div>
        <div key={chosen} className="relative min-w-0 flex-1 space-y-6 p-4 md:overflow-y-auto md:px-6">
          {shown.map(([category, presets]) => (
            <section key={category} aria-label={category}>
              <h2 className="mb-2.5 text-sm font-semibold">{category}</h2>
              <div className="grid grid-cols-[repeat(auto-fill,minmax(220px,1fr))] gap-3">
                {presets.map((preset) => (
                  <PresetCard key={preset.document.name} {...preset} />
                ))}
              </div>
            </section>
          ))}
          {!shown.length && (
            <p role="status" className="text-muted py-24 text-center">
              {chosen === OWN_CATEGORY && !query
                ? "To keep an animation here, choose “Save as a preset” from its document’s menu in the editor."
                : "No preset matches. Try fewer words, or another category."}
            </p>
          )}
        </div>
      </main>
    </div>
  )
}
