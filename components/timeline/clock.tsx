import { useEffect, useRef, type ReactNode } from "react"
import { playhead } from "@/editor/time/playhead.ts"
import { FRAME_RATE, roundTime } from "@/editor/time/time.ts"
import { pause, seek } from "@/editor/time/transport.ts"
import { LIMITS } from "@/formats/document/limits.ts"
import { calculate } from "../ui/arithmetic.ts"
import { FieldFrame } from "../ui/field.tsx"
import { useDraft } from "../ui/use-draft.ts"
import { useOpenDuration, useScrollLength } from "./lane-marks.tsx"
import { formatPercent } from "./time-scale.ts"

/** Goes to a typed time, such as `1.5`, `250ms`, `30f` or `+=0.2`. Returns the reason if it is none. */
function goTo(text: string): string | undefined {
  const time = calculate(text.replace(/([\d.]+)\s*f\b/g, `($1/${FRAME_RATE})`), "s", playhead.time)
  if (time === undefined || time > LIMITS.seconds) return "Type a time, such as 1.5, 250ms or 30f"
  seek(roundTime(time))
}

function goToPart(text: string, whole: number): string | undefined {
  const percent = calculate(text, "%", (100 * playhead.time) / whole)
  if (percent === undefined || percent > 100) return "Type a part of the scroll, such as 50%"
  seek(roundTime((percent * whole) / 100))
}

/** The playhead's time, which can be typed over, and the clip's length. */
export function Clock(): ReactNode {
  const now = useRef<HTMLSpanElement>(null)
  const duration = useOpenDuration()
  const whole = useScrollLength()
  const draft = useDraft("", (text) => (whole ? goToPart(text, whole) : goTo(text)))
  // The time is written beside the field, since changing a field's value in every frame costs a layout.
  useEffect(
    () =>
      playhead.follow((time) =>
        now.current?.replaceChildren(whole ? formatPercent(time, whole) : time.toFixed(2)),
      ),
    [whole],
  )
  return (
    <div className="flex items-center gap-1.5 pr-1 font-mono whitespace-nowrap">
      <FieldFrame problem={draft.problem} problemId={draft.problemId} className="min-w-11 px-1.5">
        <span ref={now} className={draft.text ? "invisible" : "has-[+input:focus]:text-muted"} />
        <input
          {...draft.input}
          aria-label="Go to time"
          onFocus={pause}
          className="absolute inset-0 size-full px-1.5 outline-none"
        />
      </FieldFrame>
      <span className="text-muted">{whole ? "scrolled" : `/ ${duration.toFixed(2)} s`}</span>
    </div>
  )
}
