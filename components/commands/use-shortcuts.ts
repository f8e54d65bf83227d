import { useEffect } from "react"
import { commandFor } from "@/editor/commands/shortcuts.ts"
import { runCommand } from "@/editor/commands/table.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { useView } from "@/editor/state/view-store.ts"

const TYPING = "input:not([type=range]), textarea, select, [contenteditable], .monaco-editor"
const OVERLAYS = "[role=dialog], [role=menu], [role=listbox]"

/** Whether a key or clipboard event is meant for a field, the code panel, a menu or a dialog. */
export function isForAControl(event: Event): boolean {
  const [target] = event.composedPath()
  return target instanceof Element && !!target.closest(`${TYPING}, ${OVERLAYS}`)
}

/** Runs commands on their shortcuts while the editor is on screen. */
export function useShortcuts(): void {
  useEffect(() => {
    let pressedByPointer: EventTarget | null = null

    /** Space works a button that was reached by keyboard. After a click, and on a key or a row, it plays. */
    const pressesButton = ({ code, target }: KeyboardEvent): boolean =>
      code === "Space" &&
      target instanceof Element &&
      target.matches("button:not([data-space-plays]), [role=tab]") &&
      !target.contains(pressedByPointer as Node | null)

    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === "Tab") pressedByPointer = null
      const command = commandFor(event)
      if (!command || command.isNative || event.defaultPrevented || event.isComposing) return
      // A dialog that is still on its way has the keyboard already.
      const isTaken = isForAControl(event) || (useView.getState().dialog && event.key !== "Escape")
      if (useDocument.getState().gesture || pressesButton(event) || (isTaken && !command.isGlobal)) return
      event.preventDefault()
      // Firefox would still click the focused button when Space comes up.
      if (event.code === "Space") addEventListener("keyup", (up) => up.preventDefault(), { once: true })
      if (!(event.repeat && (event.code === "Space" || command.checked))) runCommand(command)
    }

    const listening = new AbortController()
    addEventListener("keydown", onKeyDown, listening)
    addEventListener("pointerdown", ({ target }) => (pressedByPointer = target), {
      capture: true,
      signal: listening.signal,
    })
    return () => listening.abort()
  }, [])
}
