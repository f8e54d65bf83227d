import { parentOf } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { hover } from "../gestures/hover.ts"
import { press } from "../gestures/press.ts"
import { inView } from "../scroll/in-view.ts"
import { trackScroll } from "../scroll/track.ts"
import type { Trigger } from "../timeline/document.ts"
import type { Condition, Conditions } from "./conditions.ts"

/** What a trigger can ask of its clip. */
export interface ClipActions {
  /** Plays it from the start. */
  play(): void
  /** Plays it, and keeps its values until the returned function sends them back. `atOnce` skips to its end. */
  hold(atOnce?: boolean): () => void
  /** Shows it at a part of its length, from 0 to 1. */
  show(progress: number): void
}

/** Listens on `element` for what `trigger` names. */
export function wireTrigger(
  trigger: Trigger,
  element: Element,
  { play, hold, show }: ClipActions,
): Stop | undefined {
  let release: (() => void) | undefined
  const setHeld = (held: boolean): void => {
    if (!held) release?.()
    release = held ? (release ?? hold()) : undefined
  }
  switch (trigger.type) {
    case "hover":
      return hover(element, () => hold())
    case "press":
      return press(element, () => hold())
    case "click":
      return listen(element, "click", () => (trigger.toggle ? setHeld(!release) : play()))
    case "focus":
      return stopAll([
        listen(element, "focusin", () => setHeld(true)),
        listen(element, "focusout", (event) => setHeld(element.contains(event.relatedTarget as Node | null))),
      ])
    case "inView":
      show(0)
      return inView(element, trigger.once ? play : () => hold(), { amount: trigger.amount })
    case "scroll":
      show(0)
      return trackScroll(
        ({ y }) => show(y.progress),
        trigger.source === "page"
          ? { container: element.ownerDocument.documentElement }
          : { target: element, container: scrollParent(element), offset: ["start end", "end start"] },
      )
  }
}

/** Holds a clip while `element` matches `when`, and is hovered, pressed or focused too if `type` says so. */
export function wireCondition(
  type: Trigger["type"],
  when: string,
  element: Element,
  actions: ClipActions,
  conditions: Conditions,
): Stop | undefined {
  const isGesture = type === "hover" || type === "press" || type === "focus"
  const condition: Condition = { element, when, hold: actions.hold, isEngaged: isGesture ? false : undefined }
  conditions.add(condition)
  if (!isGesture) return
  const setEngaged = (isEngaged: boolean): void => {
    condition.isEngaged = isEngaged
    conditions.update()
  }
  const engage = (): (() => void) => {
    setEngaged(true)
    return () => setEngaged(false)
  }
  return wireTrigger({ type }, element, { ...actions, hold: engage })
}

/** The nearest ancestor that scrolls, as for a CSS `view()` timeline. */
function scrollParent(element: Element): Element | undefined {
  for (
    let parent = parentOf(element);
    parent && parent !== element.ownerDocument.body;
    parent = parentOf(parent)
  ) {
    // A wrapper with `overflow-x: hidden` computes to `auto` too, though it grows with its content.
    const scrolls =
      /auto|scroll/.test(getComputedStyle(parent).overflowY) && parent.scrollHeight > parent.clientHeight
    if (scrolls) return parent
  }
}
