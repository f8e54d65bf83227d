"use client"

import { memo, useDeferredValue, type ReactNode } from "react"
import { TOLERANCE_LIMITS, type TimedCurve } from "@/formats/springs/link.ts"
import { stopsOf, type Snippet } from "@/formats/springs/snippet.ts"
import type { SpringValues } from "@/formats/springs/spring.ts"
import { writeCurve } from "@/formats/springs/write-curve.ts"
import { writeSpring } from "@/formats/springs/write.ts"
import { CopyButton } from "../ui/copy-button.tsx"
import { Section } from "../ui/section.tsx"
import { SliderField } from "../ui/slider.tsx"
import { editExplorer, useExplorer } from "./store.ts"

/** A string, a function's name, or a number. */
const TOKEN = /("[^"]*"?|@?[a-z][\w-]*(?=\()|(?<![\w-])-?\d[\d.]*(?:%|s|f)?)/i

/** More than the three lines that are in view. */
const COLORED_LENGTH = 300

const editTolerance = editExplorer((tolerance: number) => ({ tolerance }))

function Code({ code }: { code: string }): ReactNode {
  const pieces = code.slice(0, COLORED_LENGTH).split(TOKEN)
  return (
    <code className="line-clamp-3 font-mono text-[11px] leading-[18px] break-words whitespace-pre-wrap select-all">
      {pieces.map((piece, index) =>
        index % 2 ? (
          <span key={index} className={/^-?\d/.test(piece) ? "text-warning" : "text-spring"}>
            {piece}
          </span>
        ) : (
          piece
        ),
      )}
      {code.slice(COLORED_LENGTH)}
    </code>
  )
}

/** Trades the length of a `linear()` against how far it may stray. */
function Accuracy({ linear }: { linear: string }): ReactNode {
  const tolerance = useExplorer((state) => state.tolerance)
  const { min, max } = TOLERANCE_LIMITS
  return (
    <div className="pt-1">
      <SliderField
        label="Accuracy"
        value={tolerance}
        percent
        digits={4}
        step={min}
        range={[min, max]}
        scale="log"
        min={min}
        max={max}
        {...editTolerance}
      />
      <p className="text-muted pt-0.5">
        {stopsOf(linear).length} points, {linear.length} bytes
      </p>
    </div>
  )
}

function SnippetSection({ platform, code, note, children }: Snippet & { children?: ReactNode }): ReactNode {
  return (
    <Section
      title={platform}
      actions={<CopyButton iconOnly label={`Copy ${platform}`} text={code} />}
      className="gap-0! pt-1! pb-2.5!"
    >
      <Code code={code} />
      {note && <p className="text-muted pt-1 text-[11px]">{note}</p>}
      {children}
    </Section>
  )
}

const SnippetList = memo(function SnippetList({
  tuned,
  tolerance,
}: {
  tuned: SpringValues | TimedCurve
  tolerance: number
}): ReactNode {
  const snippets = "easing" in tuned ? writeCurve(tuned, tolerance) : writeSpring(tuned, tolerance)
  return snippets.map((snippet) => {
    const linear = snippet.platform === "CSS" && /linear\(.*\)/.exec(snippet.code)?.[0]
    return (
      <SnippetSection key={snippet.platform} {...snippet}>
        {linear && <Accuracy linear={linear} />}
      </SnippetSection>
    )
  })
})

/** The tuned spring or curve as each platform writes it. It lags behind a drag rather than slow it. */
export function Snippets(): ReactNode {
  const tuned = useDeferredValue(useExplorer((state) => state[state.tab][state.active].value))
  const tolerance = useDeferredValue(useExplorer((state) => state.tolerance))
  return <SnippetList tuned={tuned} tolerance={tolerance} />
}
