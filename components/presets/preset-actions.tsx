import { Copy, Ellipsis, Layers, SquarePen, Trash2 } from "lucide-react"
import { useRouter } from "next/navigation"
import type { ReactNode } from "react"
import { reporting } from "@/editor/actions/report.ts"
import { edit } from "@/editor/state/document-store.ts"
import { addDocument } from "@/editor/edits/add-document.ts"
import { applyPreset, portableClip } from "@/editor/edits/apply-preset.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { deletePreset } from "@/editor/storage/saved-presets.ts"
import { ensureDocument, openNewDocument } from "@/editor/storage/start.ts"
import { toast } from "@/editor/state/toasts.ts"
import { copyText } from "@/editor/actions/transfer.ts"
import { useView } from "@/editor/state/view-store.ts"
import { FORMATS, type Format } from "@/formats/export/formats.ts"
import { wantsLook } from "@/formats/export/look/default.ts"
import { requestExport } from "../code/request-export.ts"
import { PAGES } from "../shell/pages.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { OWN_CATEGORY, type Preset } from "./use-presets.ts"

interface PresetActionsProps extends Preset {
  /** It is the large preview's copy of the preset, which may have other settings and cannot be deleted. */
  isTuned?: boolean
}

/** The ways to use a preset. */
export function PresetActions({ category, document, isTuned }: PresetActionsProps): ReactNode {
  const router = useRouter()
  const { name } = document
  const clip = portableClip(document)

  const inEditor = (work: () => Promise<boolean | void>): Promise<void> =>
    reporting(async () => (await work()) !== false && router.push(PAGES.editor.path))

  const apply = async (): Promise<boolean> => {
    await ensureDocument()
    const canApply = clip && useView.getState().layers.length > 0
    if (canApply) edit(`Apply ${name}`, applyPreset(clip, playhead.time))
    else
      toast("Select a layer in the editor first.", {
        action: { label: "Go to the editor", run: () => router.push(PAGES.editor.path) },
      })
    return Boolean(canApply)
  }
  const add = async (): Promise<void> => {
    await ensureDocument()
    edit(`Add ${name}`, addDocument(document))
  }
  const copy = async ({ id, label, isWhole }: Format): Promise<void> => {
    const exported = requestExport(document, id, { look: !isWhole && wantsLook(document) })
    if (await copyText(exported.then(({ code }) => code)))
      toast([`Copied “${name}” as ${label}.`, ...(await exported).notes].join(" "))
  }

  const more: MenuItem[] = [
    {
      label: "Apply to the selected layer",
      icon: SquarePen,
      disabled: !clip,
      hint: clip ? undefined : document.states ? "has states" : "several layers",
      onSelect: () => inEditor(apply),
    },
    { label: "Add to the open document", icon: Layers, onSelect: () => inEditor(add) },
  ]
  if (category === OWN_CATEGORY && !isTuned)
    more.push("separator", {
      label: "Delete",
      icon: Trash2,
      danger: true,
      onSelect: () => deletePreset(document),
    })

  return (
    <div className="flex items-center gap-0.5">
      <Button
        variant={isTuned ? "primary" : undefined}
        className="mr-auto"
        onClick={() => inEditor(() => openNewDocument(document))}
      >
        Open in the editor
      </Button>
      <Menu
        align="end"
        items={FORMATS.map((format) => ({
          label: format.label,
          onSelect: () => reporting(() => copy(format)),
        }))}
      >
        <IconButton icon={Copy} label="Copy as" />
      </Menu>
      <Menu align="end" items={more}>
        <IconButton icon={Ellipsis} label="More actions" />
      </Menu>
    </div>
  )
}
