import type { Recording } from "../edits/properties.ts"
import { usePreferences } from "../state/preferences.ts"
import { playhead } from "../time/playhead.ts"

/** When, and whether always, an edit that is made now sets a key. */
export function recording(): Recording {
  return { time: playhead.time, always: usePreferences.getState().autoKey }
}
