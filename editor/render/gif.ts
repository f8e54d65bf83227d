// One palette serves the whole film, so that nothing flickers, and a frame holds only the pixels that changed.
import { GIFEncoder } from "gifenc"
import type { Encoder } from "./encoder.worker.ts"
import { blendOf, choosePalette, type Blend } from "./palette.ts"
import { isSolid, type MediaRequest } from "./request.ts"

const COLORS = { low: 31, medium: 127, high: 255 }

/** What a viewer does with a frame before it draws the next. */
const [KEEP, CLEAR] = [1, 2]

/** An ordered dither depends only on a pixel's place, so it stands still from frame to frame. */
const THRESHOLDS = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5].map((rank) => (rank + 0.5) / 16)

/** Photographs have more colours than are worth remembering. */
const MOST_REMEMBERED = 500_000

const RGB = 0xffffff

/** A pixel of a GIF is either there or not. */
const isThere = (pixel: number): boolean => pixel >>> 24 >= 128

export function createGifEncoder(
  context: Pick<CanvasImageData, "getImageData">,
  request: MediaRequest,
): Encoder {
  const { width, height, frameRate, quality, loops, backing } = request
  const isOpaque = isSolid(backing)
  const gif = GIFEncoder()
  const counts = new Map<number, number>()
  const blends = new Map<number, Blend>()
  const indices = new Uint8Array(width * height)
  let palette: number[][] | undefined
  let previous: Uint32Array | undefined

  const readPixels = (): Uint32Array => new Uint32Array(context.getImageData(0, 0, width, height).data.buffer)

  function indexOf(color: number, place: number, colors: number[][]): number {
    if (blends.size > MOST_REMEMBERED) blends.clear()
    let blend = blends.get(color)
    if (!blend) blends.set(color, (blend = blendOf(color, colors)))
    if (quality !== "high") return blend.first
    const threshold = THRESHOLDS[4 * (Math.floor(place / width) % 4) + ((place % width) % 4)]
    return blend.share > threshold ? blend.second : blend.first
  }

  return {
    study() {
      for (const pixel of readPixels()) {
        const count = counts.get(pixel & RGB) ?? 0
        if (isThere(pixel) && (count || counts.size < MOST_REMEMBERED)) counts.set(pixel & RGB, count + 1)
      }
    },

    add() {
      const isFirst = !palette
      const colors = (palette ??= choosePalette(counts, COLORS[quality]))
      const unset = colors.length
      const pixels = readPixels()
      for (let place = 0; place < pixels.length; place++) {
        const pixel = pixels[place]
        const isDrawn = isThere(pixel) && pixel !== previous?.[place]
        indices[place] = isDrawn ? indexOf(pixel & RGB, place, colors) : unset
      }
      // A pixel cannot be made clear again, so a transparent film is drawn afresh each time.
      if (isOpaque) previous = pixels
      gif.writeFrame(indices, width, height, {
        palette: isFirst ? [...colors, [0, 0, 0]] : undefined,
        delay: 1000 / frameRate,
        repeat: loops ? 0 : -1,
        transparent: true,
        transparentIndex: unset,
        dispose: isOpaque ? KEEP : CLEAR,
      })
    },

    finish() {
      gif.finish()
      return gif.bytesView()
    },
  }
}
