import type { ReactNode } from "react"
import { useProject } from "@/editor/project/project.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { useFileLink } from "@/editor/storage/file-link.ts"
import { formatOf } from "@/formats/export/formats.ts"
import type { KeptExport } from "@/formats/project.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { CopyButton } from "../ui/copy-button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { Switch } from "../ui/switch.tsx"
import { WIRING } from "./wiring.ts"

type KeptFormat = keyof typeof WIRING

/** A component is of no use without its markup. */
const COMPONENTS: KeptFormat[] = ["react", "motion", "vue", "svelte"]

/** The usual format of each extension has the document's own name, and the others add theirs. */
const USUAL: KeptFormat[] = ["css", "keyspring", "react", "vue", "svelte"]

function keptAs(format: KeptFormat, documentPath: string): KeptExport {
  const stem = documentPath.replace(/^.*\/|\.json$/g, "")
  const file = `${stem}${USUAL.includes(format) ? "" : `.${format}`}.${formatOf(format).extension}`
  return { file, format, ...(COMPONENTS.includes(format) && { look: true }) }
}

function setKept(format: KeptFormat, kept: KeptExport | undefined): void {
  edit("Choose kept files", ({ document }) => {
    const exports = [
      ...(document.exports ?? []).filter((other) => other.format !== format),
      ...(kept ? [kept] : []),
    ]
    return { document: { ...document, exports: exports.length ? exports : undefined } }
  })
}

function FormatRow({ format, documentPath }: { format: KeptFormat; documentPath: string }): ReactNode {
  const kept = useDocument(({ document }) => document.exports?.find((other) => other.format === format))
  const folder = useProject((project) => project.folder?.name.replace(/^\.\/|\/$/g, ""))
  const usual = keptAs(format, documentPath)
  const lines = kept && WIRING[format](`./${folder}/${documentPath.replace(/[^/]*$/, "")}${kept.file}`)
  return (
    <li className="py-0.5">
      <Switch
        label={`${formatOf(format).label}, as ${(kept ?? usual).file}`}
        checked={Boolean(kept)}
        onChange={(keeps) => setKept(format, keeps ? usual : undefined)}
      />
      {lines && (
        <div className="bg-field mb-1 flex items-start rounded-md p-1 pl-2">
          <pre className="min-w-0 flex-1 py-1 font-mono text-[11px] whitespace-pre-wrap">{lines}</pre>
          <CopyButton iconOnly label="Copy these lines" text={lines} />
        </div>
      )}
    </li>
  )
}

/** Chooses the exports that are rewritten beside the document on each save, and shows how to use them. */
export function KeptExportsDialog(): ReactNode {
  const path = useFileLink(({ link }) => link?.inFolder?.path) ?? ""
  // The elements of a running app have their markup already.
  const isOfApp = useDocument(({ document }) => Boolean(document.app))
  const formats = (Object.keys(WIRING) as KeptFormat[]).filter(
    (format) => !(isOfApp && COMPONENTS.includes(format)),
  )
  return (
    <Dialog
      open
      onOpenChange={() => openDialog(undefined)}
      title="Code in your project"
      help={<ManualLink to="project" about="working in your project" />}
      description={`These files are written beside ${path} on each save. Add the lines under one to your app, with the path as it is from there.`}
    >
      <ul>
        {formats.map((format) => (
          <FormatRow key={format} format={format} documentPath={path} />
        ))}
      </ul>
    </Dialog>
  )
}
