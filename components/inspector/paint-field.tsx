import type { Layer } from "keyspring"
import { Blend, X } from "lucide-react"
import type { ReactNode } from "react"
import { findTrack } from "@/editor/edits/keys.ts"
import { styleLayers } from "@/editor/edits/layers.ts"
import { edit, editHandlers, useOpenClip } from "@/editor/state/document-store.ts"
import { propertyInfo } from "@/editor/tracks/properties.ts"
import { staticValue } from "@/editor/tracks/values.ts"
import { readGradient } from "@/formats/scene/gradients.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { Popover } from "../ui/popover.tsx"
import { GradientEditor } from "./gradient-editor.tsx"
import { PropertyField } from "./property-field.tsx"

/** The fill or the stroke of a drawn path: a colour, which can be keyed, or a gradient, which stands still. */
export function PaintField({ layer, property }: { layer: Layer; property: string }): ReactNode {
  const { label } = propertyInfo(property)
  const value = `${staticValue(layer, property)}`
  const gradient = readGradient(value)
  const isKeyed = useOpenClip((clip) => Boolean(findTrack(clip, { layer: layer.id, property })))
  const paint = (next: string) => styleLayers({ [property]: next })
  const name = label.toLowerCase()

  if (!gradient || isKeyed) {
    const first = `linear-gradient(135deg, ${value === "none" ? "#7c8cff" : value} 0%, #3ddbb0 100%)`
    return (
      <div className="col-span-2 grid grid-cols-[1fr_1fr_auto] gap-x-0.5">
        <PropertyField layer={layer} property={property} />
        <IconButton
          icon={Blend}
          label={`Make the ${name} a gradient`}
          disabled={isKeyed}
          onClick={() => edit("Add gradient", paint(first))}
        />
      </div>
    )
  }
  const trigger = (
    <Button aria-label={`Adjust ${name}`} className="text-muted! flex-1 px-2! font-normal!">
      {label}
      <span className="h-3.5 flex-1 rounded-sm" style={{ background: value }} />
    </Button>
  )
  return (
    <div className="col-span-2 flex gap-0.5">
      <Popover label={label} side="left" className="w-72 p-3" trigger={trigger}>
        <GradientEditor isSvg gradient={gradient} {...editHandlers("Change gradient", paint)} />
      </Popover>
      <IconButton
        icon={X}
        label={`Make the ${name} one colour`}
        onClick={() => edit("Remove gradient", paint(gradient.stops[0].color))}
      />
    </div>
  )
}
