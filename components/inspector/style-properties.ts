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

/** What the top of the inspector always shows. */
export const MOTION_PROPERTIES = ["x", "y", "scale", "rotate", "opacity"]

/** The styles that have a field whether or not they are set, by kind of layer. */
export function styleProperties({ layer, isPart }: LayerEntry): string[] {
  if (isPart) return layer.type === "path" ? [...STROKE, "pathLength"] : ["color", "backgroundColor"]
  if (layer.type === "path") return [...PLACE, ...STROKE, "pathLength", "d"]
  if (layer.type === "text") return [...PLACE, ...TYPE]
  if (layer.type === "markup") return ["left", "top"]
  return [...PLACE, ...SURFACE]
}
