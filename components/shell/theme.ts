import { useSyncExternalStore } from "react"
import { THEME_KEY } from "./theme-script.ts"

export type Theme = "light" | "dark"
export type ThemeChoice = Theme | "system"

const DARK_QUERY = "(prefers-color-scheme: dark)"
const CHANGE_EVENT = "keyspring:theme"

function readChoice(): ThemeChoice {
  const { theme } = document.documentElement.dataset
  return theme === "light" || theme === "dark" ? theme : "system"
}

function readTheme(): Theme {
  const choice = readChoice()
  if (choice !== "system") return choice
  return matchMedia(DARK_QUERY).matches ? "dark" : "light"
}

function show(choice: string): void {
  document.documentElement.dataset.theme = choice
  dispatchEvent(new Event(CHANGE_EVENT))
}

function subscribe(notify: () => void): () => void {
  const listening = new AbortController()
  addEventListener(CHANGE_EVENT, notify, listening)
  addEventListener(
    "storage",
    ({ key, newValue }) => key === THEME_KEY && show(newValue ?? "system"),
    listening,
  )
  const system = matchMedia(DARK_QUERY)
  system.addEventListener("change", notify)
  return () => {
    listening.abort()
    system.removeEventListener("change", notify)
  }
}

export function chooseTheme(choice: ThemeChoice): void {
  show(choice)
  try {
    localStorage.setItem(THEME_KEY, choice)
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
}

export function useThemeChoice(): ThemeChoice {
  return useSyncExternalStore(subscribe, readChoice, () => "system")
}

/** The theme on screen, for what CSS cannot colour: a canvas, Monaco or a frame. */
export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, readTheme, () => "dark")
}
