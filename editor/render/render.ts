import type { KeyspringDocument } from "keyspring"
import { isPictureFormat, type PictureFormatId } from "@/formats/export/picture-formats.ts"
import type { EncoderFunctions } from "./encoder.worker.ts"
import { withFrames, type Frames } from "./frames.ts"
import { mediaFormatOf } from "./media-formats.ts"
import type { PictureFunctions } from "./picture.worker.ts"
import { frameCountOf, isSolid, onBacking, type MediaRequest } from "./request.ts"
import { withWorker, type Call } from "./worker-calls.ts"

/** What is known of an export before any long work. */
export interface Prepared {
  /** The file, unless it is a film that has yet to be rendered. */
  file?: Blob
  /** Its size as a server would send it, if that is smaller. */
  gzipped?: number
  /** A picture of it. */
  preview: Blob
  notes: string[]
  /** Why it cannot be rendered. */
  fault?: string
}

/** How many frames a GIF's colours are chosen from. */
const STUDIED_FRAMES = 12

function prepareDrawing(
  document: KeyspringDocument,
  format: PictureFormatId,
  request: MediaRequest,
  signal: AbortSignal,
): Promise<Prepared> {
  const { canLoop, mediaType } = mediaFormatOf(format)
  return withWorker("picture", signal, async (call: Call<PictureFunctions>) => {
    const { bytes, preview, notes, gzipped } = await call("draw", {
      document: onBacking(document, request),
      format,
      clip: request.clip,
      isTransparent: request.background === "transparent",
      loops: canLoop && request.loops,
    })
    return {
      file: new Blob([bytes], { type: mediaType }),
      gzipped: format === "dotlottie" ? undefined : gzipped,
      preview: new Blob([preview], { type: "image/svg+xml" }),
      notes,
    }
  })
}

async function pngOf({ draw }: Frames, time: number): Promise<Blob> {
  const canvas = await draw(time)
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  if (!png) throw new Error("The browser could not make a picture of this size")
  return png
}

function backgroundNotes({ format, backing }: MediaRequest): string[] {
  if (isSolid(backing)) return []
  if (format === "gif")
    return ["A GIF has no partial transparency, so fades, shadows and soft edges become hard."]
  return mediaFormatOf(format).isOpaque ? ["MP4 cannot be transparent, so the background is white."] : []
}

/** Makes a drawing or a still at once. For a film it makes one frame, and finds out what stands in its way. */
export function prepareMedia(
  document: KeyspringDocument,
  request: MediaRequest,
  signal: AbortSignal,
): Promise<Prepared> {
  const { format, moment, start, end } = request
  if (isPictureFormat(format)) return prepareDrawing(document, format, request, signal)
  return withFrames(document, request, async (frames) => {
    const notes = [...frames.notes, ...backgroundNotes(request)]
    const preview = await pngOf(frames, format === "png" ? moment : (start + end) / 2)
    if (format === "png") return { file: preview, preview, notes }
    const fault = await withWorker("encoder", signal, (call: Call<EncoderFunctions>) =>
      call("check", request),
    )
    return { preview, notes, fault }
  })
}

/** Renders a GIF or a video. `onProgress` gets the part that is done. */
export function renderFilm(
  document: KeyspringDocument,
  request: MediaRequest,
  signal: AbortSignal,
  onProgress: (progress: number) => void,
): Promise<Blob> {
  const count = frameCountOf(request)
  const encode = async ({ draw }: Frames, call: Call<EncoderFunctions>): Promise<Blob> => {
    const frameAt = async (index: number): Promise<ImageBitmap> =>
      createImageBitmap(await draw(request.start + index / request.frameRate))
    const { studies } = await call("start", request)
    const studied = studies ? Math.min(STUDIED_FRAMES, count) : 0
    for (let step = 0; step < studied; step++)
      await call("study", await frameAt(Math.round((step * (count - 1)) / (studied - 1 || 1))))
    // One frame is drawn while the one before it is encoded, and no more are held.
    let frame = await frameAt(0)
    for (let next = 1; next < count; next++) {
      ;[frame] = await Promise.all([frameAt(next), call("add", frame)])
      onProgress(next / count)
    }
    await call("add", frame)
    return call("finish", mediaFormatOf(request.format).mediaType)
  }
  return withFrames(document, request, (frames) =>
    withWorker("encoder", signal, (call: Call<EncoderFunctions>) => encode(frames, call)),
  )
}
