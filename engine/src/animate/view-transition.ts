import { resolveElements, type ElementTarget } from "../dom/elements.ts"
import { stopAll, type Stop } from "../dom/listen.ts"
import { isMotionReduced } from "../dom/reduced-motion.ts"
import { setStyles } from "../dom/set-styles.ts"
import { transitionPace } from "../timing/transition-pace.ts"
import type { SingleTransition } from "../timing/transition.ts"

/** An element that is there before and after the change, or the one before and the one after. */
export type SharedElement = ElementTarget | { from: ElementTarget; to: ElementTarget }

/** The options of `viewTransition`. */
export interface ViewTransitionOptions extends SingleTransition {
  /** By name, the elements that fly from their old place to their new one. Selectors are looked up on both sides. */
  shared?: Record<string, SharedElement>
  /** The document to change. Defaults to the page's own. */
  document?: Document
}

export interface ViewTransitionControls extends PromiseLike<void> {
  /** Resolves when the new page is on show, and rejects only if the change itself threw. */
  readonly finished: Promise<void>
  /** Jumps to the end. */
  skip(): void
}

const DEFAULT_MOTION = { visualDuration: 0.35, bounce: 0.1 }

/** The move, in pixels, for which the easing is made exact. */
const TRAVEL = 1000

function nameElements(page: Document, shared: Record<string, SharedElement>, side: "from" | "to"): Stop {
  return stopAll(
    Object.entries(shared).flatMap(([name, entry]) => {
      const target = typeof entry === "object" && "from" in entry ? entry[side] : entry
      // An element that only comes or only goes is missing on one side, which is no mistake.
      const elements =
        typeof target === "string" ? [...page.querySelectorAll(target)] : resolveElements(target)
      return elements.map((element, index) =>
        setStyles(element, { "view-transition-name": CSS.escape(index ? `${name}-${index}` : name) }),
      )
    }),
  )
}

let unname: Stop | undefined

/** Applies `change` under the View Transitions API, timed by a spring or tween. Without support it only applies it. */
export function viewTransition(
  change: () => unknown,
  options: ViewTransitionOptions = {},
): ViewTransitionControls {
  const { shared = {}, document: page = globalThis.document, reducedMotion, ...motion } = options
  const pace = transitionPace(Object.keys(motion).length ? motion : DEFAULT_MOTION)
  const { duration, easing } = pace(TRAVEL).native
  const control = (finished: Promise<void>, skip = (): void => {}): ViewTransitionControls => ({
    finished,
    skip,
    then: (onEnd, onError) => finished.then(onEnd, onError),
  })
  if (!page?.startViewTransition) return control((async () => void (await change()))())

  // A name must be on one element only, so those of a transition that this one cuts short come off first.
  let ours: Stop | undefined
  const rename = (side?: "from" | "to"): void => {
    if (unname !== ours && side !== "from") return
    unname?.()
    ours = unname = side && nameElements(page, shared, side)
  }
  rename("from")
  const transition = page.startViewTransition(async () => {
    await change()
    rename("to")
  })

  const retime = (): void => {
    for (const { effect } of page.getAnimations()) {
      const pseudo = (effect as KeyframeEffect).pseudoElement
      if (!pseudo?.startsWith("::view-transition")) continue
      const keyframes = (effect as KeyframeEffect).getKeyframes()
      const isDropped = pseudo.includes("-group(") && isMotionReduced(reducedMotion)
      // The browser's animations carry their easing on the keyframes, where it would apply on top of ours.
      ;(effect as KeyframeEffect).setKeyframes(
        keyframes.map((keyframe) => ({ ...keyframe, easing: "linear" })),
      )
      effect!.updateTiming(isDropped ? { duration: 0 } : { duration, easing })
    }
  }
  // A transition that is skipped is never ready, and its change still applies.
  transition.ready.then(retime, () => {})
  transition.updateCallbackDone.catch(() => {})
  return control(
    transition.finished.finally(() => rename()),
    () => transition.skipTransition(),
  )
}
