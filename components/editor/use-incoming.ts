import { useEffect } from "react"
import {
  copySelection,
  deleteSelection,
  isCopiedSelection,
  pasteSelection,
} from "@/editor/actions/clipboard.ts"
import { reporting } from "@/editor/actions/report.ts"
import { addImage } from "@/editor/actions/layers.ts"
import { isPicture } from "@/editor/actions/scene-files.ts"
import { openSharedDocument } from "@/editor/storage/share.ts"
import { ensureDocument } from "@/editor/storage/start.ts"
import { isForAControl } from "../commands/use-shortcuts.ts"

async function receiveCode(source: string | File): Promise<void> {
  const { receive } = await import("../import/start-import.ts")
  // The document that markup goes into must be open first.
  await ensureDocument()
  await receive(source)
}

async function receiveFile(file: File): Promise<void> {
  if (/\.(woff2?|ttf|otf)$/i.test(file.name)) return (await import("@/editor/actions/fonts.ts")).addFont(file)
  if (isPicture(file)) return addImage(file)
  return receiveCode(file)
}

async function receiveAll(files: File[], text: string): Promise<void> {
  for (const file of files) await receiveFile(file)
  if (files.length) return
  return !text || isCopiedSelection(text) ? pasteSelection(text || undefined) : receiveCode(text)
}

function onTransfer(event: Event, data: DataTransfer | null): void {
  if (!data || event.defaultPrevented || (isForAControl(event) && !data.files.length)) return
  event.preventDefault()
  const [files, text] = [[...data.files], data.getData("text/plain")]
  if (files.length || text || event.type === "paste") void reporting(() => receiveAll(files, text))
}

function onCopy(event: ClipboardEvent): void {
  const text = isForAControl(event) || getSelection()?.toString() ? undefined : copySelection()
  if (!text) return
  event.preventDefault()
  event.clipboardData?.setData("text/plain", text)
  if (event.type === "cut") deleteSelection()
}

/** Handles whatever is pasted or dropped on the editor or arrives in its address, and copying from it. */
export function useIncoming(): void {
  useEffect(() => {
    const listening = new AbortController()
    addEventListener("copy", onCopy, listening)
    addEventListener("cut", onCopy, listening)
    addEventListener("paste", (event) => onTransfer(event, event.clipboardData), listening)
    addEventListener("dragover", (event) => event.preventDefault(), listening)
    addEventListener("drop", (event) => onTransfer(event, event.dataTransfer), listening)
    addEventListener("hashchange", () => void openSharedDocument(), listening)
    return () => listening.abort()
  }, [])
}
