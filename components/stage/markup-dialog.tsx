import type { Layer, MarkupSource } from "keyspring"
import { useState, type ReactNode } from "react"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { partsLostIn, replaceSource, sourceOf } from "@/editor/markup/edit-source.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { openDialog, useView } from "@/editor/state/view-store.ts"
import { InputError } from "@/formats/document/input-error.ts"
import type { Imported } from "@/formats/import/import.ts"
import { markupLayerOf } from "@/formats/scene/layers.ts"
import { finishMarkup, showNotes } from "../import/start-import.ts"
import { Button } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"

const AREA =
  "bg-field placeholder:text-muted text-text mt-1 block w-full resize-none rounded-md p-2 font-mono text-[11px]"

const close = (): void => openDialog(undefined)

async function read(source: MarkupSource): Promise<Imported> {
  const { importMarkup } = await import("@/formats/import/import.ts")
  return importMarkup(source)
}

interface SourceFormProps {
  title: string
  description: string
  action: string
  initial?: MarkupSource
  onSubmit(source: MarkupSource): Promise<void>
}

function SourceForm({ title, description, action, initial, onSubmit }: SourceFormProps): ReactNode {
  const [html, setHtml] = useState(initial?.html ?? "")
  const [css, setCss] = useState(initial?.css ?? "")
  const [problem, setProblem] = useState<string>()
  const [isReading, setReading] = useState(false)

  async function submit(): Promise<void> {
    setReading(true)
    try {
      await onSubmit({ html, css })
      close()
    } catch (error) {
      setProblem(
        error instanceof InputError ? error.message : `It could not be read: ${(error as Error).message}`,
      )
      setReading(false)
    }
  }

  const footer = (
    <>
      <p role="alert" className="text-record mr-auto">
        {problem}
      </p>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" disabled={!html.trim() || isReading} onClick={submit}>
        {action}
      </Button>
    </>
  )
  return (
    <Dialog open onOpenChange={close} title={title} footer={footer} description={description} size="large">
      <label className="text-muted">
        HTML or SVG
        <textarea
          rows={initial && !initial.css ? 18 : 11}
          spellCheck={false}
          value={html}
          onChange={(event) => setHtml(event.target.value)}
          placeholder={'<button class="buy">Buy now</button>'}
          className={AREA}
        />
      </label>
      <label className="text-muted mt-3">
        Its CSS, if it has any
        <textarea
          rows={initial && !initial.css ? 3 : 10}
          spellCheck={false}
          value={css}
          onChange={(event) => setCss(event.target.value)}
          placeholder=".buy { padding: 12px 20px }, or a Tailwind @theme"
          className={AREA}
        />
      </label>
    </Dialog>
  )
}

export function MarkupDialog(): ReactNode {
  return (
    <SourceForm
      title="Add HTML or SVG"
      description="Each element becomes a layer, and its animations become keys. Scripts and outside addresses are left out."
      action="Add to the stage"
      onSubmit={async (source) => finishMarkup(await read(source))}
    />
  )
}

async function applySource(layer: Layer, source: MarkupSource): Promise<void> {
  const [old, next] = await Promise.all([read(sourceOf(layer)), read(source)])
  const lost = partsLostIn(next.document, layer, useDocument.getState().document)
  edit("Edit source", replaceSource(layer.id, old.document, next.document))
  const fresh = next.notes.filter(({ message }) => !old.notes.some((note) => note.message === message))
  const gone = lost.length ? [{ message: `These are gone, and so are their keys: ${lost.join(", ")}` }] : []
  showNotes({ ...next, notes: [...gone, ...fresh] })
}

/** Edits the text of the markup layer that is selected, or that holds the selected part. */
export function SourceDialog(): ReactNode {
  const [layer] = useState(() =>
    markupLayerOf(layerIndex(useDocument.getState().document).get(useView.getState().layers.at(-1) ?? "")),
  )
  if (!layer) return null
  return (
    <SourceForm
      title="Edit the source"
      description="Elements keep their keys. Motion that you change here is taken over, unless you have tuned it."
      action="Apply"
      initial={sourceOf(layer)}
      onSubmit={(source) => applySource(layer, source)}
    />
  )
}
