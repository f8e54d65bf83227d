import { useEffect } from "react"
import {
  copySelection,
  deleteSelection,
  isCopiedSelection,
  pasteSelection,
} from "@/editor/actions/clipboard.ts"
import { reporting } from "@/editor/actions/report.ts"
import { addSceneFile, isSceneFile } from "@/editor/actions/scene-files.ts"
import { openSharedDocument } from "@/editor/storage/share.ts"
import { isForAControl } from "../commands/use-shortcuts.ts"

/** It starts with a tag, and is not JSX for Motion. */
function isMarkup(text: string): boolean {
  return /^\s*<[!?a-z]/i.test(text) && !/<(motion|m)\.\w|<AnimatePresence/.test(text)
}

async function receiveFile(file: File): Promise<void> {
  if (isSceneFile(file)) return addSceneFile(file)
  return (await import("../import/start-import.ts")).importFile(file)
}

async function receive(files: File[], text: string): Promise<void> {
  for (const file of files) await receiveFile(file)
  if (files.length) return
  if (!text || isCopiedSelection(text)) return pasteSelection(text || undefined)
  if (isMarkup(text)) return (await import("@/editor/markup/add-markup.ts")).addMarkup(text)
  return (await import("../import/start-import.ts")).importText(text)
}

function onTransfer(event: Event, data: DataTransfer | null): void {
  if (!data || event.defaultPrevented || (isForAControl(event) && !data.files.length)) return
  event.preventDefault()
  const [files, text] = [[...data.files], data.getData("text/plain")]
  if (files.length || text || event.type === "paste") void reporting(() => receive(files, text))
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
