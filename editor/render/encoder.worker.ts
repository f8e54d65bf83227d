import { createGifEncoder } from "./gif.ts"
import type { MediaRequest } from "./request.ts"
import { createVideoEncoder, videoFault } from "./video.ts"
import { offer } from "./worker-calls.ts"

/** Takes the frames of a film in order. */
export interface Encoder {
  /** Shows it a frame before the film begins, for it to choose its colours by. */
  study?(): void
  add(): void | Promise<void>
  finish(): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>
}

/** The encoder, and the canvas that it takes each frame from. */
let film: { encoder: Encoder; context: OffscreenCanvasRenderingContext2D }

function show(frame: ImageBitmap): void {
  film.context.globalCompositeOperation = "copy"
  film.context.drawImage(frame, 0, 0)
  frame.close()
}

const functions = {
  /** Why this browser cannot encode the film, if it cannot. */
  check: (request: MediaRequest) => (request.format === "gif" ? undefined : videoFault(request)),

  async start(request: MediaRequest) {
    const isGif = request.format === "gif"
    const canvas = new OffscreenCanvas(request.width, request.height)
    const context = canvas.getContext("2d", { willReadFrequently: isGif })!
    const encoder = isGif ? createGifEncoder(context, request) : await createVideoEncoder(canvas, request)
    film = { encoder, context }
    return { studies: Boolean(encoder.study) }
  },

  study(frame: ImageBitmap) {
    show(frame)
    film.encoder.study?.()
  },

  add(frame: ImageBitmap) {
    show(frame)
    return film.encoder.add()
  },

  finish: async (type: string) => new Blob([await film.encoder.finish()], { type }),
}

export type EncoderFunctions = typeof functions

offer(functions)
