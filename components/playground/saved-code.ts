// What the user has typed in each scene, one record each in the browser's local storage.
import { toast } from "@/editor/state/toasts.ts"

const PREFIX = "keyspring.scene."

let hasWarned = false

export function savedCode(id: string): string | undefined {
  try {
    const { version, code } = JSON.parse(localStorage.getItem(PREFIX + id) ?? "{}")
    return version === 1 && typeof code === "string" ? code : undefined
  } catch {
    return undefined
  }
}

/** Keeps `code` for a scene, or forgets what was kept if there is none. */
export function saveCode(id: string, code: string | undefined): void {
  if (code === savedCode(id)) return
  try {
    if (code === undefined) localStorage.removeItem(PREFIX + id)
    else localStorage.setItem(PREFIX + id, JSON.stringify({ version: 1, code }))
  } catch {
    if (!hasWarned)
      toast("The browser’s storage is full or blocked, so your edits last only until you reload.", {
        tone: "error",
      })
    hasWarned = true
  }
}
