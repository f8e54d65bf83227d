"use client"

import type { ReactNode } from "react"
import { Select } from "../ui/select.tsx"
import { SCENE_GROUPS, SCENES } from "./scene-list.ts"

interface ScenePickerProps {
  id: string
  onChange(id: string): void
}

/** Every scene in a column, where the screen is wide enough. */
export function SceneColumn({ id, onChange }: ScenePickerProps): ReactNode {
  return (
    <nav aria-label="Scenes" className="bg-panel overflow-y-auto border-r px-2 pb-2 max-xl:hidden">
      {Object.entries(SCENE_GROUPS).map(([group, scenes]) => (
        <section key={group}>
          <h2 className="mt-1.5 flex h-7 items-center px-2 font-semibold">{group}</h2>
          {scenes.map((scene) => (
            <button
              key={scene.id}
              aria-current={scene.id === id || undefined}
              onClick={() => onChange(scene.id)}
              className="text-muted hover:text-text aria-[current]:bg-raised aria-[current]:text-text block h-7 w-full truncate rounded-md px-2 text-left"
            >
              {scene.title}
            </button>
          ))}
        </section>
      ))}
    </nav>
  )
}

/** The same choice for a narrower screen. */
export function SceneSelect({ id, onChange }: ScenePickerProps): ReactNode {
  const options = SCENES.map(({ id, title }) => ({ value: id, label: title }))
  return (
    <Select
      label="Scene"
      value={id}
      options={options}
      onChange={onChange}
      className="w-40 shrink-0 xl:hidden"
    />
  )
}
