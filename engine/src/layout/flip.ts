import { isElement } from "../dom/elements.ts"
import { isMotionReduced } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import { playKeyframes } from "../native/effect.ts"
import { addOverlay, withoutOverlays } from "../native/overlay.ts"
import { paceIfMoving, type Pace } from "../timing/pace.ts"
import { transitionPace, type LayoutTransition } from "../timing/transition-pace.ts"
import { crossesView } from "./box.ts"
import { crossfade } from "./crossfade.ts"
import { flightOf, progressOf } from "./flight.ts"
import { fly } from "./fly.ts"
import { haunt, hideGhosts, releaseReclaimed, showGhosts, type HiddenGhosts } from "./ghosts.ts"
import { byId, flipIdOf, matchPlaces } from "./identify.ts"
import { planJourneys, WHOLE_BOX, type Journey, type Traveller } from "./journeys.ts"
import { pinPlaces, restoreRemoved } from "./leave.ts"
import { resize } from "./resize.ts"
import { takeSnapshot, watched, type Place, type Snapshot } from "./snapshot.ts"
import { add, reachOf, subtract, type Vector } from "./vector.ts"

/** The options of `flip`. */
export interface FlipOptions extends LayoutTransition {
  /** What to animate: a selector under the root, or elements. Defaults to its children and every `[data-flip-id]`. */
  targets?: string | Iterable<Element>
  /** Seconds between one moving element's start and the next one's. */
  stagger?: number
  /** The styles that an added element comes from. Defaults to no opacity; `false` shows it at once. */
  enter?: Keyframe | false
  /** The styles that a removed element goes to, where it stood. Defaults to no opacity; `false` removes it at once. */
  leave?: Keyframe | false
  /** Animate the root's real width and height too, so that the page around it follows. */
  size?: boolean
}

/** A running `flip`. Awaiting it waits for `finished`. */
export interface FlipControls extends PromiseLike<void> {
  /** Resolves when everything has arrived, or has been taken over by a later change. */
  readonly finished: Promise<void>
  /** Jumps to the end. */
  complete(): void
}

/** Stands for each root's size, which has a flight apart from the root's box. */
const sizeOwners = /* @__PURE__ */ new WeakMap<Element, object>()

/** Entrances and exits take as long as the flights, up to this many seconds. */
const LONGEST_FADE = 0.45

/** One call of `flip`, from the measuring before its change to the animations after it. */
class Flip {
  private readonly root: Element
  private readonly options: FlipOptions
  private readonly pace: Pace
  private readonly targets: string | Element[]
  private readonly hidden: HiddenGhosts
  private readonly snapshot: Snapshot
  private readonly placeOf: (element: Element) => Place | undefined
  private readonly sizeBefore: Vector

  constructor(root: Element, options: FlipOptions) {
    const { targets = ":scope > *, [data-flip-id]" } = options
    this.root = root
    this.options = options
    this.pace = paceIfMoving(transitionPace(options), options.reducedMotion)
    this.targets = typeof targets === "string" ? targets : [...targets]
    // The change must see the page as its author left it, without ghosts.
    this.hidden = hideGhosts(root)
    const elements = this.find()
    this.snapshot = takeSnapshot(elements)
    this.placeOf = matchPlaces(this.snapshot, byId(elements, flipIdOf), flipIdOf)
    this.sizeBefore = this.measureRoot()
    // A root whose size is animated carries its children itself.
    if (options.size) watched.add(root)
  }

  /** Animates whatever has changed since the measuring. */
  play(): Animation[] {
    releaseReclaimed(this.hidden)
    const elements = this.find()
    // This only warns of ids that repeat.
    byId(elements, flipIdOf)
    showGhosts(this.hidden)
    const heirs = new Map(elements.map((element) => [this.placeOf(element)?.element, element]))
    const pinned = this.pinRemoved(heirs)

    const { pace } = this
    const travellers = elements.map((element): Traveller => {
      const from = this.placeOf(element)
      // The opacity of an element that takes over from a ghost is left to their crossfade.
      return { element, from, pace, aspects: { ...WHOLE_BOX, opacity: !(from && pinned.has(from.element)) } }
    })
    // Measured as pinned, a ghost that follows its heir has only the way there to go.
    for (const element of pinned.keys()) travellers.push({ element, pace, follows: heirs.get(element) })
    const journeys = planJourneys(travellers)
    this.setDelays(journeys)
    const sizeAfter = this.measureRoot()
    fly(journeys)

    return [
      ...journeys.flatMap(({ flight }) => flight?.animations ?? []),
      ...this.playEntrances(journeys.filter(({ to }) => !pinned.has(to.element))),
      ...[...pinned].map(([element, holds]) =>
        haunt(element, this.playExit(element, heirs.get(element)), holds),
      ),
      ...this.playResize(sizeAfter),
    ]
  }

  private find(): Element[] {
    const { root, targets } = this
    const found = typeof targets === "string" ? [...root.querySelectorAll(targets)] : targets
    return found.filter((element) => element.isConnected)
  }

  private measureRoot(): Vector {
    const root = this.root as HTMLElement
    return this.options.size ? withoutOverlays(() => [root.offsetWidth, root.offsetHeight]) : []
  }

  private pinRemoved(heirs: Map<unknown, Element>): Map<Element, Animation[]> {
    const removed = [...this.snapshot.values()].filter(
      ({ element }) => !element.isConnected && (this.options.leave !== false || heirs.has(element)),
    )
    return pinPlaces(document.hidden ? [] : restoreRemoved(removed))
  }

  private setDelays(journeys: Journey[]): void {
    const { stagger = 0, delay = 0 } = this.options
    const moving = journeys.filter(({ moves, traveller }) => moves && !traveller.follows)
    const delays = new Map<Element, number>()
    moving.forEach(({ to }, index) => {
      const own = typeof delay === "function" ? delay(index, moving.length) : delay
      delays.set(to.element, own + index * stagger)
    })
    for (const { traveller } of journeys) traveller.delay = delays.get(traveller.follows ?? traveller.element)
  }

  /** The styles and timing of an entrance or an exit. Reduced motion keeps only a short fade. */
  private fade(styles: Keyframe = { opacity: 0 }): [Keyframe, KeyframeEffectOptions] {
    const isReduced = isMotionReduced(this.options.reducedMotion)
    const seconds = Math.min(this.pace(0).duration || (isReduced ? 0.2 : 0), LONGEST_FADE)
    return [
      isReduced ? { opacity: styles.opacity ?? 1 } : styles,
      { duration: seconds * 1000, easing: "ease-out" },
    ]
  }

  private playEntrances(journeys: Journey[]): Animation[] {
    if (this.options.enter === false) return []
    const [styles, timing] = this.fade(this.options.enter)
    // What lies inside another new element comes in with that.
    const entering = journeys.filter(
      ({ traveller, to, parent }) =>
        !traveller.from && (!parent || parent.traveller.from) && crossesView(to.element, to.box),
    )
    return entering.map(({ to }) => playKeyframes(to.element, [{ ...styles, offset: 0 }], timing))
  }

  private playExit(element: Element, heir?: Element): Animation {
    const flight = heir && flightOf(heir)
    if (flight) return crossfade(heir, element, flight)
    const [styles, timing] = this.fade(this.options.leave || undefined)
    return playKeyframes(element, [styles], { ...timing, ...(heir && { duration: 0 }), fill: "both" })
  }

  private playResize(size: Vector): Animation[] {
    const { root } = this
    const change = subtract(this.sizeBefore, size)
    if (!reachOf(change)) return []
    if (!sizeOwners.has(root)) sizeOwners.set(root, {})
    const owner = sizeOwners.get(root)!
    const [offset, velocity] = progressOf(flightOf(owner))
    resize(root, owner, size, add(change, offset), velocity, this.pace)
    return flightOf(owner)?.animations.map(addOverlay) ?? []
  }
}

/**
 * Runs `change`, and animates the elements under `root` from where they were to where it has put them.
 * If `change` returns a promise, they are measured again when that resolves.
 */
export function flip(root: Element, change: () => unknown, options: FlipOptions = {}): FlipControls {
  if (!isElement(root)) fail(`flip needs an element as its root, but got ${JSON.stringify(root)}`)
  const pending = new Flip(root, options)
  let animations: Animation[] = []
  const play = async (): Promise<void> => {
    animations = pending.play()
    await Promise.allSettled(animations.map((animation) => animation.finished))
  }
  const changing = change()
  const finished = changing instanceof Promise ? changing.then(play) : play()
  return {
    finished,
    complete: () => animations.forEach((animation) => animation.playState === "idle" || animation.finish()),
    then: (onFinished, onFailed) => finished.then(onFinished, onFailed),
  }
}
