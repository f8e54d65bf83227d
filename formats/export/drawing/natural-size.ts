import { imageDimensionsFromData } from "image-dimensions"
import { fromBase64 } from "../../base64.ts"
import { numbersIn } from "../../import/markup/defaults.ts"
import type { Block } from "./blocks.ts"

/** The size that a browser gives a picture or an `<svg>` that has none. */
const DEFAULT_SIZE = [300, 150]

const sizes = new WeakMap<Block, number[]>()

/** The size in pixels of the picture in a `data:` URL, unless it is not a bitmap. */
export function pictureSize(address: string): number[] | undefined {
  const [, data] = /^data:[^,]*;base64,([\w+/=\s]*)$/.exec(address) ?? []
  try {
    const size = data === undefined ? undefined : imageDimensionsFromData(fromBase64(data))
    return size?.width && size.height ? [size.width, size.height] : undefined
  } catch {
    return undefined
  }
}

/** The size that a picture, a path or a drawing has before its style sets one. Other blocks have none. */
export function naturalSize(block: Block): number[] | undefined {
  const { layer, drawing } = block
  if (drawing) {
    const [, , width, height] = numbersIn(drawing.attributes.viewBox ?? "")
    return width > 0 && height > 0 ? [width, height] : DEFAULT_SIZE
  }
  if (layer.type !== "image") return layer.type === "path" ? DEFAULT_SIZE : undefined
  if (!sizes.has(block)) sizes.set(block, pictureSize(layer.src ?? "") ?? DEFAULT_SIZE)
  return sizes.get(block)
}
