"use client"

import { toCssName } from "keyspring/studio"
import { CircleCheck, TriangleAlert } from "lucide-react"
import { useEffect, useRef, useState, type ReactNode } from "react"
import { createPortal } from "react-dom"
import { playhead } from "@/editor/time/playhead.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { useView } from "@/editor/state/view-store.ts"
import { classes } from "../ui/classes.ts"
import { Segmented } from "../ui/segmented.tsx"
import { compareExport, type ComparedFormat } from "./comparison.ts"
import { isWithinPromise, PROMISE, type Difference } from "./difference.ts"
import { useRestingDocument } from "./use-export.ts"

const FORMATS = [
  { value: "css", label: "CSS" },
  { value: "waapi", label: "Web Animations" },
  { value: "html", label: "HTML" },
] as const

const VIEWS = [
  { value: "over", label: "Overlay" },
  { value: "split", label: "Split" },
  { value: "difference", label: "Difference" },
] as const

const LOOKS = {
  over: "opacity-50",
  split: "[clip-path:inset(0_0_0_50%)]",
  difference: "mix-blend-difference",
}

function describe({ pixels, opacity, paint, color, properties }: Difference): string {
  const strays = [paint > PROMISE.paint && properties.paint, color > PROMISE.color && properties.color]
  const names = [...new Set(strays)].flatMap((name) => (name ? toCssName(name) : []))
  const painted = names.length ? `differs in ${names.join(" and ")}` : "same paint"
  return `${pixels.toFixed(2)} px and ${opacity.toFixed(3)} of opacity apart, at most; ${painted}`
}

function Verdict({ outcome }: { outcome?: Difference | Error }): ReactNode {
  if (!outcome) return <span className="text-muted">Measuring…</span>
  const matches = !(outcome instanceof Error) && isWithinPromise(outcome)
  const Icon = matches ? CircleCheck : TriangleAlert
  return (
    <span className={classes("flex items-center gap-1.5", matches ? "text-spring" : "text-warning")}>
      <Icon size={14} aria-hidden className="shrink-0" />
      {outcome instanceof Error ? `The export did not run: ${outcome.message}` : describe(outcome)}
    </span>
  )
}

/** The open clip's exported code, running in a sandboxed frame over the stage and on its playhead. */
export function CompareExport({ toolbar }: { toolbar: HTMLElement }): ReactNode {
  const document = useRestingDocument()
  const clip = useView((view) => view.clip)
  const [format, setFormat] = useState<ComparedFormat>("css")
  const [view, setView] = useState<keyof typeof LOOKS>("over")
  const [outcome, setOutcome] = useState<Difference | Error>()
  const holder = useRef<HTMLDivElement>(null)

  useEffect(() => {
    // Exported code registers properties and declares names, so each version of it gets a new page.
    const frame = Object.assign(window.document.createElement("iframe"), {
      title: "The exported code",
      tabIndex: -1,
    })
    frame.sandbox.add("allow-scripts")
    frame.className = "size-full scheme-normal"
    frame.src = "frames/compare.html"
    const seek = (): void => {
      const rate = useView.getState().playing ? usePreferences.getState().speed : 0
      const sentAt = performance.timeOrigin + Number(window.document.timeline.currentTime)
      frame.contentWindow?.postMessage({ time: playhead.time, rate, sentAt }, "*")
    }
    frame.onload = async () => {
      const measured = await compareExport(frame.contentWindow!, document, clip, format).catch(
        (error: Error) => error,
      )
      if (!frame.isConnected) return
      seek()
      setOutcome(measured)
    }
    holder.current?.append(frame)
    const stops = [playhead.follow(seek), useView.subscribe(seek)]
    return () => {
      for (const stop of stops) stop()
      frame.remove()
      setOutcome(undefined)
    }
  }, [document, clip, format])

  const controls = (
    <div className="flex flex-wrap items-center justify-center gap-x-2">
      <Segmented<ComparedFormat>
        label="Format to compare"
        value={format}
        options={FORMATS}
        onChange={setFormat}
      />
      <Segmented<keyof typeof LOOKS> label="View" value={view} options={VIEWS} onChange={setView} />
      <div role="status" aria-label="Comparison" className="flex h-7 items-center px-1">
        <Verdict outcome={outcome} />
      </div>
    </div>
  )
  return (
    <>
      <div
        ref={holder}
        className={classes("pointer-events-none absolute inset-0", LOOKS[view], !outcome && "invisible")}
      />
      {view === "split" && <div className="bg-accent pointer-events-none absolute inset-y-0 left-1/2 w-px" />}
      {createPortal(controls, toolbar)}
    </>
  )
}
