import type { KeyspringDocument } from "keyspring"
import { create } from "zustand"
import type { Exported, ExportOptions, FormatId } from "@/formats/export/formats.ts"

export type ExportRequest = [document: KeyspringDocument, format: FormatId, options: ExportOptions]
export type ExportReply = { exported: Exported } | { failure: string }

/** What part of a long export is done, from 0 to 1, while one is under way. */
export const useExportProgress = create<number | undefined>(() => undefined)

let worker: Worker | undefined
const waiting: ((reply: ExportReply) => void)[] = []

function startWorker(): Worker {
  const started = new Worker("workers/export.js")
  started.onmessage = ({ data }: MessageEvent<ExportReply | number>) => {
    useExportProgress.setState(typeof data === "number" ? data : undefined, true)
    if (typeof data !== "number") waiting.shift()?.(data)
  }
  started.onerror = () => {
    useExportProgress.setState(undefined, true)
    worker = undefined
    for (const answer of waiting.splice(0)) answer({ failure: "The exporters could not be loaded." })
  }
  return started
}

/** Exports in a worker, so that neither the exporters' code nor their work holds up the page. */
export function requestExport(...request: ExportRequest): Promise<Exported> {
  return new Promise((resolve, reject) => {
    waiting.push((reply) =>
      "exported" in reply ? resolve(reply.exported) : reject(new Error(reply.failure)),
    )
    ;(worker ??= startWorker()).postMessage(request)
  })
}
