import { gzipSync } from "fflate"
import type { KeyspringDocument } from "keyspring"
import type { PictureFormatId, PictureOptions } from "@/formats/export/picture-formats.ts"
import { exportPicture } from "@/formats/export/picture.ts"
import { readArchive } from "@/formats/import/lottie/archive.ts"
import { readLottie } from "@/formats/import/lottie/read-lottie.ts"
import { offer } from "./worker-calls.ts"

interface DrawingRequest extends PictureOptions {
  document: KeyspringDocument
  format: PictureFormatId
}

/** A Lottie file is previewed by reading it again, so that what it has lost shows. */
function previewOf(bytes: Uint8Array<ArrayBuffer>, format: PictureFormatId): Uint8Array<ArrayBuffer> {
  if (format === "svg") return bytes
  const options = { note() {} }
  const document =
    format === "lottie"
      ? readLottie(JSON.parse(new TextDecoder().decode(bytes)), options)
      : readArchive(bytes, options)
  return exportPicture(document, "svg", { loops: true }).bytes
}

const functions = {
  draw({ document, format, ...options }: DrawingRequest) {
    const { bytes, notes } = exportPicture(document, format, options)
    return { bytes, notes, preview: previewOf(bytes, format), gzipped: gzipSync(bytes).length }
  },
}

export type PictureFunctions = typeof functions

offer(functions)
