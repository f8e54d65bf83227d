import { toast } from "../state/toasts.ts"

/** Offers `content` to the user as a file. */
export function download(fileName: string, content: string | Blob, type = "text/plain"): void {
  const link = document.createElement("a")
  link.href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content)
  link.download = fileName
  link.click()
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 30_000)
}

/** WebKit lets a page copy only during the click. Text that is still being made is therefore promised at once. */
function writeClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string") return navigator.clipboard.writeText(text)
  const blob = text.then((made) => new Blob([made], { type: "text/plain" }))
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })])
}

/**
 * Puts `text` on the clipboard. If the browser refuses, tells the user and resolves to `false`.
 * It must be called during the user's click, before anything is awaited.
 */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  try {
    await writeClipboard(text)
    return true
  } catch {
    // If it was the text that failed, that is the fault to report.
    const made = await text
    toast("The browser did not allow copying.", {
      tone: "error",
      action: { label: "Download instead", run: () => download("keyspring.txt", made) },
    })
    return false
  }
}
