import { useEffect, useMemo, useState, type ReactNode } from "react"
import { currentClip, snapshot } from "@/editor/state/document-store.ts"
import { selectedKeys } from "@/editor/edits/key-selection.ts"
import { addKeys } from "@/editor/edits/keys.ts"
import { clipOf, layerIndex, type Edit } from "@/editor/edits/snapshot.ts"
import { wiggleKeys, type Wiggle } from "@/editor/edits/wiggle.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { propertyInfo } from "@/editor/tracks/properties.ts"
import { roundTime } from "@/editor/time/time.ts"
import { pause } from "@/editor/time/transport.ts"
import { editableValue } from "@/editor/tracks/values.ts"
import { NumberField } from "../ui/number-field.tsx"
import { Select } from "../ui/select.tsx"
import { PreviewDialog } from "./preview-dialog.tsx"

/** What can be wiggled, with bounds that suit it. */
const BOUNDS: Record<string, Pick<Wiggle, "low" | "high">> = {
  x: { low: -12, high: 12 },
  y: { low: -12, high: 12 },
  rotate: { low: -6, high: 6 },
  scale: { low: 0.94, high: 1.06 },
  opacity: { low: 0.6, high: 1 },
}

const OPTIONS = Object.keys(BOUNDS).map((value) => ({ value, label: propertyInfo(value).label }))

function wiggleLayers(property: string, wiggle: Wiggle, time: number): Edit {
  return (state) => {
    const index = layerIndex(state.document)
    const tracks = state.layers.flatMap((id, place) => {
      const name = { layer: id, property }
      const layer = index.get(id)?.layer
      const rest = (layer && Number(editableValue(clipOf(state), layer, name, time))) || 0
      // Each layer gets a seed of its own, so that several do not move as one.
      const keys = wiggleKeys({ ...wiggle, seed: wiggle.seed + place }, rest)
      return { ...name, keyframes: keys.map((key) => ({ ...key, time: roundTime(key.time + time) })) }
    })
    return addKeys(tracks)(state)
  }
}

function firstProperty(): string {
  const property = selectedKeys(currentClip(), snapshot().keys)[0]?.track.property
  return Object.hasOwn(BOUNDS, property) ? property : "x"
}

export function WiggleDialog(): ReactNode {
  const [property, setProperty] = useState(firstProperty)
  const [wiggle, setWiggle] = useState<Wiggle>({ ...BOUNDS[property], step: 0.1, duration: 1, seed: 1 })
  const change = useMemo(() => wiggleLayers(property, wiggle, playhead.time), [property, wiggle])
  useEffect(pause, [])
  const field = (name: keyof Wiggle) => ({
    value: wiggle[name],
    onChange: (value: number) => setWiggle({ ...wiggle, [name]: value }),
  })
  const { step, unit } = propertyInfo(property)
  return (
    <PreviewDialog
      title="Wiggle"
      description="Random keyframes from the playhead on. The same seed always gives the same ones."
      change={change}
    >
      <Select
        label="Property"
        prefix="Property"
        className="col-span-2"
        value={property}
        options={OPTIONS}
        onChange={(next) => {
          setProperty(next)
          setWiggle({ ...wiggle, ...BOUNDS[next] })
        }}
      />
      <NumberField label="Lowest" step={step} unit={unit} {...field("low")} />
      <NumberField label="Highest" step={step} unit={unit} {...field("high")} />
      <NumberField label="Step" unit="s" min={0.02} max={10} step={0.01} {...field("step")} />
      <NumberField label="Duration" unit="s" min={0.05} max={60} step={0.1} {...field("duration")} />
      <NumberField label="Seed" integer min={0} max={1e9} {...field("seed")} />
    </PreviewDialog>
  )
}
