"use client"

import { BookmarkPlus } from "lucide-react"
import { memo, useState, type ReactNode } from "react"
import { deleteSpring, saveSpring, useSavedSprings } from "@/editor/storage/saved-springs.ts"
import { SPRING_PRESETS, type SpringPreset } from "@/formats/springs/presets.ts"
import { springCurve } from "../easing/domains.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { Popover } from "../ui/popover.tsx"
import { Section } from "../ui/section.tsx"
import { PresetGrid, type PresetTile } from "./preset-grid.tsx"
import { changeExplorer, useExplorer, withSpring } from "./store.ts"

/** Every tile shows the same stretch of time, so that a slow spring looks slow. */
const TILE_SECONDS = 0.9

function tileOf({ name, spring }: SpringPreset): PresetTile {
  const curve = springCurve(spring)
  return {
    name,
    curve: (part) => curve(part * TILE_SECONDS),
    apply: () => changeExplorer(withSpring({ name, value: spring })),
  }
}

function SaveSpring({ taken }: { taken: string[] }): ReactNode {
  const [typed, setTyped] = useState<string>()
  const name = typed?.trim()

  function save(): void {
    const { springs, active } = useExplorer.getState()
    const { value } = springs[active]
    if (!name || !saveSpring(name, value)) return
    changeExplorer(withSpring({ name, value }))
    setTyped(undefined)
  }

  return (
    <Popover
      label="Save this spring"
      align="end"
      open={typed !== undefined}
      onOpenChange={(open) => setTyped(open ? "" : undefined)}
      trigger={<IconButton small icon={BookmarkPlus} label="Save this spring" />}
    >
      <form action={save} className="flex gap-2">
        <input
          aria-label="Name"
          placeholder="Name"
          maxLength={40}
          value={typed ?? ""}
          onChange={(event) => setTyped(event.target.value)}
          className="bg-field placeholder:text-muted h-7 min-w-0 flex-1 rounded-md px-2"
        />
        <Button type="submit" variant="primary" disabled={!name}>
          {name && taken.includes(name) ? "Replace" : "Save"}
        </Button>
      </form>
      <p className="text-muted mt-2">It is kept in this browser, and the editor offers it too.</p>
    </Popover>
  )
}

export const SpringPresets = memo(function SpringPresets(): ReactNode {
  const saved = useSavedSprings()
  const own = saved.map((preset) => ({ ...tileOf(preset), remove: () => deleteSpring(preset) }))
  return (
    <Section title="Presets" actions={<SaveSpring taken={saved.map(({ name }) => name)} />}>
      {own.length > 0 && <PresetGrid origin="Your springs" tiles={own} />}
      {Object.entries(SPRING_PRESETS).map(([origin, presets]) => (
        <PresetGrid key={origin} origin={origin} tiles={presets.map(tileOf)} />
      ))}
    </Section>
  )
})
