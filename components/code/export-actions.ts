import { toast } from "@/editor/state/toasts.ts"
import { download } from "@/editor/actions/transfer.ts"
import type { LiveExport } from "./use-export.ts"

export async function downloadExport(live: LiveExport): Promise<void> {
  try {
    const { fileName, code } = await live.current()
    download(fileName, code)
  } catch (error) {
    toast((error as Error).message, { tone: "error" })
  }
}
