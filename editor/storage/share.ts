import { isDocumentLink, readLink, writeLink } from "@/formats/document/link.ts"
import { useDocument } from "../state/document-store.ts"
import { toast } from "../state/toasts.ts"
import { copyText } from "../actions/transfer.ts"
import { createDocument } from "./library.ts"

/** Chat and mail programs are known to cut off links longer than this. */
const SAFE_LENGTH = 8000

export async function copyShareLink(): Promise<void> {
  try {
    const link = writeLink(useDocument.getState().document).then(
      (fragment) => location.origin + location.pathname + fragment,
    )
    if (!(await copyText(link))) return
    const caution = (await link).length > SAFE_LENGTH ? " It is long, so some chat apps may cut it off." : ""
    toast(`Link copied. It holds the whole document, and opens as a copy.${caution}`)
  } catch (error) {
    toast(`${(error as Error).message}.`, { tone: "error" })
  }
}

/** Opens the document in the address as a copy, and says whether there was one that could be read. */
export async function openSharedDocument(): Promise<boolean> {
  const { hash, pathname, search } = location
  if (!isDocumentLink(hash)) return false
  try {
    await createDocument(await readLink(hash))
    return true
  } catch (error) {
    toast(`${(error as Error).message}.`, { tone: "error", lasting: true })
    return false
  } finally {
    // Reloading must not make a second copy.
    history.replaceState(history.state, "", pathname + search)
  }
}
