import { exportDocument } from "@/formats/export/export.ts"
import type { ExportReply, ExportRequest } from "./request-export.ts"

/** Milliseconds between reports. An export that is over sooner makes none. */
const REPORT_INTERVAL = 250

addEventListener("message", ({ data: [document, format, options] }: MessageEvent<ExportRequest>) => {
  let reportedAt = performance.now()
  const onProgress = (progress: number): void => {
    if (performance.now() - reportedAt < REPORT_INTERVAL) return
    reportedAt = performance.now()
    postMessage(progress)
  }
  let reply: ExportReply
  try {
    reply = { exported: exportDocument(document, format, { ...options, onProgress }) }
  } catch (error) {
    reply = { failure: (error as Error).message }
  }
  postMessage(reply)
})
