import { resolveElements, type ElementTarget } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import type { GestureOptions } from "./hover.ts"
import { drags, followPointer, isPrimary } from "./pointer.ts"

/** `success` is true when the press ended on the element, as a click would. */
export type PressEndHandler = (event: PointerEvent, info: { success: boolean }) => void

/** Runs when a press starts, and may return what to run when it ends. */
export type PressHandler = (element: Element, event: PointerEvent) => void | PressEndHandler

/** A key press as a pointer event at the element's centre, so that handlers need to know only one kind. */
function keyAsPointer(element: Element, type: string): PointerEvent {
  const { x, y, width, height } = element.getBoundingClientRect()
  // Older versions of jsdom have only mouse events.
  return new (globalThis.PointerEvent ?? MouseEvent)(type, {
    clientX: x + width / 2,
    clientY: y + height / 2,
    isPrimary: true,
  })
}

/** Reports presses by the primary pointer, by Enter, and on buttons by Space. Makes the element focusable. */
export function press(target: ElementTarget, onStart: PressHandler, { once }: GestureOptions = {}): Stop {
  return stopAll(
    (resolveElements(target) as HTMLElement[]).map((element) => {
      let stopPress: Stop | undefined
      let spent: boolean | undefined
      const begin = (event: PointerEvent): ((event: PointerEvent, success: boolean) => void) => {
        spent = once
        const onEnd = onStart(element, event)
        return (endEvent, success) => {
          stopPress?.()
          stopPress = undefined
          if (typeof onEnd === "function") onEnd(endEvent, { success })
        }
      }
      const pressByPointer = (down: PointerEvent): void => {
        if (stopPress || spent || !isPrimary(down) || element.matches(":disabled")) return
        const dragsBefore = drags.begun
        const end = begin(down)
        stopPress = followPointer(element, down, (up) => {
          // A closed shadow root hides its inside from the window, so its host has to stand for the element.
          const root = element.getRootNode() as ShadowRoot
          const onElement = up.composedPath().includes(root.mode === "closed" ? root.host : element)
          end(up, up.type === "pointerup" && onElement && drags.begun === dragsBefore)
        })
      }
      const pressByKey = ({ key, target, repeat }: KeyboardEvent): void => {
        const presses = key === "Enter" || (key === " " && element.matches("button, [role=button]"))
        if (stopPress || spent || repeat || target !== element || !presses) return
        const end = begin(keyAsPointer(element, "pointerdown"))
        stopPress = stopAll([
          listen(element, "keyup", (up) => up.key === key && end(keyAsPointer(element, "pointerup"), true)),
          listen(element, "blur", () => end(keyAsPointer(element, "pointercancel"), false)),
        ])
      }
      if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) element.tabIndex = 0
      return stopAll([
        listen(element, "pointerdown", pressByPointer),
        listen(element, "keydown", pressByKey),
        () => stopPress?.(),
      ])
    }),
  )
}
