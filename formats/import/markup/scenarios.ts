// Tries the page in each of its states, and finds what moves there.
import type { Sheet } from "../css/sheet.ts"
import type { Report } from "../draft.ts"
import { contains, parentOf, type Box } from "./dom.ts"
import { isUnchanged, movesOf, type BoxMove } from "./moves.ts"
import type { Page } from "./page.ts"
import { findStates, uncheckAll, withChanges, type Change, type State } from "./states.ts"
import type { Styler, Styles } from "./styler.ts"

/** What moves as the page loads, or as it enters one state. */
export interface Scenario {
  /** Missing for the load. */
  state?: State
  /** Another state that makes a difference to this one, and whether it holds here. */
  guard?: { state: State; holds: boolean }
  before?: Styles
  after: Styles
  moves: BoxMove[]
}

/** Each state costs a cascade of the whole page, so a large page gets only so many: boxes times states. */
const MOST_WORK = 200_000

/** A lasting state decides what a passing one does: a checked box may hover in another colour. */
const PERSISTENCE: Record<State["type"], number> = { press: 0, hover: 0, focus: 1, manual: 2 }

function areNear({ element: first }: State, { element: second }: State): boolean {
  return contains(parentOf(first)!, second) || contains(parentOf(second)!, first)
}

/** Where the moves end. Two scenarios that end alike need only one clip. */
function outcomeOf({ moves }: Scenario, boxes: Box[]): string {
  const ends = moves.flatMap(({ box, tweens }) =>
    tweens.map(({ property, keyframes }) => `${boxes.indexOf(box)} ${property} ${keyframes.at(-1)!.value}`),
  )
  return ends.sort().join()
}

/** Whether two scenarios move the same property of some box, so that their clips would contend for it. */
function overlap(first: Scenario, second: Scenario): boolean {
  const propertiesOf = ({ moves }: Scenario, box: Box): string[] =>
    moves.filter((move) => move.box === box).flatMap(({ tweens }) => tweens.map(({ property }) => property))
  return first.moves.some(({ box }) =>
    propertiesOf(first, box).some((property) => propertiesOf(second, box).includes(property)),
  )
}

/** Whether the clip of `plain` would show values that the page does not have in `combined`, or miss some. */
function differs(plain: Scenario, combined: Scenario, boxes: Box[]): boolean {
  if (outcomeOf(plain, boxes) === outcomeOf(combined, boxes)) return false
  const endsAlike = ({ box, style, tweens, animations }: BoxMove): boolean =>
    !animations.length &&
    tweens.every(({ property }) => combined.after.get(box)!.value(property) === style.value(property))
  const isInPlain = ({ box, tweens }: BoxMove): boolean =>
    tweens.every(({ property }) =>
      plain.moves.some(
        (move) => move.box === box && move.tweens.some((other) => other.property === property),
      ),
    )
  return !plain.moves.every(endsAlike) || !combined.moves.every(isInPlain)
}

export function findScenarios(page: Page, sheet: Sheet, styler: Styler, note: Report): Scenario[] {
  const boxes = page.content
  const unchecked = uncheckAll(page)
  let work = 0
  const stylesWith = (changes: Change[], isStarting?: boolean): Styles => {
    work += boxes.length
    return withChanges([...unchecked, ...changes], () => styler(isStarting))
  }

  const enter = (state: State | undefined, given: Change[] = []): Scenario => {
    const changes = [...given, ...(state?.before ?? []), ...(state?.changes ?? [])]
    const before = state && stylesWith([...given, ...state.before])
    const after = stylesWith(changes)
    const starting = sheet.starts.length ? stylesWith(changes, true) : undefined
    return { state, before, after, moves: movesOf(boxes, { before, after, starting }, sheet, note) }
  }

  /** `plain`, or one scenario for each side of the first lasting state that changes it. */
  const splitByGuard = (plain: Scenario, state: State, guards: Scenario[]): Scenario[] => {
    for (const lasting of guards) {
      const guard = lasting.state!
      if (PERSISTENCE[guard.type] <= PERSISTENCE[state.type] || !areNear(guard, state) || work > MOST_WORK)
        continue
      const combined = enter(state, [...guard.before, ...guard.changes])
      if (!differs(plain, combined, boxes) && !overlap(plain, lasting)) continue
      return [plain, combined].map((each) => ({ ...each, guard: { state: guard, holds: each === combined } }))
    }
    return [plain]
  }

  const load = enter(undefined)
  const states = withChanges(unchecked, () => findStates(page, sheet))
  const tried = states.flatMap((state) => (work > MOST_WORK ? [] : enter(state)))
  const guards = tried
    .filter(({ before, after }) => boxes.some((box) => !isUnchanged(before!.get(box), after.get(box))))
    .sort((a, b) => PERSISTENCE[b.state!.type] - PERSISTENCE[a.state!.type])
  const split = tried.flatMap((plain) => splitByGuard(plain, plain.state!, guards))
  if (work > MOST_WORK)
    note(
      undefined,
      `The page has ${states.length} states. ${tried.length} are read, and not all in combination`,
    )
  return [load, ...split]
}
