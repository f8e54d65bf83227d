// An overlay is an effect that layout animation has laid over the page. It is no part of the layout.
import { startNow, whenOver } from "./effect.ts"

/** Each overlay, with the time of the frame in which it was made. */
const overlays = /* @__PURE__ */ new Map<Animation, unknown>()

/** The layout flight of each element that has one. Whatever else transforms such an element has to add to that. */
export const inFlight = /* @__PURE__ */ new WeakMap<object, { animations: Animation[] }>()

/** Counts `animation` among those that measuring must see through, until it is over. */
export function addOverlay(animation: Animation): Animation {
  overlays.set(animation, animation.timeline?.currentTime)
  whenOver(animation, () => overlays.delete(animation))
  return animation
}

/** Runs `read` on the page as it is without `animations`. They keep their clocks. */
export function withoutAnimations<Result>(animations: Animation[], read: () => Result): Result {
  const effects = animations.flatMap(({ effect }) => (effect as KeyframeEffect | null) ?? [])
  const targets = effects.map(({ target }) => target)
  for (const effect of effects) effect.target = null
  try {
    return read()
  } finally {
    effects.forEach((effect, index) => (effect.target = targets[index]))
  }
}

/** Runs `read` on the page as layout left it. */
export function withoutOverlays<Result>(read: () => Result): Result {
  for (const [animation, madeAt] of overlays) {
    // Lifting an animation makes it wait anew for the compositor, so one that is lifted in every frame would never start.
    const isWaiting = animation.pending && animation.playState === "running" && !animation.currentTime
    if (isWaiting && madeAt !== animation.timeline?.currentTime) startNow(animation)
  }
  return withoutAnimations([...overlays.keys()], read)
}
