"use client"

import { useEffect, useRef, useState, type ReactNode } from "react"
import { classes } from "../ui/classes.ts"
import { useLatest } from "../ui/use-latest.ts"
import type { RunReport, RunRequest, SceneProblem } from "./messages.ts"

interface SceneFrameProps extends RunRequest {
  title: string
  /** The code has run, or has thrown. */
  onReport(problem: SceneProblem | undefined): void
}

/** Runs a scene in a frame that has no origin, so that edited code cannot reach the app or its documents. */
export function SceneFrame(props: SceneFrameProps): ReactNode {
  const { title, code, identity, slow, reduced, theme } = props
  const frame = useRef<HTMLIFrameElement>(null)
  const onReport = useLatest(props.onReport)
  const [loads, setLoads] = useState(0)
  const [hasRun, setHasRun] = useState(false)

  useEffect(() => {
    function receive({ source, data }: MessageEvent<RunReport>): void {
      if (source !== frame.current?.contentWindow) return
      // Edited code can send anything, so only text and numbers are taken from it.
      const { message, line, column } = data?.problem ?? {}
      const place = { line: Number(line) || undefined, column: Number(column) || undefined }
      onReport.current(message === undefined ? undefined : { message: String(message), ...place })
      setHasRun(true)
    }
    addEventListener("message", receive)
    // Set here, so that the frame cannot load before the page is there to hear it.
    frame.current!.src = "frames/playground.html"
    return () => removeEventListener("message", receive)
  }, [onReport])

  useEffect(() => {
    const request: RunRequest = { code, identity, slow, reduced, theme }
    if (loads) frame.current!.contentWindow?.postMessage(request, "*")
  }, [loads, code, identity, slow, reduced, theme])

  return (
    <iframe
      ref={frame}
      title={title}
      sandbox="allow-scripts"
      onLoad={() => setLoads((count) => count + 1)}
      className={classes("absolute inset-0 size-full", !hasRun && "opacity-0")}
    />
  )
}
