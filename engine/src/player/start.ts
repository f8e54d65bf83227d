import { staggerDelay } from "../timeline/clip.ts"
import type { PlayOptions } from "../timeline/play.ts"
import type { CompiledEffect } from "./compiled.ts"
import type { Finder } from "./scene.ts"

/** The browser reads keyframes and easings far more slowly than it copies an effect that has them. */
const templates = /* @__PURE__ */ new WeakMap<Keyframe[], KeyframeEffect>()

/** The first keyframe of `compiled`, with the values that `element` shows now. */
function fromScreen(element: Element, { keyframes, timing, takesOver = [] }: CompiledEffect): Keyframe {
  const style = getComputedStyle(element, timing.pseudoElement)
  const first = { ...keyframes[0] }
  for (const name of takesOver) first[name] = style[name as "color"] ?? style.getPropertyValue(name)
  return first
}

/** Starts `effects`. If they `interrupt` others, those that can set out from what is on screen do so. */
export function start(
  effects: CompiledEffect[],
  find: Finder,
  { reducedMotion = "user" }: PlayOptions,
  interrupt?: boolean,
): Animation[] {
  return effects.flatMap((compiled) => {
    const { timing, stagger, calm } = compiled
    const isCalm =
      calm &&
      (reducedMotion === "user" ? matchMedia("(prefers-reduced-motion)").matches : reducedMotion !== "never")
    const keyframes = isCalm ? calm : compiled.keyframes
    if (!templates.has(keyframes))
      templates.set(keyframes, new KeyframeEffect(null, keyframes, timing as KeyframeEffectOptions))

    return find(compiled).map((element, index, { length }) => {
      const effect = new KeyframeEffect(templates.get(keyframes)!)
      effect.target = element
      if (stagger) effect.updateTiming({ delay: timing.delay + staggerDelay(stagger, index, length) })
      if (interrupt && !isCalm) effect.setKeyframes([fromScreen(element, compiled), ...keyframes.slice(1)])
      const animation = new Animation(effect)
      animation.play()
      return animation
    })
  })
}
