import type { ExportOptions } from "./formats.ts"

/** A format that holds the whole stage as a picture that moves, and no code. */
export interface PictureFormat<Id = PictureFormatId> {
  id: Id
  label: string
  summary: string
  extension: string
  mediaType: string
}

/** The pictures that need no browser, so that the command writes them too. Their writers are in `picture.ts`. */
export const PICTURE_FORMATS = [
  {
    id: "svg",
    label: "Animated SVG",
    summary: "One sharp file that plays in an <img>",
    extension: "svg",
    mediaType: "image/svg+xml",
  },
  {
    id: "lottie",
    label: "Lottie",
    summary: "JSON for iOS, Android and web players",
    extension: "json",
    mediaType: "application/json",
  },
  {
    id: "dotlottie",
    label: "dotLottie",
    summary: "The same, packed as a .lottie archive",
    extension: "lottie",
    mediaType: "application/zip",
  },
] as const satisfies PictureFormat<string>[]

export type PictureFormatId = (typeof PICTURE_FORMATS)[number]["id"]

export function isPictureFormat(id: string): id is PictureFormatId {
  return PICTURE_FORMATS.some((format) => format.id === id)
}

export function pictureFormatOf(id: PictureFormatId): PictureFormat {
  return PICTURE_FORMATS.find((format) => format.id === id)!
}

export interface PictureOptions extends Pick<ExportOptions, "clip" | "layers"> {
  /** Leaves out the stage's background, and the layers that only set the scene. */
  isTransparent?: boolean
  /** Starts again after a short rest, even if its clips play once. */
  loops?: boolean
}

export interface ExportedPicture {
  bytes: Uint8Array<ArrayBuffer>
  fileName: string
  /** What the format cannot show. */
  notes: string[]
}
