import { exportDocument } from "@/formats/export/export.ts"
import type { ExportReply, ExportRequest } from "./request-export.ts"

addEventListener("message", ({ data }: MessageEvent<ExportRequest>) => {
  let reply: ExportReply
  try {
    reply = { exported: exportDocument(...data) }
  } catch (error) {
    reply = { failure: (error as Error).message }
  }
  postMessage(reply)
})
