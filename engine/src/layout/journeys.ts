import type { Pace } from "../timing/pace.ts"
import { crossesView, LEAST_MOVE } from "./box.ts"
import { flightOf, progressOf, type Flight } from "./flight.ts"
import { ancestorsOf, carryOver, takeSnapshot, watched, type Place, type Snapshot } from "./snapshot.ts"
import { add, LEFT, NO_OFFSET, positionOf, RADII, reachOf, subtract, type Vector } from "./vector.ts"

/** Which changes of an element are animated. The others show at once. */
export interface Aspects {
  x?: boolean
  y?: boolean
  width?: boolean
  height?: boolean
  opacity?: boolean
}

export const WHOLE_BOX: Aspects = { x: true, y: true, width: true, height: true }

/** An element that a face of the engine asks to have flown, after a change. */
export interface Traveller {
  element: Element
  /** Where it, or the element whose id it took over, was. Without it, it is only kept from warping. */
  from?: Place
  pace: Pace
  /** Seconds. */
  delay?: number
  /** Defaults to the whole box. A function is asked once the element has been measured. */
  aspects?: Aspects | ((from: Place, to: Place) => Aspects)
  /** Fly to this element's box, and not to its own. */
  follows?: Element
  /** The point of its parent, from 0 to 1 on each axis, that it keeps its distance from. Defaults to the top left. */
  anchor?: Vector
  /** It is not carried along by its parent's flight. Without `from`, it stays where layout has it. */
  detached?: boolean
  /** Its own movement is no movement of the elements inside it. */
  isRoot?: boolean
  /** How far its top left corner has to go back, if the caller measures that itself. */
  shift?: Vector
}

/** An offset and its velocity. */
export type Momentum = [offset: Vector, velocity: Vector]

/** A traveller, measured. Offsets are in the element's own pixels, and leave out what its parent's flight adds. */
export interface Journey<Kind extends Traveller = Traveller> {
  traveller: Kind
  to: Place
  /** The scale of the space that it lies in. */
  scale: Vector
  /** The nearest ancestor that has a journey. */
  parent?: Journey<Kind>
  start: Momentum
  /** The offset at which it ends. */
  rest: Vector
  /** It needs a new course. Otherwise any flight that it has goes on. */
  changed: boolean
  /** It changed, and can be seen to move. */
  moves: boolean
  /** Set by `fly`, if it launched one. */
  flight?: Flight
}

/** The travellers of one change, where they are now, and the journeys that have been worked out so far. */
interface Party<Kind extends Traveller> {
  travellers: Map<Element, Kind>
  places: Snapshot
  journeys: Map<Element, Journey<Kind>>
}

const AT_REST: Momentum = [NO_OFFSET, NO_OFFSET]

/** Where each flight that follows another element will end. */
export const rests = /* @__PURE__ */ new WeakMap<Flight, Vector>()

/** `momentum` with the positions of `carriers` added, or with a `sign` of -1 taken away. */
function carried(momentum: Momentum, carriers: Momentum[], sign: 1 | -1): Momentum {
  let [offset, velocity] = momentum
  for (const [carrierOffset, carrierVelocity] of carriers) {
    offset = add(offset, positionOf(carrierOffset), sign)
    velocity = add(velocity, positionOf(carrierVelocity), sign)
  }
  return [offset, velocity]
}

function momentumOf(element: Element): Momentum {
  const flight = flightOf(element)
  if (!flight) return AT_REST
  const [offset, velocity] = progressOf(flight)
  return [add(NO_OFFSET, offset), add(NO_OFFSET, velocity)]
}

function scaleAround(place: Place): Vector {
  return place.parent?.inside!.scale ?? [1, 1]
}

/** How far `box` lies from `to`, in the pixels of the element there. */
function offsetFrom(to: Place, box: Vector): Vector {
  const scale = scaleAround(to)
  return subtract(box, to.box).map((length, index) => length / scale[index % 2])
}

/** The journeys of the ancestors of `place`, nearest first, up to but not including `frame`. */
function journeysAbove<Kind extends Traveller>(
  party: Party<Kind>,
  place: Place,
  frame?: Element,
): Journey<Kind>[] {
  return ancestorsOf(place, frame)
    .filter(({ element }) => party.places.has(element))
    .map(({ element }) => journeyOf(party, element))
}

/** Where an element that was at `from` must start, so that nothing on screen changes. */
function continuedFrom(party: Party<Traveller>, { shift }: Traveller, from: Place, to: Place): Momentum {
  // An ancestor that another scope animates carries its children itself.
  const isFrame = (element: Element): boolean =>
    watched.has(element) && (!party.travellers.has(element) || !!party.travellers.get(element)!.isRoot)
  const [box, frame] = carryOver(from, to, isFrame)
  const change = [...offsetFrom(to, box), ...subtract(from.look!.measures, to.look!.measures)]
  if (shift) change.splice(LEFT, 2, ...shift)
  const [offset, velocity] = momentumOf(from.element)
  const oldCarriers = ancestorsOf(from, frame)
    .filter(({ element }) => flightOf(element))
    .map(({ element }) => momentumOf(element))
  const newCarriers = journeysAbove(party, to, frame).map(({ start }) => start)
  return carried(carried([add(change, offset), velocity], oldCarriers, 1), newCarriers, -1)
}

/** `wanted` in the places that `aspects` names, and `present` in the others. The radii go with the width. */
function onlyIn({ x, y, width, height, opacity }: Aspects, wanted: Momentum, present: Momentum): Momentum {
  const isAnimated = [x, y, width, height, opacity, width, width, width, width]
  const pick = (kind: 0 | 1): Vector =>
    wanted[kind].map((value, index) => (isAnimated[index] ? value : present[kind][index]))
  return [pick(0), pick(1)]
}

function aspectsOn({ aspects = WHOLE_BOX }: Traveller, from: Place, to: Place): Aspects {
  return typeof aspects === "function" ? aspects(from, to) : aspects
}

function startOf(
  party: Party<Traveller>,
  traveller: Traveller,
  to: Place,
  present: Momentum,
  parent?: Journey,
): Momentum {
  const { from, detached } = traveller
  if (!from) return detached && parent ? carried(AT_REST, [parent.start], -1) : present
  return onlyIn(aspectsOn(traveller, from, to), continuedFrom(party, traveller, from, to), present)
}

/** The offset that puts the element at `to` over `lead`. Its opacity is left to the crossfade. */
function restOver(traveller: Traveller, lead: Place, to: Place, above: Journey[]): Vector {
  const whole = [...offsetFrom(to, lead.box), ...subtract(lead.look!.measures, to.look!.measures)]
  const [offset] = onlyIn({ ...aspectsOn(traveller, to, lead), opacity: false }, [whole, NO_OFFSET], AT_REST)
  return above.reduce((sum, { rest }) => subtract(sum, positionOf(rest)), offset)
}

function isSeen(to: Place, offset: Vector): boolean {
  const scale = scaleAround(to)
  const onScreen = offset.map((length, index) => length * scale[index % 2])
  return crossesView(to.element, to.box, onScreen)
}

function journeyOf<Kind extends Traveller>(party: Party<Kind>, element: Element): Journey<Kind> {
  const known = party.journeys.get(element)
  if (known) return known
  const traveller = party.travellers.get(element)!
  const to = party.places.get(element)!
  const above = journeysAbove(party, to)
  const present = momentumOf(element)
  const wanted = startOf(party, traveller, to, present, above[0])
  const lead = traveller.follows && party.places.get(traveller.follows)
  const rest = lead ? restOver(traveller, lead, to, above) : []

  const ongoing = flightOf(element)
  const jump = subtract(wanted[0], present[0]).slice(0, RADII)
  const turn = subtract(add(NO_OFFSET, rest), ongoing && rests.get(ongoing))
  const changed = reachOf([...jump, ...turn]) > LEAST_MOVE
  const [offset] = carried(
    wanted,
    above.map(({ start }) => start),
    1,
  )
  const moves = changed && (isSeen(to, offset) || isSeen(to, rest))

  let start = present
  if (changed) start = moves ? wanted : AT_REST
  const journey = { traveller, to, scale: scaleAround(to), parent: above[0], start, rest, changed, moves }
  party.journeys.set(element, journey)
  return journey
}

/** Measures `travellers` in one batch, and works out where each must start. Parents come before their children. */
export function planJourneys<Kind extends Traveller>(list: Kind[]): Journey<Kind>[] {
  const travellers = new Map(list.map((traveller) => [traveller.element, traveller]))
  const party: Party<Kind> = { travellers, places: takeSnapshot(travellers.keys()), journeys: new Map() }
  for (const element of party.places.keys()) journeyOf(party, element)
  return [...party.journeys.values()]
}
