import { canAnimate } from "../dom/support.ts"
import type { StyledElement } from "./state.ts"

/** The names of the styles that have been written on each element since the last check. */
const written = /* @__PURE__ */ new Map<Element, Set<string>>()

/** Whether the page's CSS has any transition on an element with this computed style. */
export function hasTransitions({ transitionDuration }: CSSStyleDeclaration): boolean {
  return /[1-9]/.test(transitionDuration)
}

/** A shorthand such as `border-radius` starts a transition for each of its parts. */
function longhandsOf(element: Element, names: Iterable<string>): string[] {
  const { style } = element.ownerDocument.createElement("i")
  for (const name of names) style.setProperty(name, "inherit")
  return [...style]
}

/** All elements share one style pass, which the next frame would have needed anyway. */
function cancelTransitions(): void {
  const started = [...written].flatMap(([element, names]) => {
    if (!hasTransitions(getComputedStyle(element))) return []
    const longhands = longhandsOf(element, names)
    return element
      .getAnimations()
      .filter((animation) => longhands.includes((animation as CSSTransition).transitionProperty))
  })
  written.clear()
  for (const transition of started) transition.cancel()
}

/**
 * Sets an inline style, named as in CSS. A CSS transition that this would start is ended before it is drawn:
 * when `schedule` calls back, which by default is as soon as the running script is over.
 */
export function writeStyle(
  element: StyledElement,
  name: string,
  text: string,
  schedule: (task: () => void) => unknown = queueMicrotask,
): void {
  element.style.setProperty(name, text)
  if (!canAnimate()) return
  written.set(element, (written.get(element) ?? new Set<string>()).add(name))
  schedule(cancelTransitions)
}
