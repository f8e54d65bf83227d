// A pseudo-element is no object that a script can hold, so an element outside the page stands for it. Whatever reads
// its style or gives it an effect goes through here.

/** An element, which may be such a stand-in. It then names what it stands for, as an effect does. */
export interface StandIn extends Element {
  effect?: { target: Element; pseudoElement: string }
}

/** The element in the page that `element` is, or belongs to. */
export function hostOf(element: StandIn): Element {
  return element.effect?.target ?? element
}

export function computedStyle(element: StandIn): CSSStyleDeclaration {
  return getComputedStyle(element.effect?.target ?? element, element.effect?.pseudoElement)
}

/** Points an animation that was made for a stand-in at its pseudo-element. */
export function aimed(animation: Animation, element: StandIn): Animation {
  Object.assign(animation.effect!, element.effect)
  return animation
}
