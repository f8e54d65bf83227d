import type { SpringPreset } from "@/formats/springs/presets.ts"
import { SPRING_FIELDS, springProblem, type SpringValues } from "@/formats/springs/spring.ts"
import { createNamedRecords } from "./named-records.ts"
import { toast } from "../state/toasts.ts"

export const springRecords = createNamedRecords(
  "keyspring.spring.",
  (text, name): SpringPreset | undefined => {
    const { version, spring } = JSON.parse(text)
    const readable = version === 1 && SPRING_FIELDS.every((field) => typeof spring[field] === "number")
    return readable && !springProblem(spring) ? { name, spring } : undefined
  },
)

/** The user's own springs, by name. */
export const useSavedSprings = springRecords.useAll

/** Saves `spring`, in place of any of the same name, and says whether the browser allowed it. */
export function saveSpring(name: string, spring: SpringValues): boolean {
  if (springRecords.save(name, JSON.stringify({ version: 1, spring }))) return true
  toast("The browser’s storage is full or blocked, so the spring was not saved. Share its link instead.", {
    tone: "error",
  })
  return false
}

export function deleteSpring({ name, spring }: SpringPreset): void {
  springRecords.remove(name)
  toast(`Deleted the spring “${name}”.`, { action: { label: "Undo", run: () => saveSpring(name, spring) } })
}
