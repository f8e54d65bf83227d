import { listen, type Stop } from "../dom/listen.ts"
import { followRange } from "../scroll/follow-range.ts"
import { inView } from "../scroll/in-view.ts"
import type { Trigger } from "../timeline/document.ts"
import type { Condition, Conditions } from "./conditions.ts"
import { GESTURES, isGesture } from "./gestures.ts"

/** What a trigger can ask of its clip. */
export interface ClipActions {
  /** Plays it from the start. */
  play(): void
  /** Plays it, and keeps its values until the returned function sends them back. `atOnce` skips to its end. */
  hold(atOnce?: boolean): () => void
  /** Shows it at a part of its length, from 0 to 1. */
  show(progress: number): void
}

type Wiring = (trigger: Trigger, element: Element, actions: ClipActions) => Stop | void

const whileGesture: Wiring = ({ type }, element, { hold }) =>
  isGesture(type) ? GESTURES[type](element, () => hold()) : undefined

const onClick: Wiring = ({ toggle }, element, { play, hold }) => {
  let release: Stop | void
  return listen(element, "click", () => {
    if (toggle) release = release ? release() : hold()
    else play()
  })
}

/** How each type of trigger listens on its element. A load clip has no element, and `wire` plays it. */
const WIRINGS: Record<Trigger["type"], Wiring | undefined> = {
  load: undefined,
  manual: undefined,
  hover: whileGesture,
  press: whileGesture,
  focus: whileGesture,
  click: onClick,
  inView({ once, amount }, element, { play, hold, show }) {
    show(0)
    return inView(element, once ? play : () => hold(), { amount })
  },
  scroll(trigger, element, { show }) {
    show(0)
    return followRange(element, trigger, show)
  },
}

/** Whether `trigger` needs an element to listen on. */
export function listens({ type, when }: Trigger): boolean {
  return Boolean(when || WIRINGS[type])
}

/**
 * Listens on `element` for what `trigger` names. With a `when`, the clip is held while the element matches it,
 * and is hovered, pressed or focused too if the type says so.
 */
export function wireTrigger(
  trigger: Trigger,
  element: Element,
  actions: ClipActions,
  conditions: Conditions,
): Stop | void {
  const { type, when } = trigger
  if (!when) return WIRINGS[type]?.(trigger, element, actions)
  const condition: Condition = { element, when, hold: actions.hold }
  conditions.add(condition)
  if (!isGesture(type)) return
  condition.isEngaged = false
  const setEngaged = (isEngaged: boolean): void => {
    condition.isEngaged = isEngaged
    conditions.update()
  }
  return GESTURES[type](element, () => {
    setEngaged(true)
    return () => setEngaged(false)
  })
}
