// What the user has chosen, and the request that it comes to once the document fills in the rest.
import type { KeyspringDocument } from "keyspring"
import { clamp, readColor, round } from "keyspring/studio"
import { picturedPart, playingClips } from "@/formats/export/drawing/clips.ts"
import { lengthOfClips, roundOf } from "@/formats/export/drawing/length.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { mediaFormatOf, type MediaFormat, type MediaFormatId } from "./media-formats.ts"

export type Quality = "low" | "medium" | "high"

export interface MediaChoices {
  format: MediaFormatId
  /** Without one, the clips that play on load do. */
  clip?: string
  background: "stage" | "transparent" | "color"
  color: string
  quality: Quality
  loops: boolean
  width?: number
  frameRate?: number
  /** In seconds. */
  start?: number
  end?: number
  /** The time of a still. */
  moment?: number
}

export interface MediaRequest extends Required<Omit<MediaChoices, "clip" | "color">> {
  clip?: string
  /** The stage's background in the file, as CSS. */
  backing: string
  height: number
}

/** The longest side, in pixels. Most encoders stop there. */
export const LARGEST_SIDE = 4096

/** The most seconds of a film, all of which is held in memory. */
export const LONGEST_FILM = 600

/** A GIF grows fast with its size, so it is not doubled as the others are. An icon is enlarged. */
function usualWidth(stageWidth: number, { id }: MediaFormat): number {
  return id === "gif" ? clamp(stageWidth, 240, 800) : clamp(2 * stageWidth, 480, 1920)
}

function sizeOf(document: KeyspringDocument, given: number | undefined, format: MediaFormat): number[] {
  const { width, height } = stageOf(document)
  const scale = Math.min((given ?? usualWidth(width, format)) / width, LARGEST_SIDE / Math.max(width, height))
  // Video keeps colour for blocks of two by two pixels.
  const step = format.mediaType.startsWith("video/") ? 2 : 1
  return [width, height].map((side) => Math.max(Math.round((side * scale) / step), 1) * step)
}

/** Whether nothing shows through a CSS background. An image or a gradient is taken to cover. */
export function isSolid(background: string): boolean {
  return background !== "none" && (readColor(background, "srgb")?.[3] ?? 1) >= 1
}

export function requestOf(document: KeyspringDocument, choices: MediaChoices): MediaRequest {
  const format = mediaFormatOf(choices.format)
  const { frameRates = [60], isOpaque } = format
  const clip = document.clips.find(({ name }) => name === choices.clip)?.name
  const clips = playingClips(picturedPart(document, { clip }), () => {})
  const length = lengthOfClips(clips, () => {})
  const background = isOpaque && choices.background === "transparent" ? "stage" : choices.background
  const backings = { stage: stageOf(document).background, transparent: "transparent", color: choices.color }
  const [width, height] = sizeOf(document, choices.width, format)
  const {
    start = 0,
    end = start + round(roundOf(length), 3),
    moment = length.loops ? 0 : length.seconds,
  } = choices
  return {
    format: format.id,
    clip,
    background,
    backing: backings[background],
    quality: choices.quality,
    loops: choices.loops,
    width,
    height,
    frameRate: frameRates.find((rate) => rate === choices.frameRate) ?? frameRates[0],
    start,
    end: clamp(end, start, start + LONGEST_FILM),
    moment: format.kind === "still" ? moment : 0,
  }
}

export function frameCountOf({ start, end, frameRate }: MediaRequest): number {
  return Math.max(Math.round((end - start) * frameRate), 1)
}

/** `document` on the background that was asked for. */
export function onBacking(document: KeyspringDocument, { backing }: MediaRequest): KeyspringDocument {
  return { ...document, stage: { ...stageOf(document), background: backing } }
}
