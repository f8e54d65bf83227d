import { computedStyle } from "../dom/pseudo-element.ts"
import { canAnimate } from "../dom/support.ts"
import { propertyName } from "../values/names.ts"

/** What the page's CSS gives the style `name`, once the CSS transitions and entrances that are under way have ended. */
export function settledStyle(element: Element, name: string): string {
  const animations = canAnimate() ? element.getAnimations() : []
  const transition = animations.find((animation) => (animation as CSSTransition).transitionProperty === name)
  const destination = (transition?.effect as KeyframeEffect | undefined)?.getKeyframes().at(-1)?.[
    propertyName(name)
  ]
  if (destination) return `${destination}`

  const endOf = ({ effect }: Animation): number => Number(effect!.getComputedTiming().endTime)
  const entrances = animations.filter(
    (animation) => "animationName" in animation && endOf(animation) < Infinity,
  )
  const times = entrances.map(({ currentTime }) => currentTime)
  for (const entrance of entrances) entrance.currentTime = endOf(entrance)
  const text = computedStyle(element).getPropertyValue(name)
  entrances.forEach((entrance, index) => (entrance.currentTime = times[index]))
  return text
}
