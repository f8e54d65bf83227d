import type { KeyspringDocument } from "keyspring"
import { useEffect, useRef, useState } from "react"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { replaceDocument } from "@/editor/edits/documents.ts"
import { InputError } from "@/formats/document/input-error.ts"

/** Typing has to pause this long before the text is read. */
const TYPING_PAUSE_MS = 250

export interface JsonDraft {
  /** What the user has typed, for as long as it is not the document's own text. */
  text?: string
  error?: InputError
  type(text: string): void
  discard(): void
}

/** Lets the document be edited as JSON. Valid text becomes the document; anything else changes nothing. */
export function useJsonDraft(): JsonDraft {
  const [text, setText] = useState<string>()
  const [error, setError] = useState<InputError>()
  const isApplying = useRef(false)

  const discard = (): void => {
    setText(undefined)
    setError(undefined)
  }

  // An edit made anywhere else outdates the draft.
  useEffect(
    () =>
      useDocument.subscribe(
        (now, before) => now.document !== before.document && !isApplying.current && discard(),
      ),
    [],
  )

  useEffect(() => {
    if (text === undefined) return
    let isWanted = true
    const apply = (read: (text: string) => KeyspringDocument): void => {
      try {
        const document = read(text)
        isApplying.current = true
        edit("Edit JSON", replaceDocument(document), { merge: true })
        setError(undefined)
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown
        setError(thrown)
      } finally {
        isApplying.current = false
      }
    }
    const timer = setTimeout(async () => {
      const { readDocument } = await import("@/formats/document/read.ts")
      if (isWanted) apply(readDocument)
    }, TYPING_PAUSE_MS)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [text])

  return { text, error, type: setText, discard }
}
