import { useEffect, type ReactNode } from "react"
import { cancel, commit, preview } from "@/editor/state/document-store.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { revealSelection } from "@/editor/time/time-window.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { Button } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"

interface PreviewDialogProps {
  title: string
  description: string
  /** It is shown on the timeline while the dialog is open. A new one is shown in its place. */
  change: Edit
  children: ReactNode
}

/** Settings for an edit that is previewed as they change, and becomes one undo step on Apply. */
export function PreviewDialog({ title, description, change, children }: PreviewDialogProps): ReactNode {
  useEffect(() => preview(change), [change])
  useEffect(() => cancel, [])
  const close = (): void => openDialog(undefined)
  const apply = (): void => {
    commit(title)
    revealSelection()
    close()
  }
  const footer = (
    <>
      <Button onClick={close}>Cancel</Button>
      <Button variant="primary" onClick={apply}>
        Apply
      </Button>
    </>
  )
  return (
    <Dialog open onOpenChange={close} size="small" title={title} description={description} footer={footer}>
      <div
        className="grid grid-cols-2 gap-1.5"
        // On the way up, once the field has taken what was typed. The Enter that opened the dialog came down elsewhere.
        onKeyDown={({ key, target, currentTarget }) => {
          if (key !== "Enter" || !(target instanceof HTMLInputElement)) return
          currentTarget.addEventListener("keyup", () => target.ariaInvalid === "true" || apply(), {
            once: true,
          })
        }}
      >
        {children}
      </div>
    </Dialog>
  )
}
