import type { Layer } from "keyspring"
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
export function styleProperties({ layer, isPart }: LayerEntry): string[] {
  if (isPart) return layer.type === "path" ? [...STROKE, "pathLength"] : ["color", "backgroundColor"]
  return FIELDS[layer.type]
}
