import { setPreferences, usePreferences } from "../state/preferences.ts"
import { useView } from "../state/view-store.ts"

/** One thing that the user can ask for. Shortcuts, menus, the palette and the help sheet all read these. */
export interface Command {
  label: string
  /** Other words by which the palette finds it. */
  synonyms?: string
  /** Shortcuts such as `Mod+Shift+Z`. The first is the one that is shown. */
  keys?: string[]
  /** The browser turns its shortcut into a clipboard event, which is where the command is then run. */
  isNative?: boolean
  /** Its shortcut works while typing too. */
  isGlobal?: boolean
  enabled?(): boolean
  checked?(): boolean
  run(): unknown
}

export const hasKeys = (): boolean => useView.getState().keys.size > 0
export const hasLayers = (): boolean => useView.getState().layers.length > 0

export function hasAtLeastKeys(count: number): () => boolean {
  return () => [...useView.getState().keys.values()].reduce((sum, places) => sum + places.length, 0) >= count
}

export function preferenceToggle(
  name: "loop" | "snapping" | "autoKey" | "onionSkin" | "motionPath" | "showsApp",
): Pick<Command, "checked" | "run"> {
  const checked = (): boolean => usePreferences.getState()[name]
  return { checked, run: () => setPreferences({ [name]: !checked() }) }
}

export function viewToggle(name: "animatedOnly" | "reducedMotion"): Pick<Command, "checked" | "run"> {
  const checked = (): boolean => useView.getState()[name]
  return { checked, run: () => useView.setState({ [name]: !checked() }) }
}
