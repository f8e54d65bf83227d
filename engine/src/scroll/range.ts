// Where a scroll clip starts and ends. The words are ScrollTrigger's, since those are the ones that people know.
import { fail } from "../errors.ts"
import type { Trigger } from "../timeline/document.ts"

/** A scroll position, counted from where the layer's top meets the viewport's, as a sum of three lengths. */
export interface ScrollPoint {
  /** In heights of the layer. */
  layer: number
  /** In heights of the viewport. */
  viewport: number
  pixels: number
}

export interface ScrollRange {
  start: ScrollPoint
  end: ScrollPoint
}

/** A place along one length: a part of it, and pixels beyond that. */
type Edge = [part: number, pixels: number]

const KEYWORDS: Record<string, number> = { top: 0, center: 0.5, bottom: 1 }

const EDGE = /^(top|center|bottom)?(?:([-+]=|[-+]?)(\d*\.?\d+)(%|px)?)?$/

function readEdge(text: string): Edge | undefined {
  const [whole, keyword, sign, number = 0, unit] = EDGE.exec(text) ?? []
  if (!whole) return
  const part = KEYWORDS[keyword] ?? 0
  const amount = sign?.startsWith("-") ? -number : +number
  return unit === "%" ? [part + amount / 100, 0] : [part, amount]
}

/** Reads `"center 80%"` or `"top top+=64"`. With `start`, it also reads a distance from there, such as `"+=150%"`. */
export function readScrollPoint(text: string, start?: ScrollPoint): ScrollPoint | undefined {
  const edges = text.trim().split(/\s+/).map(readEdge)
  const [ofLayer, ofViewport] = edges
  if (!ofLayer || edges.length > 2) return
  if (ofViewport)
    return { layer: ofLayer[0], viewport: 0 - ofViewport[0], pixels: ofLayer[1] - ofViewport[1] }
  if (!start || edges.length > 1 || !text.includes("+=") || /^\s*\w/.test(text)) return
  return { ...start, viewport: start.viewport + ofLayer[0], pixels: start.pixels + ofLayer[1] }
}

/** The range of a scroll trigger. For the whole page, the page's content stands for the layer. */
export function scrollRangeOf({ source, start, end }: Partial<Trigger>): ScrollRange {
  const read = (text: string, from?: ScrollPoint): ScrollPoint =>
    readScrollPoint(text, from) ?? fail(`"${text}" is not a scroll position, as "top bottom" is`)
  const first = read(start ?? (source === "page" ? "top top" : "top bottom"))
  return { start: first, end: read(end ?? (source === "page" ? "bottom bottom" : "bottom top"), first) }
}

/** How far past the layer's top the scroller is at `point`, in pixels. */
export function scrollPositionOf(point: ScrollPoint, layerHeight: number, viewportHeight: number): number {
  return point.layer * layerHeight + point.viewport * viewportHeight + point.pixels
}
