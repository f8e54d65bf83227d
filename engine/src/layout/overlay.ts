/** The effects that layout animation has laid over the page. None of them is part of the layout. */
const overlays = /* @__PURE__ */ new Set<KeyframeEffect>()

/** Calls `done` once `animation` has finished or been cancelled. Unlike events, this needs no frame. */
export function whenOver(animation: Animation, done: () => void): void {
  animation.finished.then(done, done)
}

/** Counts `animation` among those that measuring must see through, until it is over. */
export function addOverlay(animation: Animation): Animation {
  const effect = animation.effect as KeyframeEffect
  overlays.add(effect)
  whenOver(animation, () => overlays.delete(effect))
  return animation
}

/** Runs `read` on the page, or `only` one element, as layout left it. The overlays keep their clocks. */
export function withoutOverlays<Result>(read: () => Result, only?: Element): Result {
  const lifted = [...overlays]
    .filter(({ target }) => !only || target === only)
    .map((effect) => [effect, effect.target] as const)
  for (const [effect] of lifted) effect.target = null
  try {
    return read()
  } finally {
    for (const [effect, target] of lifted) effect.target = target
  }
}

/** Gives `element` styles until the animation that comes back is cancelled, and writes nothing on it. */
export function holdStyles(element: Element, styles: Keyframe): Animation {
  return element.animate([styles, styles], { fill: "both" })
}
