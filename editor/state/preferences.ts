import { create } from "zustand"

const STORAGE_KEY = "keyspring.preferences"

const DEFAULTS = {
  loop: true,
  speed: 1,
  snapping: true,
  autoKey: false,
  onionSkin: false,
  motionPath: true,
  /** Under `--app`: the stage shows the running app, at this width or else at its own. */
  showsApp: true,
  appWidth: 0,
  dismissedHints: [] as string[],
  /** In pixels, by the name of the panel. */
  panelSizes: {} as Record<string, number | undefined>,
}

export type Preferences = typeof DEFAULTS

function readStored(): Partial<Preferences> {
  try {
    const stored = Object.entries(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}"))
    const kindOf = (value: unknown): string => Object.prototype.toString.call(value)
    return Object.fromEntries(
      stored.filter(([name, value]) => kindOf(value) === kindOf(DEFAULTS[name as keyof Preferences])),
    )
  } catch {
    return {}
  }
}

/** How the user likes to work. It is saved in the browser, and is no part of undo. */
export const usePreferences = create<Preferences>(() => ({ ...DEFAULTS, ...readStored() }))

export function setPreferences(changes: Partial<Preferences>): void {
  usePreferences.setState(changes)
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(usePreferences.getState()))
  } catch {
    // They still hold until the page is closed, and blocked storage is reported where documents are saved.
  }
}
