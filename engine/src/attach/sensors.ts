import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { hover } from "../gestures/hover.ts"
import { press } from "../gestures/press.ts"
import { followRange } from "../scroll/follow-range.ts"
import { inView } from "../scroll/in-view.ts"
import type { Sensors } from "./triggers.ts"

function focusWithin(element: Element, start: () => Stop | void): Stop {
  let end: Stop | void
  const leave = ({ relatedTarget }: FocusEvent): void => {
    if (element.contains(relatedTarget as Node | null)) return
    end?.()
    end = undefined
  }
  return stopAll([listen(element, "focusin", () => (end ??= start())), listen(element, "focusout", leave)])
}

/** How the runtime hears the pointer, the keyboard and the scroll. */
export const SENSORS: Sensors = {
  hover: (element, start) => hover(element, start),
  press: (element, start) => press(element, start),
  focus: focusWithin,
  inView: (element, start, amount) => inView(element, start, { amount }),
  scroll: followRange,
}
