import type { KeyspringDocument } from "keyspring"
import type { PictureFunctions } from "@/editor/render/picture.worker.ts"
import { withWorker, type Call } from "@/editor/render/worker-calls.ts"
import { toast } from "@/editor/state/toasts.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { sizeText } from "../code/export-notes.tsx"
import { useExportSettings } from "../code/export-settings.ts"
import { choose } from "./media-choices.ts"

/** The gzipped size of lottie-web's lightest build. */
const PLAYER_BYTES = 46_000

/** A drawing that takes longer than this has been forgotten by the time its size is known. */
const PATIENCE_MS = 15_000

function exportSvg(): void {
  useExportSettings.setState({ page: "media" })
  choose({ format: "svg" })
  openDialog("export")
}

/** Tells what an imported Lottie file weighs as an SVG, if that is less than a player alone. */
export async function showSaving(document: KeyspringDocument): Promise<void> {
  const drawn = await withWorker(
    "picture",
    AbortSignal.timeout(PATIENCE_MS),
    (call: Call<PictureFunctions>) => call("draw", { document, format: "svg" }),
  ).catch(() => undefined)
  if (!drawn || drawn.gzipped >= PLAYER_BYTES) return
  toast(
    `As an SVG this is ${sizeText(drawn.gzipped)} gzipped, and needs no Lottie player of ${PLAYER_BYTES / 1000} kB or more.`,
    {
      action: { label: "Export SVG", run: exportSvg },
    },
  )
}
