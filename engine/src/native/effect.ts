// Timelines and layout hand their keyframes to the browser here, so this is where a browser's quirks are known.

/** Keyframes and timing in the terms of the Web Animations API. Neither may be changed once it has been handed over. */
export interface NativeEffect {
  keyframes: Keyframe[]
  timing: KeyframeEffectOptions
}

/** The first effect that was made with each timing. The browser copies a long easing ten times as fast as it reads one. */
const originals = /* @__PURE__ */ new WeakMap<object, [KeyframeEffect, Keyframe[]]>()

/** Shows an effect on `element`, through a new animation that is not yet playing. */
export function createAnimation(element: Element, { keyframes, timing }: NativeEffect): Animation {
  if (!originals.has(timing)) originals.set(timing, [new KeyframeEffect(null, keyframes, timing), keyframes])
  const [original, originalKeyframes] = originals.get(timing)!
  const effect = new KeyframeEffect(original)
  if (keyframes !== originalKeyframes) effect.setKeyframes(keyframes)
  effect.target = element
  return new Animation(effect, element.ownerDocument.timeline)
}

/** Gives an animation other keyframes. Its clock goes on. */
export function rewriteAnimation(animation: Animation, keyframes: Keyframe[]): void {
  const effect = animation.effect as KeyframeEffect
  effect.setKeyframes(keyframes)
}

/** Plays `keyframes` on `element`. */
export function playKeyframes(
  element: Element,
  keyframes: Keyframe[],
  timing: KeyframeEffectOptions,
): Animation {
  const animation = createAnimation(element, { keyframes, timing })
  animation.play()
  return animation
}

/** Gives `element` styles until the animation that comes back is cancelled, and writes nothing on it. */
export function holdStyles(element: Element, styles: Keyframe): Animation {
  return playKeyframes(element, [styles], { fill: "both" })
}

/** Calls `done` once `animation` has finished or been cancelled. Unlike events, this needs no frame. */
export function whenOver(animation: Animation, done: () => void): void {
  animation.finished.then(done, done)
}

/** Starts `animation` as of this frame. Left alone, it would wait for the next one to be drawn. */
export function startNow(animation: Animation): void {
  animation.startTime = animation.timeline!.currentTime
}

/** An animation that only keeps the time. It is not yet playing. */
export function createClock(duration: number): Animation {
  return new Animation(new KeyframeEffect(null, null, { duration }))
}
