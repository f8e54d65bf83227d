import { listen, stopAll, type Stop } from "../dom/listen.ts"

/** Reports when `element` gains and loses the kind of focus that the browser would draw a ring for. */
export function focusVisible(element: Element, onChange: (focused: boolean) => void): Stop {
  const check = (): void => onChange(element.matches(":focus-visible"))
  // An autofocused element has had its event already.
  if (element.matches(":focus")) check()
  return stopAll([listen(element, "focus", check), listen(element, "blur", () => onChange(false))])
}
