import { fail } from "../errors.ts"

type EdgeName = "start" | "center" | "end"

/** A place along the target or the container: a name, a part of its length, or a distance from its start. */
export type ScrollEdge = EdgeName | number | `${number}` | `${number}${"px" | "%" | "vw" | "vh"}`

/** The moment at which an edge of the target meets an edge of the container, such as `"start end"`. */
export type ScrollMeeting = ScrollEdge | `${ScrollEdge} ${ScrollEdge}` | readonly [ScrollEdge, ScrollEdge]

const NAMED_EDGES: Record<string, number | undefined> = { start: 0, center: 0.5, end: 1 }

function edgeToPixels(edge: string | number, length: number, view: Window): number {
  const [, number, unit = ""] = /^(-?[\d.]+)(px|%|vw|vh)?$/.exec(`${NAMED_EDGES[edge] ?? edge}`) ?? []
  if (!number) fail(`"${edge}" is not a scroll offset`)
  const pixels = { px: 1, "%": length / 100, vw: view.innerWidth / 100, vh: view.innerHeight / 100 }[unit]
  return +number * (pixels ?? length)
}

/** How far the container has scrolled at `meeting`, for a target that starts at 0. */
export function meetingPosition(
  meeting: ScrollMeeting,
  targetLength: number,
  containerLength: number,
  view: Window,
): number {
  const edges = typeof meeting === "object" ? meeting : `${meeting}`.trim().split(/\s+/)
  // A lone distance is measured from the container's start; any other lone edge meets its namesake.
  const [ofTarget, ofContainer = /\d\D+$/.test(`${ofTarget}`) ? 0 : ofTarget] = edges
  return edgeToPixels(ofTarget, targetLength, view) - edgeToPixels(ofContainer, containerLength, view)
}

/** Progress through `stops`, which share the range from 0 to 1 equally. It runs on past both ends. */
export function progressThrough(stops: number[], position: number): number {
  const last = stops.length - 1
  const direction = stops[last] < stops[0] ? -1 : 1
  let index = 0
  while (index < last - 1 && position * direction > stops[index + 1] * direction) index++
  const span = stops[index + 1] - stops[index]
  return (index + (span ? (position - stops[index]) / span : +(position >= stops[index]))) / last
}
