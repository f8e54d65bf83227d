"use client"

import { useEffect, useState, type ReactNode } from "react"
import { ensureDocument } from "@/editor/storage/start.ts"
import { pause, playUnasked } from "@/editor/time/transport.ts"
import { DocumentTitle } from "../documents/document-title.tsx"
import { AppHeader } from "../shell/app-header.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { Dialogs } from "./dialogs.tsx"
import { HeaderActions } from "./header-actions.tsx"
import { Workspace } from "./workspace.tsx"

const StorageWarnings = onDemand(
  async () => (await import("../documents/storage-warnings.tsx")).StorageWarnings,
)

export function Editor(): ReactNode {
  const [isOpen, setOpen] = useState(false)

  useEffect(() => {
    let isMounted = true
    void ensureDocument().then(() => {
      if (!isMounted) return
      setOpen(true)
      playUnasked()
    })
    return () => {
      isMounted = false
      pause()
    }
  }, [])

  return (
    <div className="flex h-dvh min-h-130 min-w-240 flex-col overflow-hidden">
      <AppHeader page="editor" center={isOpen && <DocumentTitle />} actions={isOpen && <HeaderActions />} />
      <main aria-busy={!isOpen} className="flex min-h-0 flex-1 flex-col">
        {isOpen && (
          <>
            <StorageWarnings />
            <Workspace />
            <Dialogs />
          </>
        )}
      </main>
    </div>
  )
}
