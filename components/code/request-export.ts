import type { KeyspringDocument } from "keyspring"
import type { Exported, ExportOptions, FormatId } from "@/formats/export/formats.ts"

export type ExportRequest = [document: KeyspringDocument, format: FormatId, options: ExportOptions]
export type ExportReply = { exported: Exported } | { failure: string }

let worker: Worker | undefined
const waiting: ((reply: ExportReply) => void)[] = []

function startWorker(): Worker {
  const started = new Worker("workers/export.js")
  started.onmessage = ({ data }: MessageEvent<ExportReply>) => waiting.shift()?.(data)
  started.onerror = () => {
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
