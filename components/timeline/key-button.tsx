import type { Track } from "keyspring"
import type { KeyboardEvent, PointerEvent, ReactNode } from "react"
import { nudgeKeys } from "@/editor/actions/keys.ts"
import { selectOne } from "@/editor/edits/key-selection.ts"
import { paceNote } from "@/editor/tracks/pace.ts"
import { formatTime } from "@/editor/time/time.ts"
import { seek } from "@/editor/time/transport.ts"
import { classes } from "../ui/classes.ts"
import { pressKeys } from "./time-gestures.ts"

const WIDTH = 16

interface KeyButtonProps {
  track: Track
  index: number
  isSelected: boolean
  /** Its centre, in pixels. */
  x: number
  y: number
  /** Of the area that takes a press. */
  height: number
  onPointerDown(press: PointerEvent): void
}

/** One keyframe. It is hollow where it ends a spring whose physics, and not this key, set the pace. */
export function KeyButton(props: KeyButtonProps): ReactNode {
  const { track, index, isSelected, x, y, height, onPointerDown } = props
  const { time } = track.keyframes[index]
  const note = paceNote(track, index)
  const keys = selectOne(track, index)

  function onKeyDown(event: KeyboardEvent): void {
    const frames = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
    if (event.altKey || (!frames && event.key !== "Enter")) return
    event.preventDefault()
    const click = pressKeys(keys, { shiftKey: event.shiftKey && !frames })
    if (frames) nudgeKeys(frames * (event.shiftKey ? 10 : 1))
    else click()
  }

  return (
    <button
      type="button"
      data-space-plays
      aria-label={`${track.layer} ${track.property} at ${formatTime(time)}`}
      aria-pressed={isSelected}
      title={note}
      // A transform would centre it too, but hundreds of them slow every frame.
      style={{ left: x - WIDTH / 2, top: y - height / 2, width: WIDTH, height }}
      onPointerDown={onPointerDown}
      // A screen reader clicks without a pointer.
      onClick={(event) => event.detail || pressKeys(keys, event)()}
      onDoubleClick={(event) => {
        event.stopPropagation()
        seek(time)
      }}
      onKeyDown={onKeyDown}
      className="group/key absolute grid touch-none place-items-center rounded-sm"
    >
      <span
        className={classes(
          "size-2.25 rotate-45 rounded-[1.5px] border-[1.5px] group-hover/key:scale-125",
          isSelected
            ? "bg-text border-text ring-accent ring-2"
            : note
              ? "bg-panel border-spring"
              : "bg-accent border-accent",
        )}
      />
    </button>
  )
}
