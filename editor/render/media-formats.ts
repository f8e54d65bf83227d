import { PICTURE_FORMATS, type PictureFormat } from "@/formats/export/picture-formats.ts"

interface Traits {
  /** A drawing is written from the document. The others are rendered from the stage, a frame at a time. */
  kind: "drawing" | "film" | "still"
  /** The choices for a film, with the usual one first. */
  frameRates?: readonly number[]
  isOpaque?: boolean
  /** The file itself says whether it starts again. */
  canLoop?: boolean
}

const VIDEO_RATES = [60, 50, 30, 25, 24]

const [SVG, ...LOTTIES] = PICTURE_FORMATS

export const MEDIA_FORMATS = [
  { ...SVG, kind: "drawing", canLoop: true },
  {
    id: "gif",
    label: "GIF",
    summary: "Plays anywhere, in up to 255 colours",
    extension: "gif",
    mediaType: "image/gif",
    kind: "film",
    // A frame of a GIF lasts a whole number of hundredths of a second.
    frameRates: [25, 50, 20, 10],
    canLoop: true,
  },
  {
    id: "mp4",
    label: "MP4",
    summary: "H.264, for slides and pull requests",
    extension: "mp4",
    mediaType: "video/mp4",
    kind: "film",
    frameRates: VIDEO_RATES,
    isOpaque: true,
  },
  {
    id: "webm",
    label: "WebM",
    summary: "VP9, which can be transparent",
    extension: "webm",
    mediaType: "video/webm",
    kind: "film",
    frameRates: VIDEO_RATES,
  },
  { id: "png", label: "PNG", summary: "One frame", extension: "png", mediaType: "image/png", kind: "still" },
  ...LOTTIES.map((format) => ({ ...format, kind: "drawing" as const })),
] as const satisfies (PictureFormat<string> & Traits)[]

export type MediaFormatId = (typeof MEDIA_FORMATS)[number]["id"]
export type MediaFormat = PictureFormat<MediaFormatId> & Traits

export function mediaFormatOf(id: MediaFormatId): MediaFormat {
  return MEDIA_FORMATS.find((format) => format.id === id)!
}
