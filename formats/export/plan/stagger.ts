import type { Track } from "keyspring"
import { cssPropertyOf, findElement } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import type { PlannedTrack, Planner } from "./clip.ts"
import { itemsOf } from "./items.ts"
import type { ClipPlan, Target } from "./plan.ts"

/** How many items a staggered layer is taken to have, when there is no scene to count them in. */
const ASSUMED_ITEMS = 10

/** The stagger of a track, with the items that it moves. */
export function staggerOf({ layer, stagger }: Track, { scene, note }: Planner): Target["stagger"] {
  if (!stagger) return
  const element = findElement(scene, layer)
  if (!element) {
    note(`There is no scene to count the items of ${quote(layer)} in, so ${ASSUMED_ITEMS} are assumed.`)
    return { ...stagger, items: Array.from({ length: ASSUMED_ITEMS }, (_, index) => ({ path: [index + 1] })) }
  }
  const hasChildren = element.children?.some((node) => typeof node !== "string")
  const by = stagger.by ?? (hasChildren ? undefined : "words")
  return { ...stagger, by, items: itemsOf(element, by) }
}

function clash({ track: one }: PlannedTrack, { track: other }: PlannedTrack): boolean {
  const sharesProperty = cssPropertyOf(one.property) === cssPropertyOf(other.property)
  return sharesProperty && JSON.stringify(one.stagger) !== JSON.stringify(other.stagger)
}

/** Whether a delay for each item plays the staggered `tracks` of one layer as moving their keyframes would. */
export function canDelayItems(
  tracks: PlannedTrack[],
  clip: Omit<ClipPlan, "targets">,
  { animated }: Planner,
): boolean {
  if (clip.trigger.type === "scroll") return false
  return tracks.every((planned) => {
    const { solved, stagger, end } = planned
    const isCutShort = end > clip.duration + 1e-6
    const hasBusyItem = stagger?.items.some(({ layer }) => layer !== undefined && animated.has(layer))
    if (isCutShort || hasBusyItem || tracks.some((other) => clash(planned, other))) return false
    const endsAsItBegan = solved.keyframes[0].value === solved.keyframes.at(-1)?.value
    return !clip.spansWhole || (endsAsItBegan && !clip.alternate && !(clip.plays % 1))
  })
}
