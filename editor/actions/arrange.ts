// What the commands that arrange layers do. It is loaded when one of them is first run.
import { drawOn, shapesWithin } from "../edits/draw-on.ts"
import { flowOf, likeliestFlow, setFlow } from "../edits/flow.ts"
import { groupLayers, maskLayers, maskPlan } from "../edits/groups.ts"
import { updateLayer } from "../edits/layers.ts"
import { convertToPath } from "../edits/shapes.ts"
import { layerIndex, sequence, type Edit } from "../edits/snapshot.ts"
import { edit, snapshot } from "../state/document-store.ts"
import { toast } from "../state/toasts.ts"
import { playhead } from "../time/playhead.ts"

export { groupLayers, ungroupLayers } from "../edits/groups.ts"
export { alignLayers, distributeLayers } from "./align.ts"

export const convertSelected: Edit = (state) => sequence(...state.layers.map(convertToPath))(state)

/** Lays out the children of the selected box. Any other selection is first put into a box. */
export const addFlow: Edit = (state) => {
  const entry = layerIndex(state.document).get(state.layers[0])
  if (!entry || entry.isPart) return {}
  const isBox = state.layers.length === 1 && entry.layer.type === "box" && entry.layer.children
  return sequence(...(isBox ? [] : [groupLayers()]), (grouped) => {
    const { layer } = layerIndex(grouped.document).get(grouped.layers[0])!
    return flowOf(layer) === "free" ? setFlow(layer.id, likeliestFlow(layer))(grouped) : {}
  })(state)
}

export function drawSelectedOn(): void {
  const { document, layers } = snapshot()
  if (shapesWithin(document, layers).length) edit("Draw on", drawOn(playhead.time))
  else toast("Only a path or an SVG’s shapes can be drawn on. Convert a box to a path first.")
}

export function toggleMask(): void {
  const state = snapshot()
  const layer = layerIndex(state.document).get(state.layers.at(-1)!)?.layer
  if (layer?.mask) edit("Stop masking", updateLayer(layer.id, { mask: undefined }))
  else if (maskPlan(state)) edit("Use as a mask", maskLayers)
  else
    toast(
      "A mask is a box, a path, a text or an image with no layers inside it, in front of the layers that it masks.",
    )
}
