"use client"

import { Download } from "lucide-react"
import { useMemo, useState, type ReactNode } from "react"
import { openDialog } from "@/editor/state/view-store.ts"
import { formatOf, FORMATS, offersLook } from "@/formats/export/formats.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { Button } from "../ui/button.tsx"
import { CopyButton } from "../ui/copy-button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { onDemand, usePreload } from "../ui/on-demand.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Switch } from "../ui/switch.tsx"
import { CodeEditor } from "./code-editor.tsx"
import { downloadExport } from "./export-actions.ts"
import { ExportNotes, sizeOf } from "./export-notes.tsx"
import { useExportOptions, useExportSettings, useExportSwitches } from "./export-settings.ts"
import { FormatList } from "./format-list.tsx"
import { LookChoice, PieceMenu } from "./look-choice.tsx"
import { useExport, useRestingDocument } from "./use-export.ts"

const MediaPage = onDemand(async () => (await import("../media/media-page.tsx")).MediaPage)
const MediaActions = onDemand(async () => (await import("../media/media-page.tsx")).MediaActions)

const PAGES = [
  { value: "code", label: "Code" },
  { value: "media", label: "Picture or video" },
] as const

export function ExportDialog(): ReactNode {
  const page = useExportSettings((settings) => settings.page)
  usePreload(MediaPage)
  usePreload(MediaActions)
  const id = useExportSettings((settings) => settings.format)
  const format = formatOf(id)
  const switches = useExportSwitches()
  const [slim, setSlim] = useState(false)
  const scope = useExportOptions()
  // JSON is how a document is saved, so it is whole unless a preset is asked for.
  const isWhole = id === "json" && !slim
  const options = useMemo(() => (isWhole ? {} : { ...scope, slim }), [isWhole, scope, slim])
  const live = useExport(useRestingDocument(), id, options)
  const { exported } = live

  const footer = (
    <>
      <span className="text-muted mr-auto truncate">
        {exported && `${exported.fileName} · ${sizeOf(exported.code)}`}
      </span>
      {offersLook(format) && <LookChoice />}
      <Button icon={Download} onClick={() => downloadExport(live)}>
        Download
      </Button>
      <CopyButton
        variant="primary"
        text={async () => (await live.current()).code}
        disabled={Boolean(live.failure)}
      />
      <PieceMenu live={live} />
    </>
  )

  const code = (
    <>
      <div className="flex shrink-0 flex-col gap-2 md:w-60">
        <FormatList
          formats={FORMATS}
          value={id}
          onChange={(format) => useExportSettings.setState({ format })}
        />
        <div className="mt-auto border-t px-2.5 pt-2">
          {id === "json" && (
            <Switch label="As a preset, without the scene" checked={slim} onChange={setSlim} />
          )}
          {!isWhole && switches.map((each) => <Switch key={each.label} {...each} />)}
        </div>
      </div>
      <div className="bg-panel flex min-w-0 flex-1 flex-col overflow-hidden rounded-lg border">
        <CodeEditor
          label={`${format.label} export`}
          value={exported?.code ?? ""}
          language={exported?.pieces ? "html" : format.language}
          className="flex-1 max-md:min-h-60"
        />
        <ExportNotes format={format} live={live} className="shrink-0 border-t px-3 py-2" />
      </div>
    </>
  )

  const pages = (
    <Segmented
      label="Export as"
      value={page}
      options={PAGES}
      onChange={(page) => useExportSettings.setState({ page })}
    />
  )
  return (
    <Dialog
      open
      onOpenChange={() => openDialog(undefined)}
      title="Export"
      help={<ManualLink to="export" about="exporting" />}
      besideTitle={pages}
      size="large"
      footer={page === "code" ? footer : <MediaActions />}
    >
      <div className="flex gap-4 max-md:flex-col md:h-[min(600px,calc(100dvh-170px))]">
        {page === "code" ? code : <MediaPage />}
      </div>
    </Dialog>
  )
}
