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

/** Puts `text` on the clipboard. If the browser refuses, tells the user and resolves to `false`. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    toast("The browser did not allow copying.", {
      tone: "error",
      action: { label: "Download instead", run: () => download("keyspring.txt", text) },
    })
    return false
  }
}
