import type { ReactNode } from "react"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { layerName } from "@/formats/scene/layers.ts"
import { Select } from "../ui/select.tsx"

interface LayerSelectProps {
  label: string
  value: string | undefined
  onChange(id: string): void
}

/** The choice of the layer that an event is heard on. */
export function LayerSelect({ label, value = "", onChange }: LayerSelectProps): ReactNode {
  const index = useDocument(({ document }) => layerIndex(document))
  const options = [...index.values()].map(({ layer }) => ({ value: layer.id, label: layerName(layer) }))
  if (!options.length) return null
  return (
    <Select
      label={label}
      prefix="Of"
      placeholder="The first track’s layer"
      value={value}
      options={options}
      onChange={onChange}
    />
  )
}
