// While a playback runs, its keyframes hold the element's own transforms. These are read again whenever
// something happens that commonly changes them: an attribute, the pointer, the focus or the window's size.
import { windowOf } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { canAnimate } from "../dom/support.ts"
import { frame } from "../frame/loop.ts"
import { readOrBorrowOwn, reread } from "./own.ts"
import type { ElementState } from "./state.ts"

const EVENTS = ["pointerover", "pointerout", "pointerdown", "pointerup", "focusin", "focusout"] as const

const watched = /* @__PURE__ */ new Map<unknown, ElementState>()
const doubted = /* @__PURE__ */ new Set<ElementState>()
let attributes: MutationObserver | undefined
let stopListening: Stop | undefined

/** The elements that were read for the work that is running. */
let justRead: Set<ElementState> | undefined

function rereadDoubted(): void {
  const states = [...doubted]
  doubted.clear()
  reread(states)
}

function doubt(target: unknown): void {
  const state = watched.get(target)
  if (!state) return
  doubted.add(state)
  frame.read(rereadDoubted)
}

function listenOn(view: Window): Stop {
  return stopAll([
    ...EVENTS.map((type) => listen(view, type, (event) => event.composedPath().forEach(doubt), true)),
    listen(view, "resize", () => watched.forEach(({ element }) => doubt(element))),
  ])
}

function onAttributes(records: MutationRecord[]): void {
  // Our own writes change `style`, in every frame for a motion value.
  for (const { target, attributeName } of records) if (attributeName !== "style") doubt(target)
}

/** Keeps `state.own` true until `unwatchOwn`. */
export function watchOwn(state: ElementState): void {
  const { element } = state
  if (watched.has(element) || !canAnimate()) return
  watched.set(element, state)
  attributes ??= new MutationObserver(onAttributes)
  attributes.observe(element, { attributes: true })
  stopListening ??= listenOn(windowOf(element))
}

export function unwatchOwn({ element }: ElementState): void {
  if (!watched.delete(element) || watched.size) return
  attributes?.disconnect()
  stopListening?.()
  stopListening = undefined
}

/**
 * Runs `work`, which starts playbacks on `states`, with their own transforms known. They are read in one style pass,
 * and calls inside `work` do not read them again, so any number of starts can share that pass.
 */
export function withOwnKnown<Result>(states: ElementState[], work: () => Result): Result {
  const outer = justRead
  const unknown = new Set(states.filter((state) => !outer?.has(state) && !watched.has(state.element)))
  readOrBorrowOwn([...unknown])
  justRead ??= unknown
  try {
    return work()
  } finally {
    justRead = outer
  }
}
