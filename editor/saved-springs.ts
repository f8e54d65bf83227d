import { useSyncExternalStore } from "react"
import type { SpringPreset } from "@/formats/springs/presets.ts"
import { SPRING_FIELDS, springProblem, type SpringValues } from "@/formats/springs/spring.ts"
import { toast } from "./toasts.ts"

/** Each spring is a record of its own, so that two tabs never overwrite each other's and none can spoil the rest. */
const PREFIX = "keyspring.spring."
const CHANGE_EVENT = "keyspring:springs"
const NONE: SpringPreset[] = []

let cached: SpringPreset[] | undefined

function readRecord(key: string): SpringPreset[] {
  try {
    const { version, spring } = JSON.parse(localStorage.getItem(key)!)
    const readable = version === 1 && SPRING_FIELDS.every((field) => typeof spring[field] === "number")
    return readable && !springProblem(spring) ? [{ name: key.slice(PREFIX.length), spring }] : []
  } catch {
    return []
  }
}

function readAll(): SpringPreset[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))
    return keys.flatMap(readRecord).sort((a, b) => a.name.localeCompare(b.name))
  } catch {
    return NONE
  }
}

function subscribe(notify: () => void): () => void {
  const listening = new AbortController()
  const refresh = (): void => {
    cached = undefined
    notify()
  }
  for (const type of ["storage", CHANGE_EVENT]) addEventListener(type, refresh, listening)
  refresh()
  return () => listening.abort()
}

/** The user's own springs, by name. */
export function useSavedSprings(): SpringPreset[] {
  return useSyncExternalStore(
    subscribe,
    () => (cached ??= readAll()),
    () => NONE,
  )
}

/** Saves `spring`, in place of any of the same name, and says whether the browser allowed it. */
export function saveSpring(name: string, spring: SpringValues): boolean {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify({ version: 1, spring }))
  } catch {
    toast("The browser’s storage is full or blocked, so the spring was not saved. Share its link instead.", {
      tone: "error",
    })
    return false
  }
  dispatchEvent(new Event(CHANGE_EVENT))
  return true
}

export function deleteSpring({ name, spring }: SpringPreset): void {
  localStorage.removeItem(PREFIX + name)
  dispatchEvent(new Event(CHANGE_EVENT))
  toast(`Deleted the spring “${name}”.`, { action: { label: "Undo", run: () => saveSpring(name, spring) } })
}
