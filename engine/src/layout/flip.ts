import { isElement } from "../dom/elements.ts"
import { isMotionReduced } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import { playKeyframes, whenOver } from "../native/effect.ts"
import { addOverlay, withoutOverlays } from "../native/overlay.ts"
import { paceIfMoving } from "../timing/pace.ts"
import { transitionPace, type LayoutTransition } from "../timing/transition-pace.ts"
import { crossesView } from "./box.ts"
import { crossfade, reveal } from "./crossfade.ts"
import { add, flightOf, progressOf } from "./flight.ts"
import { fly } from "./fly.ts"
import { byId, flipIdOf, matchPlaces } from "./identify.ts"
import { planJourneys, type Traveller } from "./journeys.ts"
import { pinPlaces, restoreRemoved } from "./leave.ts"
import { putBack } from "./pin.ts"
import { resize } from "./resize.ts"
import { takeSnapshot, watched } from "./snapshot.ts"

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

interface Ghost {
  parent: Element
  animations: Animation[]
}

/** Removed elements that have been put back to fade out. */
const ghosts = /* @__PURE__ */ new Map<Element, Ghost>()

/** Stands for each root's size, which has a flight apart from the root's box. */
const sizeOwners = /* @__PURE__ */ new WeakMap<Element, object>()

function release(element: Element): void {
  for (const animation of ghosts.get(element)?.animations ?? []) animation.cancel()
  ghosts.delete(element)
  reveal(element)
}

function offsetSize(root: Element): number[] {
  return withoutOverlays(() => [(root as HTMLElement).offsetWidth, (root as HTMLElement).offsetHeight])
}

/** Measures, and returns the function that animates whatever has changed since. */
function begin(root: Element, options: FlipOptions): () => Animation[] {
  const { targets = ":scope > *, [data-flip-id]", stagger = 0, delay = 0, size } = options
  const pace = paceIfMoving(transitionPace(options), options.reducedMotion)
  const listed = typeof targets === "string" ? undefined : [...targets]
  const find = (): Element[] =>
    (listed ?? [...root.querySelectorAll(targets as string)]).filter((element) => element.isConnected)

  // The change must see the page as its author left it, without ghosts.
  const hidden = [...ghosts].filter(([, { parent }]) => root.contains(parent))
  for (const [element] of hidden) element.remove()
  const elementsBefore = find()
  const snapshot = takeSnapshot(elementsBefore)
  const placeOf = matchPlaces(snapshot, byId(elementsBefore, flipIdOf), flipIdOf)
  const sizeBefore = size ? offsetSize(root) : []
  // A root whose size is animated carries its children itself.
  if (size) watched.add(root)

  return () => {
    for (const [element] of hidden) if (element.parentNode) release(element)
    const elements = find()
    byId(elements, flipIdOf)
    const moves: Traveller[] = elements.map((element) => ({
      element,
      from: placeOf(element),
      pace,
      parts: [1, 1, 1, 1, 1],
    }))
    for (const [element, { parent }] of hidden) if (ghosts.has(element)) putBack(element, parent)

    const heirs = new Map(moves.map(({ element, from }) => [from?.element, element]))
    const removed = [...snapshot.values()].filter(
      ({ element }) => !element.isConnected && (options.leave !== false || heirs.has(element)),
    )
    const pinned = pinPlaces(document.hidden ? [] : restoreRemoved(removed))
    // Measured as pinned, a ghost that follows its heir has only the way there to go.
    for (const element of pinned.keys()) moves.push({ element, pace, follows: heirs.get(element) })
    for (const move of moves) if (pinned.has(move.from?.element as Element)) move.parts = undefined

    const journeys = planJourneys(moves)
    const moving = journeys.filter(({ moves, move }) => moves && !move.follows)
    moving.forEach(({ move }, index) => {
      move.delay = (typeof delay === "function" ? delay(index, moving.length) : delay) + index * stagger
    })
    const movesByElement = new Map(moves.map((move) => [move.element, move]))
    for (const move of moves) if (move.follows) move.delay = movesByElement.get(move.follows)!.delay
    const sizeAfter = size ? offsetSize(root) : []
    fly(journeys)

    const animations = journeys.flatMap(({ flight }) => flight?.animations ?? [])
    const reduced = isMotionReduced(options.reducedMotion)
    const duration = Math.min(pace(0).duration || (reduced ? 0.2 : 0), 0.45) * 1000
    const faded = (styles: Keyframe = { opacity: 0 }): Keyframe =>
      reduced ? { opacity: styles.opacity ?? 1 } : styles

    for (const { move, to, parent } of journeys) {
      const isNew = !move.from && !pinned.has(to.element) && !(parent && !parent.move.from)
      if (!isNew || options.enter === false || !crossesView(to.element, to.box)) continue
      animations.push(
        playKeyframes(to.element, [{ ...faded(options.enter), offset: 0 }], { duration, easing: "ease-out" }),
      )
    }
    for (const [element, holds] of pinned) {
      const heir = heirs.get(element)
      const flight = heir && flightOf(heir)
      const exit = flight
        ? crossfade(heir, element, flight)
        : playKeyframes(element, [faded(options.leave || undefined)], {
            duration: heir ? 0 : duration,
            easing: "ease-out",
            fill: "both",
          })
      const ghost = { parent: element.parentElement!, animations: [exit, ...holds] }
      ghosts.set(element, ghost)
      animations.push(exit)
      whenOver(exit, () => {
        if (ghosts.get(element) !== ghost) return
        if (element.parentNode === ghost.parent) element.remove()
        release(element)
      })
    }

    if (add(sizeBefore, sizeAfter, -1).some(Boolean)) {
      if (!sizeOwners.has(root)) sizeOwners.set(root, {})
      const owner = sizeOwners.get(root)!
      const [offset, velocity] = progressOf(flightOf(owner))
      resize(root, owner, sizeAfter, add(add(sizeBefore, sizeAfter, -1), offset), velocity, pace)
      animations.push(...(flightOf(owner)?.animations.map(addOverlay) ?? []))
    }
    return animations
  }
}

/**
 * Runs `change`, and animates the elements under `root` from where they were to where it has put them.
 * If `change` returns a promise, they are measured again when that resolves.
 */
export function flip(root: Element, change: () => unknown, options: FlipOptions = {}): FlipControls {
  if (!isElement(root)) fail(`flip needs an element as its root, but got ${JSON.stringify(root)}`)
  const end = begin(root, options)
  let animations: Animation[] = []
  const play = async (): Promise<void> => {
    animations = end()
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
