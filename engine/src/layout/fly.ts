import { startNow } from "../native/effect.ts"
import { addOverlay, withoutOverlays } from "../native/overlay.ts"
import { LEAST_MOVE } from "./box.ts"
import { flightOf, land, launch, paint, plotCourse, timeOf, type Course } from "./flight.ts"
import { rests, type Journey, type Momentum } from "./journeys.ts"
import { correctionOf } from "./look.ts"
import { paintSplit } from "./split.ts"
import { offsetStyler } from "./transform.ts"
import { add, OPACITY, reachOf, sizeOf, subtract, WIDTH, type Vector } from "./vector.ts"

/** A journey's course as its children see it, in seconds from now. */
interface Route extends Pick<Course, "offsetAt" | "corners" | "end"> {
  resizes: boolean
  /** It, or what it is corrected for, was already playing. */
  underWay: boolean
  /** Its keyframes are new, so those that correct for them must be too. */
  fresh: boolean
}

/** No element is scaled flatter than this, so that its children can always be scaled back. */
const LEAST_SCALE = 0.001

/**
 * Baking an interrupted flight takes a millisecond, but leaves `translate` to a drag or another animation.
 * Among more elements than this, the time matters more.
 */
const CROWD = 30

function ownSizeOf({ to, scale }: Journey): Vector {
  return scale.map((factor, axis) => to.box[WIDTH + axis] / factor)
}

function scaleAt(size: Vector, offset: Vector): Vector {
  return size.map((length, axis) => Math.max(length ? 1 + offset[WIDTH + axis] / length : 1, LEAST_SCALE))
}

function changesSize(offsets: Vector[]): boolean {
  return offsets.some((offset) => reachOf(sizeOf(offset)) > LEAST_MOVE)
}

function ongoingRoute({ to, start }: Journey): Route | undefined {
  const flight = flightOf(to.element)
  if (!flight) return
  const time = timeOf(flight)
  return {
    offsetAt: (later) => flight.offsetAt(time + later),
    corners: flight.corners.map((corner) => Math.max(corner - time, 0)),
    end: flight.end - time,
    resizes: changesSize(start),
    underWay: true,
    fresh: false,
  }
}

/** The course of `journey` relative to its parent's top left corner. */
function courseOf({ traveller, parent, start, rest }: Journey, above?: Route): Course {
  const { anchor = [0, 0], detached, pace, delay } = traveller
  const tied = above && (detached || reachOf(anchor))
  const tie = (offset: Vector): Vector =>
    tied ? anchor.map((part, axis) => part * offset[WIDTH + axis] - (detached ? offset[axis] : 0)) : []
  const [offset, velocity] = start.map((vector, kind) =>
    subtract(vector, parent && tie(parent.start[kind])),
  ) as Momentum
  const course = plotCourse(subtract(offset, rest), velocity, pace, delay)
  return {
    ...course,
    velocity: start[1],
    offsetAt: (time) => add(add(course.offsetAt(time), rest), tied ? tie(above.offsetAt(time)) : []),
    ...((tied || above?.resizes) && {
      straight: false,
      corners: [...course.corners, ...above!.corners],
      end: Math.max(course.end, above!.end),
    }),
  }
}

/** Reads what the element's animations need, and returns the function that creates them. */
function prepare(
  journey: Journey,
  course: Course,
  resizes: boolean,
  crowded: boolean,
  above?: Route,
): () => Animation[] {
  const { traveller, to, parent, scale, start } = journey
  const { element } = to
  const size = ownSizeOf(journey)
  const styler = offsetStyler(element, size, resizes || !!above?.resizes)
  const fades = Math.abs(start[0][OPACITY]) > LEAST_MOVE
  const toStyle = (offset: Vector): Keyframe => ({
    ...styler(offset),
    ...(fades && { opacity: (to.look!.measures[0] + offset[OPACITY]) / 100 }),
  })
  const correction = resizes && correctionOf(element, (traveller.from ?? to).look!, to.look!)

  const splits =
    crowded &&
    !course.straight &&
    !resizes &&
    !above?.resizes &&
    !traveller.detached &&
    !traveller.anchor &&
    getComputedStyle(element).translate === "none" &&
    toStyle(start[0]).transform

  const paintBox = (): Animation => {
    if (!above?.resizes) return paint(element, course, toStyle)
    // The parent scales all inside it about its own top left corner, and this offset undoes that.
    const parentSize = ownSizeOf(parent!)
    const inParent = [...scale.map((factor, axis) => (to.box[axis] - parent!.to.box[axis]) / factor), ...size]
    // The parent also magnifies any error, so the offset is sampled in the largest pixels that it will have.
    const zoom = Math.max(
      ...scaleAt(parentSize, above.offsetAt(0)),
      ...scaleAt(parentSize, above.offsetAt(above.end)),
      1,
    )
    const signal = (time: number): Vector => {
      const stretch = scaleAt(parentSize, above.offsetAt(time))
      const offset = course.offsetAt(time).slice(0, OPACITY + 1)
      return offset.map(
        (value, index) =>
          zoom * (index < OPACITY ? (inParent[index] + value) / stretch[index % 2] - inParent[index] : value),
      )
    }
    return paint(element, course, (values) => toStyle(values.map((value) => value / zoom)), signal)
  }

  return () => {
    const animations = splits ? paintSplit(element, course, toStyle) : [paintBox()]
    // An animation of its own, so that the transform stays on the compositor.
    if (correction) {
      const signal = (time: number): Vector =>
        correction.signal(scaleAt(size, course.offsetAt(time)), course.offsetAt(time))
      animations.push(paint(element, { ...course, straight: false }, correction.toStyle, signal))
    }
    return animations.map(addOverlay)
  }
}

/** Whether a journey that has not changed needs new keyframes all the same, because of its parent's. */
function isOutdated({ to, parent }: Journey, dependsOn?: Route): boolean {
  const ongoing = flightOf(to.element)
  if (!ongoing) return !!dependsOn
  // A flight that corrected for its parent's last one must stop doing so.
  return !!dependsOn?.fresh || (!!parent?.changed && !ongoing.straight)
}

/** Records the route of `journey` for its children, and returns the function that changes its flight, if any must. */
function routeJourney(
  journey: Journey,
  routes: Map<Journey | undefined, Route | undefined>,
  crowded: boolean,
): (() => void) | undefined {
  const { to, start, rest, parent, changed, moves, traveller } = journey
  const above = routes.get(parent)
  const dependsOn = above?.resizes || traveller.detached ? above : undefined
  if (!changed && !isOutdated(journey, dependsOn)) {
    routes.set(journey, ongoingRoute(journey))
    return
  }
  if (changed && !moves && !dependsOn) return () => land(to.element)

  const course = courseOf(journey, above)
  const resizes = changesSize([...start, rest])
  const underWay = !!dependsOn?.underWay
  routes.set(journey, { ...course, resizes, underWay, fresh: true })
  const create = prepare(journey, course, resizes, crowded, above)
  return () => {
    const flight = (journey.flight = { ...course, animations: create() })
    rests.set(flight, rest)
    launch(to.element, flight)
    // Left to start with the next frame, it would lag behind the parent that it corrects for.
    if (underWay) flight.animations.forEach(startNow)
  }
}

/** Compiles `journeys` to native animations and starts them. Each that got a new flight then has it as `flight`. */
export function fly(journeys: Journey[]): void {
  const routes = new Map<Journey | undefined, Route | undefined>()
  // Every style is read before any flight is launched.
  const launches = withoutOverlays(() =>
    journeys.map((journey) => routeJourney(journey, routes, journeys.length > CROWD)),
  )
  for (const begin of launches) begin?.()
}

/** Resolves once every flight that `fly` launched for `journeys` has ended or been replaced. */
export function whenLanded(journeys: Journey[]): Promise<unknown> {
  return Promise.allSettled(journeys.map(({ flight }) => flight?.animations[0].finished))
}
