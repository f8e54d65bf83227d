import type { KeyspringDocument } from "keyspring"
import { useEffect, useState, type ReactNode } from "react"
import { reporting } from "@/editor/actions/report.ts"
import { openFolderFile } from "@/editor/project/folder-library.ts"
import { readFolderFile, refreshProject } from "@/editor/project/project.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { useFileLink } from "@/editor/storage/file-link.ts"
import { readRecord } from "@/editor/storage/records.ts"
import { searchTermsOf, titleOf } from "@/editor/storage/titles.ts"
import type { FolderFile } from "@/formats/project.ts"
import { CARD, DETAILS, Thumbnail, TITLE_BUTTON } from "../documents/document-card.tsx"
import { formatMoment } from "../documents/use-stored.ts"
import { classes } from "../ui/classes.ts"
import { matchWords } from "../ui/search-list.ts"

interface FolderEntry extends FolderFile {
  /** Missing if the file cannot be read. */
  document?: KeyspringDocument
}

async function readFolder(): Promise<FolderEntry[]> {
  const { id = "", files = [] } = (await refreshProject()).folder ?? {}
  const documentAt = async (path: string): Promise<KeyspringDocument> =>
    readRecord({ text: (await readFolderFile(id, path)) ?? "" })
  return Promise.all(
    files.map(async (file) => ({ ...file, document: await documentAt(file.path).catch(() => undefined) })),
  )
}

function FolderCard({ path, savedAt, document }: FolderEntry): ReactNode {
  const isOpen = useFileLink(({ link }) => link?.inFolder?.path === path)
  const open = async (): Promise<void> => {
    if (!isOpen) await openFolderFile(path)
    openDialog(undefined)
  }
  return (
    <li className={classes(CARD, isOpen ? "border-accent" : "hover:border-muted")}>
      <Thumbnail document={document} />
      <button
        type="button"
        aria-label={`Open ${path}`}
        onClick={() => reporting(open)}
        className={TITLE_BUTTON}
      >
        <span className="truncate">{document ? titleOf(document) : path}</span>
        {isOpen && <span className="text-accent ml-auto font-normal">Open</span>}
      </button>
      <p className={classes(DETAILS, "h-7 justify-between gap-2")}>
        <span className="truncate" title={path}>
          {path}
        </span>
        <span className="shrink-0 pr-1">{formatMoment(savedAt)}</span>
      </p>
    </li>
  )
}

/** The documents in the folder that the command serves. */
export function FolderShelf({ search }: { search: string }): ReactNode {
  const [entries, setEntries] = useState<FolderEntry[]>()
  useEffect(() => {
    const read = (): unknown => reporting(async () => setEntries(await readFolder()))
    read()
    // Someone who comes back from their code editor may have changed the files.
    addEventListener("focus", read)
    return () => removeEventListener("focus", read)
  }, [])
  const shown = entries?.filter(({ path, document }) =>
    matchWords(path, search, document && searchTermsOf(document)),
  )
  if (shown?.length === 0) {
    return (
      <p className="text-muted py-16 text-center">
        {entries?.length
          ? "No document has those words."
          : "The folder has no document yet. A new one is saved there with its first keyframe."}
      </p>
    )
  }
  return (
    <ul className="grid grid-cols-4 gap-3">
      {shown?.map((entry) => (
        <FolderCard key={entry.path} {...entry} />
      ))}
    </ul>
  )
}
