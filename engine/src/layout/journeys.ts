import { crossesView, LEAST_MOVE } from "./box.ts"
import { add, flightOf, reachOf, progressOf, type Flight, type Vector } from "./flight.ts"
import { withoutOverlays } from "../native/overlay.ts"
import type { Pace } from "../timing/pace.ts"
import { ancestorsOf, carryOver, measure, watched, type Place, type Snapshot } from "./snapshot.ts"

/** What a face of the engine asks for one element, after a change. */
export interface Traveller {
  element: Element
  /** Where it, or the element whose id it took over, was. Without it, it is only kept from warping. */
  from?: Place
  pace: Pace
  /** Seconds. */
  delay?: number
  /** 1 for each of left, top, width, height and opacity whose change is animated. Defaults to all but opacity. */
  parts?: Vector
  /** Fly to this element's box, and not to its own. */
  follows?: Element
  /** The point of its parent, from 0 to 1 on each axis, that it keeps its distance from. Defaults to the top left. */
  anchor?: Vector
  /** It is not carried along by its parent's flight. Without `from`, it stays where layout has it. */
  detached?: boolean
  /** How far its top left corner has to go back, if the caller measures that itself. */
  shift?: Vector
}

/** An offset and its velocity. */
export type Momentum = [offset: Vector, velocity: Vector]

/** A move, measured. Offsets are in the element's own pixels, and leave out what its parent's flight adds. */
export interface Journey<Kind extends Traveller = Traveller> {
  move: Kind
  to: Place
  /** The scale of the space that it lies in. */
  scale: Vector
  /** The nearest ancestor that has a journey. */
  parent?: Journey<Kind>
  state: Momentum
  /** The offset at which it ends. */
  rest: Vector
  /** It needs a new course. Otherwise any flight that it has goes on. */
  changed: boolean
  /** It changed, and can be seen to move. */
  moves: boolean
  /** Set by `fly`, if it launched one. */
  flight?: Flight
}

/** Left, top, width, height, opacity and four radii. */
const NO_OFFSET: Vector = /* @__PURE__ */ Array(9).fill(0)

/** Where each flight that follows another element will end. */
export const rests = /* @__PURE__ */ new WeakMap<Flight, Vector>()

/** `state` with the positions of `carriers` added or taken away. */
function carried(state: Momentum, carriers: Momentum[], sign: number): Momentum {
  for (const carrier of carriers)
    state = state.map((vector, kind) => add(vector, carrier[kind].slice(0, 2), sign)) as Momentum
  return state
}

/** Measures `moves` in one batch, and works out where each must start so that nothing on screen changes. */
export function planJourneys<Kind extends Traveller>(moves: Kind[]): Journey<Kind>[] {
  const movesByElement = new Map(moves.map((move) => [move.element, move]))
  const places: Snapshot = withoutOverlays(() => measure(movesByElement.keys()))
  const journeys = new Map<Element, Journey<Kind>>()
  const isFrame = (element: Element): boolean => watched.has(element) && !movesByElement.has(element)
  const journeysAbove = (place: Place, frame?: Element): Journey<Kind>[] =>
    ancestorsOf(place, frame)
      .filter(({ element }) => places.has(element))
      .map(({ element }) => journeyOf(element))

  function journeyOf(element: Element): Journey<Kind> {
    if (journeys.has(element)) return journeys.get(element)!
    const move = movesByElement.get(element)!
    const to = places.get(element)!
    const ongoing = flightOf(element)
    const above = journeysAbove(to)
    const scale = to.parent?.inside!.scale ?? [1, 1]
    const toOwnPixels = (box: Vector): Vector =>
      add(box, to.box, -1).map((length, index) => length / scale[index % 2])
    const present = (
      ongoing ? progressOf(ongoing).map((vector) => add(NO_OFFSET, vector)) : [NO_OFFSET, NO_OFFSET]
    ) as Momentum
    let state = present

    const { from, parts = [1, 1, 1, 1, 0] } = move
    if (from) {
      const [box, frame] = carryOver(from, to, isFrame)
      const [offset, velocity] = progressOf(flightOf(from.element))
      const change = [...toOwnPixels(box), ...add(from.look!.measures, to.look!.measures, -1)]
      if (move.shift) change.splice(0, 2, ...move.shift)
      const own: Momentum = [add(change, offset), add(NO_OFFSET, velocity)]
      const onScreen = carried(
        own,
        ancestorsOf(from, frame)
          .map(({ element }) => flightOf(element))
          .filter(Boolean)
          .map(progressOf),
        1,
      )
      const wanted = carried(
        onScreen,
        journeysAbove(to, frame).map((journey) => journey.state),
        -1,
      )
      // Radii go with the size.
      state = wanted.map((vector, kind) =>
        vector.map((value, index) => ((parts[index] ?? parts[2]) ? value : present[kind][index])),
      ) as Momentum
    } else if (move.detached && above[0]) state = carried([NO_OFFSET, NO_OFFSET], [above[0].state], -1)

    const lead = move.follows && places.get(move.follows)
    const rest = lead
      ? above.reduce(
          (sum, journey) => add(sum, journey.rest.slice(0, 2), -1),
          [...toOwnPixels(lead.box), 0, ...add(lead.look!.measures, to.look!.measures, -1).slice(1)],
        )
      : []
    const turn = add(add(NO_OFFSET, rest), ongoing && rests.get(ongoing), -1)
    const changed = reachOf([...add(state[0], present[0], -1).slice(0, 5), ...turn]) > LEAST_MOVE
    const [offset] = carried(
      state,
      above.map((journey) => journey.state),
      1,
    )
    const seen = [offset, rest].some((vector) =>
      crossesView(
        element,
        to.box,
        vector.map((length, index) => length * scale[index % 2]),
      ),
    )
    if (changed && !seen) state = [NO_OFFSET, NO_OFFSET]

    const journey = {
      move,
      to,
      scale,
      parent: above[0],
      state: changed ? state : present,
      rest,
      changed,
      moves: changed && seen,
    }
    journeys.set(element, journey)
    return journey
  }

  for (const element of places.keys()) journeyOf(element)
  // Parents come before their children.
  return [...journeys.values()]
}
