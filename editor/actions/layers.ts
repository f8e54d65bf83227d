import { InputError } from "@/formats/document/input-error.ts"
import { sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { edit, snapshot, useDocument } from "../state/document-store.ts"
import { drawLayer } from "../edits/draw-in-state.ts"
import { moveLayer } from "../edits/layers.ts"
import { toId } from "../edits/names.ts"
import { layerIndex } from "../edits/snapshot.ts"
import { inkAt } from "../scene/ink.ts"
import { newLayer, SHAPE_SIZES, type Box, type Shape } from "../scene/new-layers.ts"
import { useView } from "../state/view-store.ts"

export function centredBox(width: number, height: number): Box {
  const stage = stageOf(useDocument.getState().document)
  const [left, top] = [(stage.width - width) / 2, (stage.height - height) / 2].map(Math.round)
  return { left, top, width: Math.round(width), height: Math.round(height) }
}

export function addShape(shape: Shape, box = centredBox(...SHAPE_SIZES[shape])): void {
  const layer = newLayer(shape, box)
  const ink = shape === "text" && {
    color: inkAt({ x: box.left + box.width / 2, y: box.top + box.height / 2 }),
  }
  edit(`Add ${shape}`, drawLayer({ ...layer, style: { ...layer.style, ...ink } }))
  useView.setState({ tool: "select", mode: "design" })
  if (shape === "text") useView.setState(({ layers: [id] }) => ({ renaming: { kind: "text", id } }))
}

/** A picture is kept inside its document, and must leave room there for the rest. */
const LARGEST_IMAGE_BYTES = 8_000_000

export async function dataUrlOf(file: File, type: string): Promise<string> {
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte))
  return `data:${type};base64,${btoa(bytes.join(""))}`
}

/** A picture as a `data:` URL, with its size. */
export async function readImage(file: File): Promise<{ src: string; width: number; height: number }> {
  if (file.size > LARGEST_IMAGE_BYTES)
    throw new InputError(`“${file.name}” is larger than 8 MB, the most for one image`)
  const image = Object.assign(new Image(), { src: await dataUrlOf(file, file.type) })
  await image
    .decode()
    .catch(() => Promise.reject(new InputError(`“${file.name}” is not an image that this browser can show`)))
  return { src: image.src, width: image.naturalWidth, height: image.naturalHeight }
}

export async function addImage(file: File): Promise<void> {
  const { src, width, height } = await readImage(file)
  const stage = stageOf(useDocument.getState().document)
  const scale = Math.min(1, (0.7 * stage.width) / width, (0.7 * stage.height) / height)
  const name = file.name.replace(/\.\w+$/, "") || "Image"
  edit(
    "Add image",
    drawLayer({
      id: toId(name),
      name,
      type: "image",
      src,
      style: { ...centredBox(width * scale, height * scale) },
    }),
  )
}

/** Moves the selected layer up or down among its siblings, into the one above it, or out of its parent. */
export function arrangeLayer(move: "up" | "down" | "in" | "out"): void {
  const { document, layers } = snapshot()
  const entry = layerIndex(document).get(layers.at(-1) ?? "")
  if (!entry) return
  const { layer, parent } = entry
  const siblings = parent?.layer.children ?? sceneLayers(document)
  const place = siblings.indexOf(layer)
  const above = siblings[place - 1]
  const outer = parent?.parent?.layer.children ?? sceneLayers(document)
  const change = {
    up: above && moveLayer(layer.id, parent?.layer.id, place - 1),
    down: siblings[place + 1] && moveLayer(layer.id, parent?.layer.id, place + 1),
    in: above && moveLayer(layer.id, above.id, above.children?.length ?? 0),
    out: parent && moveLayer(layer.id, parent.parent?.layer.id, outer.indexOf(parent.layer) + 1),
  }[move]
  if (change) edit("Move layer", change)
}
