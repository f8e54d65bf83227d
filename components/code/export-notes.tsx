import { Download, Info, TriangleAlert } from "lucide-react"
import type { ReactNode } from "react"
import type { Format } from "@/formats/export/formats.ts"
import { buttonClasses } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import type { LiveExport } from "./use-export.ts"

/** The addresses are relative, since every page lies at the top of the app wherever that is hosted. */
const PACKAGE = { label: "Package", file: "keyspring.tgz" }
const SINGLE_FILE = { label: "Single file", file: "keyspring.js" }

/** What there is to download of the code that plays `format`. The single file does not hold the player. */
function downloadsFor({ id, engine }: Format): (typeof PACKAGE)[] {
  if (id === "player") return [PACKAGE]
  return engine === "runtime" ? [PACKAGE, SINGLE_FILE] : []
}

interface NoteListProps {
  failure?: string
  notes?: string[]
  className?: string
}

/** Why an export failed, or what it leaves out. */
export function NoteList({ failure, notes = [], className }: NoteListProps): ReactNode {
  return (
    <>
      {failure && (
        <p role="alert" className={classes("text-record flex gap-2", className)}>
          <TriangleAlert size={13} aria-hidden className="mt-px shrink-0" />
          {failure}
        </p>
      )}
      {notes.length > 0 && (
        <ul
          aria-label="Notes"
          tabIndex={0}
          className={classes("text-muted max-h-[min(4.75rem,19%)] space-y-1 overflow-y-auto", className)}
        >
          {notes.map((note) => (
            <li key={note} className="flex gap-2">
              <Info size={13} aria-hidden className="text-warning mt-px shrink-0" />
              <span className="min-w-0 break-words">{note}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  )
}

/** What stands beside exported code: its limits, what the page must provide, and where to get the runtime. */
export function ExportNotes({
  format,
  live,
  className,
}: {
  format: Format
  live: LiveExport
  className?: string
}): ReactNode {
  const downloads = downloadsFor(format)
  return (
    <>
      <NoteList failure={live.failure} notes={live.exported?.notes} className={className} />
      {downloads.length > 0 && (
        <div className={classes("text-muted flex items-center gap-1.5", className)}>
          <span className="min-w-0 flex-1 truncate">The runtime is not on npm.</span>
          {downloads.map(({ label, file }) => (
            <a key={file} href={`downloads/${file}`} download className={buttonClasses()}>
              <Download size={14} aria-hidden />
              {label}
            </a>
          ))}
        </div>
      )}
    </>
  )
}

/** A number of bytes, such as `1.1 kB`. */
export function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

export function sizeOf(code: string): string {
  return sizeText(new TextEncoder().encode(code).length)
}
