// The scrolling preview is a page of three parts: a lead-in, the scene, and room to scroll on. The stage is its screen.
import type { Clip, Trigger } from "keyspring"
import { measureAxis, scrollPositionOf, scrollRangeOf, type ScrollPoint } from "keyspring/studio"
import { holderOf } from "@/editor/scene/pose.ts"

/** One end of a scroll clip. */
export interface ScrollMark {
  /** The scroll position at which it is reached. */
  position: number
  /** The line of the screen, from its top, that the page's line meets then. */
  onScreen: number
}

export interface PlacedRange {
  start: ScrollMark
  end: ScrollMark
  /** What gives the runtime this range in the preview. */
  trigger: Trigger
}

export interface ScrollPage {
  /** How far it can be scrolled. */
  length: number
  /** By the name of the clip. */
  ranges: Map<string, PlacedRange>
}

interface Span {
  top: number
  height: number
}

function placeRange(trigger: Trigger, { top, height }: Span, screen: number): PlacedRange {
  const { start, end } = scrollRangeOf(trigger)
  const lineOf = ({ viewport }: ScrollPoint): number | undefined =>
    viewport <= 0 && viewport >= -1 ? -viewport * screen : undefined
  // A distance from the start has no line of its own on the screen.
  const lines = [
    lineOf(start) ?? 0,
    (trigger.end?.trim().startsWith("+=") ? lineOf(start) : lineOf(end)) ?? 0,
  ]
  const [first, last] = [start, end].map((point, side) => ({
    position: top + scrollPositionOf(point, height, screen),
    onScreen: lines[side],
  }))
  return { start: first, end: last, trigger }
}

/** Lays out the page around a scene that is in `scroller` already, `lead` pixels down. */
export function planScrollPage(
  clips: Clip[],
  root: ParentNode,
  scroller: HTMLElement,
  lead: number,
): ScrollPage {
  const screen = scroller.clientHeight
  const followers = clips.flatMap((clip) => {
    const holder = clip.trigger?.type === "scroll" && holderOf(clip, root)?.holder
    if (!holder) return []
    const { targetOffset: top, targetLength: height } = measureAxis(scroller, "y", holder)
    return { name: clip.name, trigger: clip.trigger!, layer: { top, height } }
  })
  const ranges = new Map<string, PlacedRange>()
  let length = lead + screen
  for (const { name, trigger, layer } of followers.filter((each) => each.trigger.source !== "page")) {
    const range = placeRange(trigger, layer, screen)
    ranges.set(name, range)
    length = Math.max(length, Math.ceil(range.end.position + (trigger.pin ? screen : 0)))
  }
  // The runtime would follow the editor's own page, so it is given the same places as distances from the layer.
  for (const { name, trigger, layer } of followers.filter((each) => each.trigger.source === "page")) {
    const range = placeRange(trigger, { top: 0, height: length + screen }, screen)
    const [start, end] = [range.start, range.end].map(
      ({ position }) => `${(position - layer.top).toFixed(2)}px top`,
    )
    ranges.set(name, { ...range, trigger: { ...trigger, source: "view", pin: false, start, end } })
  }
  return { length, ranges }
}

/** How far through `range` the scroll position is, from 0 to 1. */
export function progressAt({ start, end }: PlacedRange, position: number): number {
  if (position >= end.position) return position >= start.position ? 1 : 0
  return Math.max(position - start.position, 0) / Math.max(end.position - start.position, 1)
}

/** Says so if the page opens with part of `range` behind it, as it does for a hero that starts as it enters. */
export function describeReach(range: PlacedRange): string | undefined {
  const percent = Math.round(progressAt(range, 0) * 100)
  return percent ? `The page opens with this clip ${percent}% finished` : undefined
}
