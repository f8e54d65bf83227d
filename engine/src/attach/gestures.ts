import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { hover } from "../gestures/hover.ts"
import { press } from "../gestures/press.ts"

function focusWithin(element: Element, start: () => Stop | void): Stop {
  let end: Stop | void
  const leave = ({ relatedTarget }: FocusEvent): void => {
    if (element.contains(relatedTarget as Node | null)) return
    end?.()
    end = undefined
  }
  return stopAll([listen(element, "focusin", () => (end ??= start())), listen(element, "focusout", leave)])
}

/** Each calls `start` when its gesture begins on an element, and what that returns when it ends. */
export const GESTURES = { hover, press, focus: focusWithin }

export const isGesture = (type: string): type is keyof typeof GESTURES => Object.hasOwn(GESTURES, type)
