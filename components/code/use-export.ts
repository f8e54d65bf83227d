import type { KeyspringDocument } from "keyspring"
import { useEffect, useMemo, useRef, useState } from "react"
import { useDocument } from "@/editor/state/document-store.ts"
import type { Exported, ExportOptions, FormatId } from "@/formats/export/formats.ts"
import { requestExport, type ExportRequest } from "./request-export.ts"

/** A drag has to rest this long before its code is made. */
const GESTURE_PAUSE_MS = 200

/** Sending a document of more tracks, and showing its code, would stall a drag, so it waits for the drag's end. */
const MOST_LIVE_TRACKS = 200

interface Result {
  request: ExportRequest
  exported?: Exported
  failure?: string
}

export interface LiveExport {
  /** The latest code in this format. It may lag a moment behind the document. */
  exported?: Exported
  failure?: string
  /** The code for the document as it is now. */
  current(): Promise<Exported>
}

/** The open document, held back while a drag is changing it. */
export function useRestingDocument(): KeyspringDocument {
  const [document, setDocument] = useState(useDocument.getState().document)
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const follow = ({ document, gesture }: ReturnType<typeof useDocument.getState>): void => {
      clearTimeout(timer)
      if (!gesture) setDocument(document)
      else if (document.clips.reduce((count, { tracks }) => count + tracks.length, 0) <= MOST_LIVE_TRACKS)
        timer = setTimeout(() => setDocument(document), GESTURE_PAUSE_MS)
    }
    follow(useDocument.getState())
    const stop = useDocument.subscribe(follow)
    return () => {
      clearTimeout(timer)
      stop()
    }
  }, [])
  return document
}

/** Keeps the code for `document` up to date. While one export runs, only the newest of those asked for waits. */
export function useExport(document: KeyspringDocument, format: FormatId, options: ExportOptions): LiveExport {
  const request = useMemo((): ExportRequest => [document, format, options], [document, format, options])
  const [result, setResult] = useState<Result>()
  const running = useRef<Promise<unknown>>(Promise.resolve())

  useEffect(() => {
    let isWanted = true
    const show = (outcome: Omit<Result, "request">): void => {
      if (isWanted) setResult({ request, ...outcome })
    }
    running.current = running.current.then(
      async () =>
        isWanted &&
        requestExport(...request).then(
          (exported) => show({ exported }),
          ({ message }) => show({ failure: message }),
        ),
    )
    return () => {
      isWanted = false
    }
  }, [request])

  const { exported, failure } = result?.request[1] === format ? result : ({} as Partial<Result>)
  return {
    exported,
    failure,
    current: async () => (result?.request === request && exported) || requestExport(...request),
  }
}
