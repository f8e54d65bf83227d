// Chromium composites no transform property but `transform` on SVG, and no engine composites a second playback that
// adds to the `translate` of a first. So there x and y go into `transform`, ahead of the channels that turn and scale.
import type { ElementState } from "../element/state.ts"
import { inFlight } from "../native/overlay.ts"
import { channelsOf, cssPropertyOf, INSIDE, type Arrangement } from "../values/channels.ts"

const isShift = (channel: string): boolean => cssPropertyOf(channel) === "translate"

/** The arrangement with those shifts in `transform`, given the channels of each of the element's playbacks. */
export function shiftsInTransform(
  { element, own, pivot }: ElementState,
  [first, second, third]: string[][],
): Arrangement | undefined {
  const { rotate, scale, transform } = own?.values ?? {}
  // A shift in `transform` would go along axes that the page's own CSS has turned or scaled.
  if (!first || third || pivot || inFlight.has(element)) return
  if ([rotate, scale, transform].some((value) => value !== "none")) return
  if (!second) return "ownerSVGElement" in element ? [...channelsOf("translate"), ...INSIDE] : undefined
  // Two playbacks cannot share `transform`, so the first must have only shifts.
  return first.every(isShift) && second.some(isShift) ? [...second.filter(isShift), ...INSIDE] : undefined
}
