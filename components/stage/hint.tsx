import { Lightbulb, X } from "lucide-react"
import type { ReactNode } from "react"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { selectedKeys } from "@/editor/edits/key-selection.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { setPreferences, usePreferences } from "@/editor/state/preferences.ts"
import { useView } from "@/editor/state/view-store.ts"
import { IconButton } from "../ui/button.tsx"

/** Each is shown while it applies, until it is dismissed. */
const HINTS = {
  spring: "Drag Stiffness. The stage and the code follow at once.",
  pen: "Click for corners, drag for curves. Enter ends the path.",
  points: "Click the line for a new point. Double-click to round one.",
  keying: "Click a diamond, move the playhead, and edit.",
  paste: "Paste CSS, Motion code or an SVG here to animate it.",
}

/** A tip for a first visit that suits what is selected. */
export function Hint(): ReactNode {
  const keys = useView((view) => view.keys)
  const layer = useView(({ layers }) => layers.at(-1))
  const hasSpring = useOpenClip(
    (clip) => keys.size === 1 && typeof selectedKeys(clip, keys)[0]?.key.ease === "object",
  )
  const dismissed = usePreferences(({ dismissedHints }) => dismissedHints)
  const hasPen = useView(({ tool }) => tool === "path")
  const hasPath = useDocument(({ document }) => layerIndex(document).get(layer ?? "")?.layer.type === "path")
  const id = hasPen ? (hasPath ? "points" : "pen") : hasSpring ? "spring" : layer ? "keying" : "paste"
  if (dismissed.includes(id)) return null
  return (
    <div
      role="note"
      className="bg-panel absolute top-2.5 right-2.5 flex h-9.5 w-60 items-center gap-2 rounded-lg border pr-1 pl-2 text-[11px] leading-tight @max-3xl:hidden"
    >
      <Lightbulb size={14} aria-hidden className="text-accent shrink-0" />
      <p className="flex-1">{HINTS[id]}</p>
      <IconButton
        small
        icon={X}
        label="Dismiss hint"
        onClick={() => setPreferences({ dismissedHints: [...dismissed, id] })}
      />
    </div>
  )
}
