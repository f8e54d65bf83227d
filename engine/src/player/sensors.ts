import type { Cue } from "./compiled.ts"

/** Called with `true` when something begins, and with `false` when it is over. */
export type Report = (isOn: boolean, event?: Event) => void

type AnyEvent = PointerEvent & KeyboardEvent

/** Listens for each of the space-separated `types`. The window captures, to hear what does not bubble too. */
export function listen(
  target: EventTarget,
  types: string,
  listener: (event: AnyEvent) => void,
  signal: AbortSignal,
): void {
  for (const type of types.split(" "))
    target.addEventListener(type, listener as EventListener, { signal, capture: target === window })
}

/** A control's state is in no attribute, so only these tell that it may have changed. */
const CHANGES = "input toggle focusin focusout pointerover pointerout pointerdown pointerup"

/** Reports `cue` on `element`, until `signal` aborts. */
export function sense(
  { type, when, amount }: Cue,
  element: Element,
  report: Report,
  signal: AbortSignal,
): void {
  let isOn = false
  let observer: MutationObserver | IntersectionObserver | undefined
  const turn = (next: boolean): void => {
    if (isOn !== next && !signal.aborted) report((isOn = next))
  }

  if (when) {
    const check = (): void => turn(element.matches(when))
    observer = new MutationObserver(check)
    observer.observe(document, { attributes: true, childList: true, subtree: true })
    listen(window, CHANGES, () => requestAnimationFrame(check), signal)
    check()
  } else if (type === "inView") {
    observer = new IntersectionObserver((entries) => turn(entries.at(-1)!.isIntersecting), {
      threshold: amount,
    })
    observer.observe(element)
  } else if (type === "hover") {
    listen(element, "pointerenter", (event) => turn(event.pointerType !== "touch"), signal)
    listen(element, "pointerleave", () => turn(false), signal)
  } else if (type === "press") {
    listen(
      element,
      "pointerdown keydown",
      (event) => turn(isOn || event.button === 0 || event.key === "Enter"),
      signal,
    )
    listen(window, "pointerup pointercancel keyup", () => turn(false), signal)
  } else listen(element, "click", (event) => (type === "click" ? report(true, event) : turn(!isOn)), signal)
  signal.addEventListener("abort", () => observer?.disconnect())
}
