// Several rules may use one `@keyframes`, which makes one clip.
import { formatSelector, implies, splitState, type Selector } from "./selectors.ts"
import type { Timing } from "./timing.ts"

/** A rule that names an animation, with the timing that it has there. */
export interface Use {
  selector: Selector
  timing: Timing
}

/** More elements than this are a library's variants, and no scene. */
const MOST_USES = 50

/** What the elements of one clip must have in common: what starts them, and the length of an endless loop. */
function kindOf({ selector, timing }: Use): string {
  const { state } = splitState(selector)
  const { duration = 1, plays, direction = "", timeline = "auto" } = timing
  const cycle = plays === Infinity && duration * (direction.startsWith("alternate") ? 2 : 1)
  return `${state?.type} ${state && formatSelector(state.holder)} ${timeline} ${cycle}`
}

/** Whether `use` is for other elements than the `earlier` ones, and can play in one clip with them. */
export function canJoin(use: Use, earlier: Use[]): boolean {
  const overlaps = ({ selector }: Use): boolean =>
    implies(selector, use.selector) || implies(use.selector, selector)
  return earlier.length < MOST_USES && kindOf(use) === kindOf(earlier[0]) && !earlier.some(overlaps)
}

/** Whether `use` says nothing new, as a rule that is repeated for a vendor prefix does. */
export function isRepeated(use: Use, earlier: Use[]): boolean {
  const timing = JSON.stringify(use.timing)
  return earlier.some(
    (other) => implies(use.selector, other.selector) && JSON.stringify(other.timing) === timing,
  )
}
