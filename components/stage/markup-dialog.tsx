import { useState, type ReactNode } from "react"
import { addMarkup } from "@/editor/markup/add-markup.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { InputError } from "@/formats/document/input-error.ts"
import { Button } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"

const AREA =
  "bg-field placeholder:text-muted text-text mt-1 block w-full resize-none rounded-md p-2 font-mono text-[11px]"

export function MarkupDialog(): ReactNode {
  const [markup, setMarkup] = useState("")
  const [css, setCss] = useState("")
  const [problem, setProblem] = useState<string>()
  const close = (): void => openDialog(undefined)

  function add(): void {
    try {
      addMarkup(markup, css)
      close()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      setProblem(error.message)
    }
  }

  const footer = (
    <>
      <p role="alert" className="text-record mr-auto">
        {problem}
      </p>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" disabled={!markup.trim()} onClick={add}>
        Add to the stage
      </Button>
    </>
  )
  return (
    <Dialog
      open
      onOpenChange={close}
      title="Add HTML or SVG"
      footer={footer}
      description="Each element becomes a layer that you can animate. Scripts and outside addresses are left out."
    >
      <label className="text-muted">
        HTML or SVG
        <textarea
          rows={9}
          spellCheck={false}
          value={markup}
          onChange={(event) => setMarkup(event.target.value)}
          placeholder={'<button class="buy">Buy now</button>'}
          className={AREA}
        />
      </label>
      <label className="text-muted mt-3">
        Its CSS, if it has any
        <textarea
          rows={6}
          spellCheck={false}
          value={css}
          onChange={(event) => setCss(event.target.value)}
          placeholder=".buy { padding: 12px 20px }"
          className={AREA}
        />
      </label>
    </Dialog>
  )
}
