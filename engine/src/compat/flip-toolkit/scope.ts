import { tolerate } from "../../errors.ts"
import { land } from "../../layout/flight.ts"
import { fly, whenLanded } from "../../layout/fly.ts"
import { byId, flipIdOf } from "../../layout/identify.ts"
import { planJourneys, WHOLE_BOX, type Aspects } from "../../layout/journeys.ts"
import { pinPlaces, restoreRemoved } from "../../layout/leave.ts"
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.ts"
import { atOnce, paceIfMoving, springPace, type Pace } from "../../timing/pace.ts"
import { growFromOrigin, report, setDelays, type FlippedTraveller } from "./flights.ts"
import { physicsOf, type SpringOption } from "./spring.ts"
import type { DecisionData, FlippedOptions, FlipperOptions, HandleEnterUpdateDelete } from "./types.ts"

/** The elements that a `Flipper` owns at one moment. */
interface Cast {
  propsOf: Map<Element, FlippedOptions>
  ids: Map<string, Element>
}

/** Those elements just before a change, and their places. */
export type Recording = Cast & { snapshot: Snapshot }

/** One change of a `Flipper`. */
interface FlipChange {
  before: Recording
  after: Cast
  decision: DecisionData
  options: FlipperOptions
  wrapper: HTMLElement
}

/** If any of `translate`, `scale` and `opacity` is set, only those that are set are animated. */
function aspectsOf({ translate, scale, opacity }: FlippedOptions): Aspects {
  if (!translate && !scale && !opacity) return { ...WHOLE_BOX, opacity: true }
  return { x: translate, y: translate, width: scale, height: scale, opacity }
}

const exitsThenEntrances: HandleEnterUpdateDelete = (steps) => {
  steps.hideEnteringElements()
  void steps.animateExitingElements().then(steps.animateEnteringElements)
  void steps.animateFlippedElements()
}

function castOf(propsOf: Cast["propsOf"]): Cast {
  return { propsOf, ids: byId(propsOf.keys(), flipIdOf) }
}

/** Whether the element with `flipId` has one of the `componentId`s of `filter`, before or after the change. */
function passesFilter(
  { before, after }: FlipChange,
  flipId: string,
  filter?: string | readonly string[],
): boolean {
  if (filter === undefined) return true
  return [before, after].some(({ propsOf, ids }) =>
    [filter].flat().includes(propsOf.get(ids.get(flipId)!)?.componentId ?? ""),
  )
}

function travellersOf(change: FlipChange): FlippedTraveller[] {
  const { before, after, options } = change
  const { previous, current } = change.decision
  const paceFor = (spring?: SpringOption): Pace =>
    paceIfMoving(tolerate(() => springPace(physicsOf(spring, options.spring))) ?? atOnce)
  const usualPace = paceFor()
  return [...after.propsOf].flatMap(([element, props]): FlippedTraveller | [] => {
    const id = `${props.inverseFlipId ?? props.flipId}`
    const isWanted = passesFilter(change, id, props.componentIdFilter)
    const aspects = aspectsOf(props)
    if (props.inverseFlipId !== undefined) {
      const inverts = after.propsOf.get(after.ids.get(id)!)?.shouldInvert?.(previous, current) ?? true
      if (isWanted && inverts) return { element, props, pace: usualPace, detached: aspects.x }
      land(element)
      return []
    }
    const flips = isWanted && (props.shouldFlip?.(previous, current) ?? true)
    const from = flips ? before.snapshot.get(before.ids.get(id)!) : undefined
    return { element, props, from, aspects, pace: props.spring ? paceFor(props.spring) : usualPace }
  })
}

/** Holds every element where it was, and returns the function that lets them go. */
function prepareFlights(change: FlipChange): () => Promise<void> {
  const { options, wrapper, decision } = change
  const journeys = planJourneys(travellersOf(change))
  const flipped = journeys.filter(({ moves, traveller }) => moves && traveller.from)
  setDelays(
    flipped.map(({ traveller }) => traveller),
    options,
  )
  for (const journey of flipped) if (!aspectsOf(journey.traveller.props).x) growFromOrigin(journey, options)
  fly(journeys)
  const animations = journeys.flatMap(({ flight }) => flight?.animations ?? [])
  const held = options.handleEnterUpdateDelete || options.debug ? animations : []
  for (const animation of held) animation.pause()

  const landed = whenLanded(journeys)
  if (flipped[0]) options.onStart?.(wrapper, decision)
  const starts = flipped.map((journey) => report(journey, decision))
  return async () => {
    if (!options.debug) {
      for (const animation of held) if (animation.playState === "paused") animation.play()
      for (const start of starts) start()
    }
    await landed
    options.onComplete?.(wrapper, decision)
  }
}

/** What a `Flipper` does, with or without React, once it has been told which elements are its own. */
export class FlipScope {
  /** For each id whose element is playing its exit, the function that removes it. */
  private readonly exits = new Map<string, () => void>()

  record(propsOf: Cast["propsOf"]): Recording {
    return { ...castOf(propsOf), snapshot: takeSnapshot(propsOf.keys()) }
  }

  play(propsOf: Cast["propsOf"], given: Omit<FlipChange, "after">): void {
    const change = { ...given, after: castOf(propsOf) }
    const { before, after, options, decision } = change
    for (const id of after.ids.keys()) this.exits.get(id)?.()
    const entering = [...after.ids].flatMap(([id, element]) => {
      const { onDelayedAppear, onAppear = onDelayedAppear } = propsOf.get(element)!
      return !before.ids.has(id) && onAppear ? { element: element as HTMLElement, onAppear } : []
    })
    const arrange = options.handleEnterUpdateDelete ?? exitsThenEntrances
    arrange({
      hideEnteringElements: () => entering.forEach(({ element }) => (element.style.opacity = "0")),
      animateEnteringElements: () =>
        entering.forEach(({ element, onAppear }, index) => onAppear(element, index, decision)),
      animateExitingElements: this.prepareExits(change),
      animateFlippedElements: prepareFlights(change),
    })
  }

  removeExiting(): void {
    this.exits.forEach((remove) => remove())
  }

  /** Puts back what has an `onExit`, and returns the function that calls those. */
  private prepareExits({ before, after, decision }: FlipChange): () => Promise<void> {
    const places = [...before.ids].flatMap(([id, element]) => {
      const exits = !after.ids.has(id) && !element.isConnected && before.propsOf.get(element)!.onExit
      return (exits && before.snapshot.get(element)) || []
    })
    const starts = [...pinPlaces(restoreRemoved(places))].map(([element, holds], index) => {
      const id = flipIdOf(element)!
      let remove: () => void
      const removed = new Promise<void>((resolve) => {
        remove = () => {
          element.remove()
          holds.forEach((hold) => hold.cancel())
          if (this.exits.get(id) === remove) this.exits.delete(id)
          resolve()
        }
        this.exits.set(id, remove)
      })
      return () => {
        before.propsOf.get(element)!.onExit!(element as HTMLElement, index, remove, decision)
        return removed
      }
    })
    return async () => void (await Promise.all(starts.map((start) => start())))
  }
}
