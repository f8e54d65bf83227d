import { mixTransforms, type Segment } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import type { Plan } from "./plan.ts"

type LibraryName = "Motion" | "GSAP"

/** How `library` plays a segment otherwise than the stage, if it does. */
function differenceOf(segment: Segment, property: string, library: LibraryName): string | undefined {
  const { mixer, ease } = segment
  const [from, to] = [`${segment.from}`, `${segment.to}`]
  if (from === to || ease === "step-end") return
  if (property === "transform" && !mixer && !mixTransforms(from, to, 0.5))
    return "jumps between keyframes. Give both the same list of functions"
  if (library === "Motion" && property === "backgroundImage" && [from, to].includes("none"))
    return "goes to or from none differently"
  const isSensitive =
    /^(letterSpacing|pathLength|pathOffset)$/.test(property) || /drop-shadow/.test(from + to)
  if (isSensitive && typeof ease === "object") return "can differ a little on its spring"
}

/** Notes where a library that mixes values itself is known to stray from the stage. */
export function noteLibraryLimits({ clips, note }: Plan, library: LibraryName): void {
  for (const { layer, tracks } of clips.flatMap(({ targets }) => targets)) {
    for (const { property, segments } of tracks) {
      for (const segment of segments) {
        const difference = differenceOf(segment, property, library)
        if (difference) note(`In ${library}, ${property} of ${quote(layer.id)} ${difference}.`)
      }
    }
  }
}
