import { Component, createElement, createRef, type ReactNode } from "react"
import { tolerate } from "../../errors.ts"
import { land } from "../../layout/flight.ts"
import { fly, whenLanded } from "../../layout/fly.ts"
import { byId, flipIdOf } from "../../layout/identify.ts"
import { planJourneys, WHOLE_BOX, type Aspects } from "../../layout/journeys.ts"
import { pinPlaces, restoreRemoved } from "../../layout/leave.ts"
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.ts"
import { atOnce, paceIfMoving, springPace } from "../../timing/pace.ts"
import { growFromOrigin, report, setDelays, type FlippedTraveller } from "./flights.ts"
import { RegistryContext, type Registry } from "./flipped.ts"
import { physicsOf } from "./spring.ts"
import { isFlipEnabled } from "./switch.ts"
import type { DecisionData, FlippedProps, FlipperProps, HandleEnterUpdateDelete } from "./types.ts"

/** The elements that a `Flipper` owns at one moment. */
interface Cast {
  propsOf: Map<Element, FlippedProps>
  ids: Map<string, Element>
}

type Before = Cast & { snapshot: Snapshot }

/** If any of `translate`, `scale` and `opacity` is set, only those that are set are animated. */
function aspectsOf({ translate, scale, opacity }: FlippedProps): Aspects {
  if (!translate && !scale && !opacity) return { ...WHOLE_BOX, opacity: true }
  return { x: translate, y: translate, width: scale, height: scale, opacity }
}

const exitsThenEntrances: HandleEnterUpdateDelete = (steps) => {
  steps.hideEnteringElements()
  void steps.animateExitingElements().then(steps.animateEnteringElements)
  void steps.animateFlippedElements()
}

/** Animates the `Flipped` elements inside it whenever `flipKey` changes. */
export class Flipper extends Component<FlipperProps> {
  private readonly wrapper = createRef<HTMLElement>()
  private readonly registry: Registry = new Map()
  /** For each id whose element is playing its exit, the function that removes it. */
  private readonly exits = new Map<string, () => void>()

  override getSnapshotBeforeUpdate(previous: FlipperProps): Before | null {
    if (Object.is(previous.flipKey, this.props.flipKey) || !isFlipEnabled()) return null
    const cast = this.cast()
    return { ...cast, snapshot: takeSnapshot(cast.propsOf.keys()) }
  }

  override componentDidUpdate(previous: FlipperProps, _state: unknown, before: Before | null): void {
    if (!before) return
    const decision = { previous: previous.decisionData, current: this.props.decisionData }
    const after = this.cast()
    for (const id of after.ids.keys()) this.exits.get(id)?.()
    const entering = [...after.ids]
      .filter(([id, element]) => !before.ids.has(id) && after.propsOf.get(element)!.onAppear)
      .map(([, element]) => element as HTMLElement)

    ;(this.props.handleEnterUpdateDelete ?? exitsThenEntrances)({
      hideEnteringElements: () => entering.forEach(({ style }) => (style.opacity = "0")),
      animateEnteringElements: () =>
        entering.forEach((element, index) => after.propsOf.get(element)!.onAppear!(element, index, decision)),
      animateExitingElements: this.prepareExits(before, after, decision),
      animateFlippedElements: this.prepareFlights(before, after, decision),
    })
  }

  override componentWillUnmount(): void {
    this.exits.forEach((remove) => remove())
  }

  private cast(): Cast {
    const wrapper = this.wrapper.current!
    const propsOf: Cast["propsOf"] = new Map()
    for (const root of new Set([wrapper.getRootNode() as ParentNode & Node, wrapper.ownerDocument])) {
      for (const element of root.querySelectorAll("[data-flip-config]")) {
        const props = this.registry.get(element.getAttribute("data-flip-config"))
        if (props) propsOf.set(element, props)
      }
    }
    return { propsOf, ids: byId(propsOf.keys(), flipIdOf) }
  }

  /** Puts back what has an `onExit`, and returns the function that calls those. */
  private prepareExits(before: Before, after: Cast, decision: DecisionData): () => Promise<void> {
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

  private travellersOf(before: Before, after: Cast, { previous, current }: DecisionData): FlippedTraveller[] {
    const paceFor = (spring: FlippedProps["spring"]) =>
      paceIfMoving(tolerate(() => springPace(physicsOf(spring, this.props.spring))) ?? atOnce)
    const usualPace = paceFor(undefined)
    return [...after.propsOf].flatMap(([element, props]): FlippedTraveller | [] => {
      const { inverseFlipId } = props
      const aspects = aspectsOf(props)
      if (inverseFlipId !== undefined) {
        const inverted = after.propsOf.get(after.ids.get(`${inverseFlipId}`)!)
        if (inverted?.shouldInvert?.(previous, current) ?? true)
          return { element, props, pace: usualPace, detached: aspects.x }
        land(element)
        return []
      }
      const flips = props.shouldFlip?.(previous, current) ?? true
      const from = flips ? before.snapshot.get(before.ids.get(flipIdOf(element)!)!) : undefined
      return { element, props, from, aspects, pace: props.spring ? paceFor(props.spring) : usualPace }
    })
  }

  /** Holds every element where it was, and returns the function that lets them go. */
  private prepareFlights(before: Before, after: Cast, decision: DecisionData): () => Promise<void> {
    const { props } = this
    const wrapper = this.wrapper.current!
    const journeys = planJourneys(this.travellersOf(before, after, decision))
    const flipped = journeys.filter(({ moves, traveller }) => moves && traveller.from)
    setDelays(
      flipped.map(({ traveller }) => traveller),
      props,
    )
    for (const journey of flipped) if (!aspectsOf(journey.traveller.props).x) growFromOrigin(journey, props)
    fly(journeys)
    const animations = journeys.flatMap(({ flight }) => flight?.animations ?? [])
    const held = props.handleEnterUpdateDelete || props.debug ? animations : []
    for (const animation of held) animation.pause()

    const landed = whenLanded(journeys)
    if (flipped[0]) props.onStart?.(wrapper, decision)
    const starts = flipped.map((journey) => report(journey, decision))
    return async () => {
      if (!props.debug) {
        for (const animation of held) if (animation.playState === "paused") animation.play()
        for (const start of starts) start()
      }
      await landed
      props.onComplete?.(wrapper, decision)
    }
  }

  override render(): ReactNode {
    const { element = "div", className, children } = this.props
    return (
      <RegistryContext.Provider value={this.registry}>
        {createElement(element, { className, ref: this.wrapper }, children)}
      </RegistryContext.Provider>
    )
  }
}
