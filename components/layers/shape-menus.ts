import { followLayer } from "@/editor/actions/motion-path.ts"
import { isWithin } from "@/editor/edits/layers.ts"
import { morphInto, shapeOf } from "@/editor/edits/shapes.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { readContours } from "@/editor/scene/contours.ts"
import { STOCK_SHAPES } from "@/editor/scene/stock-shapes.ts"
import { edit, snapshot } from "@/editor/state/document-store.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { layerName, markupLayerOf, type LayerEntry } from "@/formats/scene/layers.ts"
import type { MenuItem } from "../ui/menu.tsx"

/** A drawing may have hundreds of shapes. Those in front are the likeliest to be meant. */
const MOST_SHAPES = 30

/** A pasted shape is often called just "path", so its drawing is named too. */
function labelOf(entry: LayerEntry): string {
  const drawing = markupLayerOf(entry)
  return layerName(entry.layer) + (drawing ? `, in ${layerName(drawing)}` : "")
}

/** The scene's paths and ellipses, other than the layer `id` and what is inside it. */
function otherShapes(id: string): { id: string; label: string; outline: string }[] {
  const { document } = snapshot()
  return [...layerIndex(document).values()]
    .filter(
      (entry) =>
        !isWithin(entry, [id]) && (entry.layer.type === "path" || entry.layer.style?.borderRadius === "50%"),
    )
    .slice(-MOST_SHAPES)
    .map((entry) => ({
      id: entry.layer.id,
      label: labelOf(entry),
      outline: shapeOf(document, entry) ?? "",
    }))
    .filter(({ outline }) => readContours(outline).length)
}

/** The paths that the selected layer can be sent along. */
export function followMenu(): MenuItem[] {
  const id = snapshot().layers.at(-1)!
  const items = otherShapes(id).map((guide) => ({
    label: guide.label,
    onSelect: () => followLayer(id, guide.id),
  }))
  return items.length ? items : [{ label: "Draw a path with P first", disabled: true }]
}

/** The outlines that the selected layer can morph into. */
export function morphMenu(): MenuItem[] {
  const { document, layers } = snapshot()
  const id = layers.at(-1)!
  const own = shapeOf(document, layerIndex(document).get(id)!)
  if (!own || !readContours(own).length)
    return [{ label: "Only a path, a shape or an empty box can morph", disabled: true }]
  const item = (label: string, outline: string): MenuItem => ({
    label,
    onSelect: () => edit("Morph", morphInto(id, outline, playhead.time)),
  })
  const drawn = otherShapes(id).map(({ label, outline }) => item(label, outline))
  const stock = Object.entries(STOCK_SHAPES).map(([label, outline]) => item(label, outline))
  return [...stock, ...(drawn.length ? [{ heading: "On the stage" }, ...drawn] : [])]
}
