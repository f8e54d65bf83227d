import { mixTransforms, type Segment } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import type { ClipPlan, Plan } from "./plan.ts"
import { isHeld } from "./triggers.ts"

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

const movedBy = ({ targets }: ClipPlan): string[] =>
  targets.flatMap(({ layer, tracks }) => tracks.map(({ property }) => `${property} of ${quote(layer.id)}`))

/** In the runtime and in a style sheet, a state outranks a held clip. A library knows no such order. */
function noteRivals(clips: ClipPlan[], library: LibraryName, note: Plan["note"]): void {
  const posed = new Set(clips.filter(({ state }) => state).flatMap(movedBy))
  for (const clip of clips.filter(({ state, trigger }) => !state && isHeld(trigger))) {
    const shared = movedBy(clip).find((moved) => posed.has(moved))
    if (shared) note(`In ${library}, ${quote(clip.name)} takes ${shared} from a state that has it too.`)
  }
}

/** Notes where a library that mixes values itself is known to stray from the stage. */
export function noteLibraryLimits({ clips, note }: Plan, library: LibraryName): void {
  noteRivals(clips, library, note)
  for (const { layer, tracks } of clips.flatMap(({ targets }) => targets)) {
    for (const { property, segments } of tracks) {
      for (const segment of segments) {
        const difference = differenceOf(segment, property, library)
        if (difference) note(`In ${library}, ${property} of ${quote(layer.id)} ${difference}.`)
      }
    }
  }
}
