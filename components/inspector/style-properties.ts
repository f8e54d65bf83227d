import type { Layer } from "keyspring"
import { TRIMS } from "keyspring/studio"
import { hasTrims } from "@/editor/edits/trims.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"

const SURFACE = [
  "backgroundColor",
  "borderRadius",
  "borderWidth",
  "borderColor",
  "backgroundImage",
  "boxShadow",
]
const TYPE = ["color", "fontSize", "fontWeight", "letterSpacing"]
const STROKE = ["stroke", "fill", "strokeWidth"]
const PLACE = ["left", "top", "width", "height"]

const FIELDS: Record<Layer["type"], string[]> = {
  box: [...PLACE, ...SURFACE],
  text: [...PLACE, ...TYPE],
  image: [...PLACE, ...SURFACE],
  path: [...PLACE, ...STROKE, "pathLength", "d"],
  markup: ["left", "top"],
}

/** What the top of the inspector always shows. */
export const MOTION_PROPERTIES = ["x", "y", "scale", "rotate", "opacity"]

/** The styles that have a field whether or not they are set, by kind of layer. */
export function useStyleProperties({ layer, isPart }: LayerEntry): string[] {
  const isTrimmed = useDocument(({ document }) => layer.type === "path" && hasTrims(layer, document.clips))
  const partFields = layer.type === "path" ? [...STROKE, "pathLength", "d"] : ["color", "backgroundColor"]
  return (isPart ? partFields : FIELDS[layer.type]).flatMap((name) =>
    isTrimmed && name === "pathLength" ? TRIMS : name,
  )
}
