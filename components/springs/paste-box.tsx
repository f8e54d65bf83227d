"use client"

import { useId, useState, type ReactNode } from "react"
import { InputError } from "@/formats/document/input-error.ts"
import { readPasted, readSpring } from "@/formats/springs/read.ts"
import { summarize } from "@/formats/springs/spring.ts"
import { describePart } from "../easing/describe.ts"
import { classes } from "../ui/classes.ts"
import { Section } from "../ui/section.tsx"
import { changeExplorer, useExplorer, withCurve, withSpring } from "./store.ts"

interface Outcome {
  message: string
  refused?: boolean
}

/** Puts what `text` holds in place of what is being tuned, and says what that was. */
function apply(text: string): string {
  const { tab, curves, active } = useExplorer.getState()
  const curve = tab === "curves" && readPasted(text)
  if (curve && "easing" in curve) {
    const duration = curve.duration ?? curves[active].value.duration
    changeExplorer(withCurve({ value: { easing: curve.easing, duration } }))
    return `Read as a curve over ${duration} s.`
  }
  const { spring, origin, name, error } = readSpring(text)
  changeExplorer(withSpring({ name, value: spring }))
  if (error !== undefined)
    return `The nearest spring is ${summarize(spring)}. It differs by up to ${describePart(error)} of the travel.`
  const thrown = spring.velocity ? " Its velocity is taken for a distance of 1." : ""
  return `Read as ${origin}: ${summarize(spring)}.${thrown}`
}

export function PasteBox(): ReactNode {
  const [outcome, setOutcome] = useState<Outcome>()
  const outcomeId = useId()

  function read(text: string): void {
    try {
      setOutcome(text.trim() ? { message: apply(text) } : undefined)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      setOutcome({ message: error.message, refused: true })
    }
  }

  return (
    <Section title="Paste a spring from any library">
      <textarea
        aria-label="Paste a spring"
        aria-describedby={outcomeId}
        aria-invalid={outcome?.refused}
        placeholder="{ tension: 170, friction: 26 }"
        rows={1}
        spellCheck={false}
        autoCapitalize="off"
        onFocus={(event) => event.target.select()}
        onChange={({ target, nativeEvent }) => {
          // Half-typed text may be some other spring, so typing waits for Enter. Anything longer was pasted.
          const { inputType = "", data } = nativeEvent as InputEvent
          const typing =
            inputType.startsWith("delete") || /Composition|LineBreak/.test(inputType) || data?.length === 1
          if (!typing) read(target.value)
          else setOutcome(target.value ? { message: "Press Enter to read it." } : undefined)
        }}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || event.shiftKey) return
          event.preventDefault()
          read(event.currentTarget.value)
        }}
        className="bg-field placeholder:text-muted aria-invalid:outline-record field-sizing-content max-h-28 min-h-7 resize-none rounded-md px-2 py-1.5 font-mono text-[11px] leading-4"
      />
      <p
        id={outcomeId}
        role="status"
        className={classes("break-words empty:-mb-1", outcome?.refused ? "text-record" : "text-muted")}
      >
        {outcome?.message}
      </p>
    </Section>
  )
}
