import { canAnimate } from "../dom/support.ts"
import type { Vector } from "../layout/vector.ts"
import { watchChildren, type ChildWatcher } from "../layout/watch-children.ts"
import { playKeyframes } from "../native/effect.ts"
import { physicsFromVisualDuration, type SpringPhysics } from "../spring/solve.ts"
import { cssPace, springPace } from "../timing/pace.ts"

/** How children move, come and go. */
export interface AutoAnimateOptions {
  /** Milliseconds. Defaults to 250. */
  duration?: number
  /** Any CSS easing. Defaults to `"ease-in-out"`. */
  easing?: string
  /** Moves the children on a spring, in place of `easing`. With `bounce`, it seems to arrive after `duration`. */
  spring?: Partial<SpringPhysics> & { type?: "spring"; bounce?: number }
  /** Moves things even for a user who asked for reduced motion. */
  disrespectUserMotionPreference?: boolean
}

/** A box in the parent's own pixels. */
export interface Coordinates {
  top: number
  left: number
  width: number
  height: number
}

/** Designs each animation. `add` and `remove` get the element's box; `remain` gets its old and its new one. */
export type AutoAnimationPlugin = (
  element: Element,
  action: "add" | "remove" | "remain",
  box?: Coordinates,
  newBox?: Coordinates,
) => KeyframeEffect | [KeyframeEffect, unknown]

/** Switches the animation of one parent on and off. */
export interface AnimationController {
  readonly parent: Element
  enable(): void
  disable(): void
  isEnabled(): boolean
  /** Stops watching, and ends whatever is moving. */
  destroy(): void
  /** The same as `destroy`. */
  disconnect(): void
}

/** Options, or a plugin that designs each animation. */
export type AutoAnimateConfig = AutoAnimateOptions | AutoAnimationPlugin

const controllers = /* @__PURE__ */ new WeakMap<Element, AnimationController>()

/** Animates the children of `parent` as they are added, removed and moved, and the parent's size with them. */
export function autoAnimate(parent: Element, config: AutoAnimateConfig = {}): AnimationController {
  const plugin = typeof config === "function" && config
  const {
    duration = 250,
    easing = "ease-in-out",
    spring,
    disrespectUserMotionPreference,
  } = config as AutoAnimateOptions
  const pace = !spring
    ? cssPace(duration / 1000, easing)
    : springPace({
        stiffness: 100,
        damping: 10,
        mass: 1,
        ...(spring.bounce !== undefined && physicsFromVisualDuration(duration / 1000, spring.bounce)),
        ...spring,
      })
  const isReduced = (): boolean =>
    !disrespectUserMotionPreference && matchMedia("(prefers-reduced-motion: reduce)").matches
  const hidden = (): Keyframe => ({ opacity: 0, ...(!isReduced() && { scale: 0.98 }) })
  let enabled = true

  const design =
    (action: "add" | "remove" | "remain") =>
    (element: Element, ...boxes: Vector[]): Animation => {
      const [box, newBox] = boxes.map(([left, top, width, height]) => ({ left, top, width, height }))
      const animation = new Animation(
        [(plugin as AutoAnimationPlugin)(element, action, box, newBox)].flat()[0] as KeyframeEffect,
      )
      animation.play()
      return animation
    }

  controllers.get(parent)?.destroy()
  // Leaving children are placed in it, and code written for AutoAnimate counts on this too.
  if (getComputedStyle(parent).position === "static") (parent as HTMLElement).style.position = "relative"
  const watcher: ChildWatcher = {
    pace() {
      if (!enabled || document.hidden) return false
      return isReduced() ? !plugin && cssPace(0, easing) : pace
    },
    // It waits half of its time for the others to make room.
    enter: (element) =>
      playKeyframes(
        element,
        [0, 0.5].map((offset) => ({ ...hidden(), offset })),
        { duration: duration * 1.5, easing: "ease-in" },
      ),
    leave: (element) => playKeyframes(element, [hidden()], { duration, easing: "ease-out", fill: "both" }),
    ...(plugin && { enter: design("add"), leave: design("remove"), move: design("remain") }),
  }
  const destroy = canAnimate() ? watchChildren(parent, watcher) : () => {}
  const controller = {
    parent,
    enable: () => void (enabled = true),
    disable: () => void (enabled = false),
    isEnabled: () => enabled,
    destroy,
    disconnect: destroy,
  }
  controllers.set(parent, controller)
  return controller
}

/** For a plugin's `remain`: the old and new `width`, then the old and new `height`, as CSS counts them on `element`. */
export function getTransitionSizes(
  element: Element,
  box: Coordinates,
  newBox: Coordinates,
): [widthFrom: number, widthTo: number, heightFrom: number, heightTo: number] {
  const style = getComputedStyle(element)
  const around = (...sides: string[]): number => {
    if (style.boxSizing !== "content-box") return 0
    const names = sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`])
    return names.reduce((sum, name) => sum + (parseFloat(style.getPropertyValue(name)) || 0), 0)
  }
  const [across, down] = [around("left", "right"), around("top", "bottom")]
  const sizes = [box.width - across, newBox.width - across, box.height - down, newBox.height - down]
  return sizes.map(Math.round) as [number, number, number, number]
}

export default autoAnimate
