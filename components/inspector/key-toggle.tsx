import type { Track } from "keyspring"
import { memo, useEffect, useRef, type ReactNode } from "react"
import { toggleKey } from "@/editor/actions/keys.ts"
import type { TrackName } from "@/editor/edits/key-selection.ts"
import { keyIndexAt } from "@/editor/edits/keys.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { classes } from "../ui/classes.ts"
import { Tooltip } from "../ui/tooltip.tsx"

export const DIAMOND = "size-2 rotate-45 rounded-[1.5px] border-[1.5px]"

interface KeyToggleProps {
  name: TrackName
  track: Track | undefined
  label: string
}

/** A diamond: grey while the property is still, outlined once it is animated, red under Auto-key, and filled on a key. */
export const KeyToggle = memo(function KeyToggle({ name, track, label }: KeyToggleProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null)
  const isRecording = usePreferences(({ autoKey }) => autoKey)
  useEffect(
    () =>
      playhead.follow((time) => {
        const pressed = `${keyIndexAt(track, time) >= 0}`
        if (button.current && button.current.ariaPressed !== pressed) button.current.ariaPressed = pressed
      }),
    [track],
  )
  return (
    <Tooltip label="Add or remove a keyframe here">
      <button
        ref={button}
        type="button"
        aria-label={label}
        onClick={() => toggleKey(name)}
        className="group/key grid size-6 shrink-0 place-items-center rounded-md"
      >
        <span
          className={classes(
            "group-hover/key:border-text group-aria-pressed/key:bg-accent",
            DIAMOND,
            isRecording ? "border-record" : track ? "border-accent" : "border-muted/60",
          )}
        />
      </button>
    </Tooltip>
  )
})
