import { round } from "keyspring/studio"
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react"
import { playhead } from "@/editor/time/playhead.ts"
import { formatTime } from "@/editor/time/time.ts"
import { seek, stepFrames } from "@/editor/time/transport.ts"
import { useOpenDuration } from "./lane-marks.tsx"
import { formatPercent, useTimeScale } from "./time-scale.ts"

const FRAME_KEYS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
}

function stepByKey(event: KeyboardEvent): void {
  const frames = FRAME_KEYS[event.key]
  if (!frames || event.altKey) return
  event.preventDefault()
  stepFrames(frames * (event.shiftKey ? 10 : 1))
}

/** The playhead's flag on the ruler, and the slider that stands for it. Both follow it without a render. */
export function PlayheadHandle(): ReactNode {
  const scale = useTimeScale()
  const duration = useOpenDuration()
  const slider = useRef<HTMLInputElement>(null)
  const flag = useRef<HTMLDivElement>(null)
  const isHeld = useRef(false)
  // A touch sets the slider once more after it has lifted.
  const release = (): void => void setTimeout(() => (isHeld.current = false))

  useEffect(
    () =>
      playhead.follow((time) => {
        if (!slider.current || !flag.current) return
        // The playhead may go beyond the clip's end, where its next key is to be.
        const max = `${round(Math.max(duration, time, scale.time(scale.width)), 3)}`
        const value = `${round(time, 4)}`
        const percent = scale.whole ? formatPercent(time, scale.whole) : undefined
        Object.assign(slider.current, {
          max,
          value,
          ariaValueMax: max,
          ariaValueNow: value,
          ariaValueText: percent ?? formatTime(time),
        })
        flag.current.style.translate = `calc(${scale.x(time)}px - 50%)`
        flag.current.textContent = percent ?? time.toFixed(scale.pixelsPerSecond > 2000 ? 3 : 2)
      }),
    [scale, duration],
  )

  return (
    <>
      <input
        ref={slider}
        type="range"
        aria-label="Playhead"
        min={0}
        aria-valuemin={0}
        step="any"
        onKeyDown={stepByKey}
        onInput={({ currentTarget }) => isHeld.current || seek(currentTarget.valueAsNumber)}
        // The ruler does the scrubbing, with the timeline's own mapping from pixels to time.
        onPointerDown={() => {
          isHeld.current = true
          for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { once: true })
        }}
        className="peer absolute inset-0 size-full cursor-col-resize appearance-none opacity-0"
      />
      <div
        ref={flag}
        aria-hidden
        className="bg-record text-on-accent peer-focus-visible:outline-text pointer-events-none absolute bottom-1 left-0 z-10 flex h-4 min-w-8 items-center justify-center rounded-sm px-1 text-[11px] font-semibold outline-offset-1 will-change-transform peer-focus-visible:outline-2"
      />
    </>
  )
}
