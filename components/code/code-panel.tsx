"use client"

import { ChevronDown, Download, TriangleAlert } from "lucide-react"
import { useMemo, type ReactNode } from "react"
import { formatOf, FORMATS, offersLook, type ExportOptions } from "@/formats/export/formats.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { Button, IconButton } from "../ui/button.tsx"
import { CopyButton } from "../ui/copy-button.tsx"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { Tabs } from "../ui/tabs.tsx"
import { CodeEditor } from "./code-editor.tsx"
import { downloadExport } from "./export-actions.ts"
import { ExportNotes, sizeOf } from "./export-notes.tsx"
import { ExportProgress } from "./export-progress.tsx"
import { useExportOptions, useExportSettings, useExportSwitches } from "./export-settings.ts"
import { LookChoice, PieceMenu } from "./look-choice.tsx"
import { useExport, useRestingDocument } from "./use-export.ts"
import { useJsonDraft } from "./use-json-draft.ts"

/** The other formats are in the More menu. While one of them is chosen, it takes the room of two tabs. */
const TABS = ["css", "keyspring", "motion", "gsap", "json"]
const FEWER_TABS = ["css", "keyspring", "json"]

const WHOLE_DOCUMENT: ExportOptions = {}

/** Monaco colours all that it is given, and megabytes would keep the page busy for seconds after each edit. */
const MOST_SHOWN_CHARACTERS = 40_000

function abridge(code: string): string {
  if (code.length <= MOST_SHOWN_CHARACTERS) return code
  return `${code.slice(0, MOST_SHOWN_CHARACTERS)}\n\n… Copy and Download give the rest.`
}

function ScopeMenu({ clip, layers }: ExportOptions): ReactNode {
  const items = useExportSwitches().map(({ onChange, ...item }): MenuItem => ({
    ...item,
    onSelect: () => onChange(!item.checked),
  }))
  return (
    <Menu items={items} side="top">
      <Button variant="ghost" className="-ml-1.5 h-6! min-w-0 shrink!">
        <span className="truncate">
          {clip === undefined ? "All clips" : `Clip “${clip}”`} · {layers ? "selected layers" : "all layers"}
        </span>
        <ChevronDown size={12} aria-hidden className="shrink-0" />
      </Button>
    </Menu>
  )
}

/** The open document as code, kept up to date. Its JSON can be edited. */
export function CodePanel(): ReactNode {
  const format = formatOf(useExportSettings((settings) => settings.format))
  const isJson = format.id === "json"
  const scope = useExportOptions()
  const live = useExport(useRestingDocument(), format.id, isJson ? WHOLE_DOCUMENT : scope)
  const draft = useJsonDraft()
  const code = (isJson ? draft.text : undefined) ?? live.exported?.code
  const error = isJson ? draft.error : undefined
  const problems = useMemo(() => error && [{ ...error.place, message: error.reason }], [error])
  const size = useMemo(() => code && sizeOf(code), [code])

  const tabs = FORMATS.filter(
    ({ id }) => id === format.id || (TABS.includes(format.id) ? TABS : FEWER_TABS).includes(id),
  )
  const more = FORMATS.filter((other) => !tabs.includes(other)).map(({ id, label }) => ({
    label,
    onSelect: () => useExportSettings.setState({ format: id }),
  }))
  const actions = (
    <>
      <Menu items={more}>
        <IconButton icon={ChevronDown} label="More formats" />
      </Menu>
      <span className="flex-1" />
      <IconButton icon={Download} label="Download" onClick={() => downloadExport(live)} />
      <CopyButton text={async () => (await live.current()).code} disabled={Boolean(live.failure)} />
    </>
  )

  return (
    <section aria-label="Code" className="bg-panel flex h-full min-h-0 min-w-0 flex-col">
      <Tabs
        label="Format"
        value={format.id}
        options={tabs.map(({ id, label }) => ({ value: id, label }))}
        onChange={(chosen) => useExportSettings.setState({ format: chosen })}
        end={actions}
        className="flex-1"
        barClassName="h-10 border-b px-2"
        panelClassName="flex flex-col"
      >
        {offersLook(format) && (
          <div className="flex h-9 shrink-0 items-center justify-end gap-1 px-2">
            <ManualLink to="export" about="the formats" />
            <span className="flex-1" />
            <LookChoice />
            <PieceMenu live={live} />
          </div>
        )}
        <CodeEditor
          label={`${format.label} code`}
          value={isJson ? (code ?? "") : abridge(code ?? "")}
          language={live.exported?.pieces ? "html" : format.language}
          onChange={isJson && code !== undefined ? draft.type : undefined}
          problems={problems}
          className="min-h-0 flex-1"
        />
      </Tabs>
      <ExportNotes format={format} live={live} className="shrink-0 border-t px-3 py-1.5" />
      <div className="text-muted flex min-h-7 shrink-0 items-center justify-between gap-2 border-t px-3">
        {error ? (
          <>
            <p role="alert" className="text-record flex min-w-0 gap-2 py-1.5">
              <TriangleAlert size={13} aria-hidden className="mt-px shrink-0" />
              <span className="min-w-0 break-words">{error.message}</span>
            </p>
            <Button variant="ghost" className="h-6!" onClick={draft.discard}>
              Discard
            </Button>
          </>
        ) : (
          <>
            {isJson ? (
              <span className="truncate">Edits here reach the timeline.</span>
            ) : (
              <ScopeMenu {...scope} />
            )}
            <ExportProgress>{size}</ExportProgress>
          </>
        )}
      </div>
    </section>
  )
}
