import { stateOf } from "../../timeline/element-state.ts"
import { playKeyframes } from "../../native/effect.ts"
import { addOverlay } from "../../native/overlay.ts"
import { CHANNELS } from "../../values/channels.ts"
import { flightOf } from "../../layout/flight.ts"

/**
 * Lays the flight of `element`, if it has one, over any animation of its channels. The browser would let
 * one of the two replace the other, or turn and scale the path of the flight. So its keyframes move to new animations, which add.
 */
export function raiseFlight(element: Element): void {
  const animations = flightOf(element)?.animations
  if (
    !animations ||
    !stateOf(element).bindings.some(({ tracks }) => tracks.some(({ property }) => CHANNELS[property]))
  )
    return
  for (const animation of [...animations]) {
    const effect = animation.effect as KeyframeEffect
    const keyframes = effect.getKeyframes().map(({ transform, ...rest }): Keyframe => {
      const [translate, scale] = `${transform}`.replace(/,/g, "").match(/(?<=\()[^)]+/g) ?? []
      return { ...(translate && { translate }), ...(scale && { scale }), ...rest, composite: "add" }
    })
    if (!keyframes[0]?.translate) continue
    const raised = playKeyframes(element, keyframes, effect.getTiming())
    // The old one stays, as the flight's clock.
    effect.setKeyframes(null)
    raised.currentTime = animation.currentTime
    if (animation.startTime) raised.startTime = animation.startTime
    animations.push(addOverlay(raised))
  }
}
