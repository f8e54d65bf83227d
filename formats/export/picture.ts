// This brings a font reader and the stage's fonts with it, so it is loaded only when a picture is asked for.
import type { KeyspringDocument } from "keyspring"
import { slug } from "../names.ts"
import { picturedPart } from "./drawing/clips.ts"
import { looping } from "./drawing/length.ts"
import { writeArchive } from "./lottie/archive.ts"
import { writeLottie } from "./lottie/write-lottie.ts"
import {
  pictureFormatOf,
  type ExportedPicture,
  type PictureFormatId,
  type PictureOptions,
} from "./picture-formats.ts"
import type { Note } from "./plan/plan.ts"
import { writeSvg } from "./svg/write-svg.ts"

type Writer = (
  document: KeyspringDocument,
  options: PictureOptions & { note: Note },
) => Uint8Array<ArrayBuffer>

const asFile = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${text}\n`)

const WRITERS: Record<PictureFormatId, Writer> = {
  svg: (document, options) => asFile(writeSvg(document, options)),
  lottie: (document, options) => asFile(JSON.stringify(writeLottie(document, options).animation)),
  dotlottie: (document, options) => writeArchive(writeLottie(document, options), "animation"),
}

/** `document`, or the part of it that `options` choose, as a picture that moves. */
export function exportPicture(
  document: KeyspringDocument,
  format: PictureFormatId,
  options: PictureOptions = {},
): ExportedPicture {
  const notes = new Set<string>()
  const note = (message: string): void => void notes.add(message)
  const part = picturedPart(document, options)
  const bytes = WRITERS[format](options.loops ? looping(part) : part, { ...options, note })
  const fileName = `${slug(document.name, "animation")}.${pictureFormatOf(format).extension}`
  return { bytes, fileName, notes: [...notes] }
}
