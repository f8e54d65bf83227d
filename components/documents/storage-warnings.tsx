import { TriangleAlert } from "lucide-react"
import type { ReactNode } from "react"
import { reporting } from "@/editor/actions/report.ts"
import { undo } from "@/editor/state/document-store.ts"
import { saveNow, useStorage } from "@/editor/storage/autosave.ts"
import { preferFile, syncFile, unlockFile, useFileLink } from "@/editor/storage/file-link.ts"
import { fileOf } from "@/editor/storage/linked-file.ts"
import { CommandButton } from "../commands/command-button.tsx"
import { Button } from "../ui/button.tsx"

function Warning({ text, children }: { text: string; children?: ReactNode }): ReactNode {
  return (
    <div role="alert" className="bg-panel flex shrink-0 items-center gap-2 border-b px-3 py-1.5">
      <TriangleAlert size={15} aria-hidden className="text-warning shrink-0" />
      <p className="text-warning mr-auto">{text}</p>
      {children}
    </div>
  )
}

function FileWarning(): ReactNode {
  const { link, status, problems } = useFileLink()
  if (!link || !status) return null
  if (status.kind === "linked")
    return problems?.map((problem) => <Warning key={problem} text={`${problem}.`} />)
  const file = `“${fileOf(link).name}”`
  const unlink = <CommandButton command="unlinkFile" />
  if (status.kind === "failed")
    return <Warning text={`${file} is not being kept up to date. ${status.reason}.`}>{unlink}</Warning>
  if (status.kind === "locked") {
    return (
      <Warning text={`The browser needs your permission to write edits to ${file}.`}>
        <Button onClick={() => reporting(unlockFile)}>Allow</Button>
        {unlink}
      </Warning>
    )
  }
  return (
    <Warning
      text={`${file} was changed on disk while this document was edited. Nothing is written until you choose.`}
    >
      <Button onClick={() => reporting(() => syncFile("document"))}>Keep mine</Button>
      <Button onClick={() => reporting(preferFile)}>Use the file</Button>
      {unlink}
    </Warning>
  )
}

function SaveWarning(): ReactNode {
  const failure = useStorage((state) => state.failure)
  if (!failure) return null
  if (failure.kind === "invalid") {
    return (
      <Warning
        text={`The last edit is not saved, because the document would not open again. ${failure.reason}.`}
      >
        <Button onClick={undo}>Undo it</Button>
      </Warning>
    )
  }
  return (
    <Warning
      text={`This browser’s storage is ${failure.kind}, so your work is not being saved. Download it to keep it.`}
    >
      <CommandButton command="download" variant="plain">
        Download a copy
      </CommandButton>
      {failure.kind === "full" && <CommandButton command="documents">Free some space…</CommandButton>}
      <Button variant="ghost" onClick={() => saveNow()}>
        Try again
      </Button>
    </Warning>
  )
}

/** Faults that put work at risk. They stay in sight for as long as they last. */
export function StorageWarnings(): ReactNode {
  return (
    <>
      <SaveWarning />
      <FileWarning />
    </>
  )
}
