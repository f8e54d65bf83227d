import { useDraggable } from "@dnd-kit/core"
import type { Layer } from "keyspring"
import { ChevronRight, Eye, EyeOff, GripVertical, Lock, LockOpen } from "lucide-react"
import { createElement, memo, type KeyboardEventHandler, type ReactNode } from "react"
import { pickLayer } from "@/editor/actions/selection.ts"
import { edit } from "@/editor/state/document-store.ts"
import { renameLayer, updateLayer } from "@/editor/edits/layers.ts"
import { toggleIn, useView } from "@/editor/state/view-store.ts"
import { layerName } from "@/formats/scene/layers.ts"
import { RenameField, startRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { INDENT, ROW_HEIGHT } from "./drop-target.ts"
import { layerIcon } from "./layer-icon.ts"
import { ON_HOVER, pickByClick } from "./row-behaviour.ts"

interface LayerRowProps {
  layer: Layer
  depth: number
  isPart: boolean
  place: number
}

export const LayerRow = memo(function LayerRow({ layer, depth, isPart, place }: LayerRowProps): ReactNode {
  const { id, hidden, locked } = layer
  const name = layerName(layer)
  const isSelected = useView(({ layers }) => layers.includes(id))
  const isFolded = useView(({ folded }) => folded.has(id))
  const isRenaming = useIsRenaming("layer", id)
  const { setNodeRef, setActivatorNodeRef, listeners, attributes, isDragging } = useDraggable({
    id,
    disabled: isPart || isRenaming,
  })
  const { onKeyDown, ...pointerListeners } = listeners ?? {}

  return (
    <li
      ref={setNodeRef}
      {...pointerListeners}
      onContextMenu={() => (!isSelected || useView.getState().keys.size) && pickLayer(id)}
      style={{ top: place * ROW_HEIGHT, paddingLeft: Math.min(depth, 8) * INDENT }}
      className={classes(
        "group absolute inset-x-1.5 flex h-7 items-center rounded-md pr-0.5",
        isSelected ? "bg-accent/18" : "hover:bg-field",
        isDragging && "opacity-50",
      )}
    >
      {isRenaming ? (
        <RenameField
          label="Layer name"
          value={name}
          className="flex-1"
          onRename={(next) => edit("Rename layer", renameLayer(id, next))}
        />
      ) : (
        <>
          {layer.children?.length ? (
            <button
              type="button"
              aria-label={`${isFolded ? "Unfold" : "Fold"} ${name}`}
              aria-expanded={!isFolded}
              onClick={() => toggleIn("folded", id)}
              className="text-muted hover:text-text grid h-6 w-4 shrink-0 place-items-center rounded-md"
            >
              <ChevronRight size={12} aria-hidden className={classes(!isFolded && "rotate-90")} />
            </button>
          ) : (
            <span className="w-4 shrink-0" />
          )}
          <button
            type="button"
            data-space-plays
            aria-pressed={isSelected}
            onClick={(event) => pickByClick(id, event)}
            onDoubleClick={() => startRenaming("layer", id)}
            className={classes(
              "flex h-full min-w-0 flex-1 items-center gap-2 rounded-md pl-0.5 text-left",
              hidden && "text-muted",
            )}
          >
            {createElement(layerIcon(layer), {
              size: 14,
              "aria-hidden": true,
              className: classes("shrink-0", isSelected ? "text-accent" : "text-muted"),
            })}
            <span className="truncate">{name}</span>
          </button>
          {!isPart && (
            <IconButton
              small
              icon={GripVertical}
              label={`Reorder ${name}`}
              ref={setActivatorNodeRef}
              {...attributes}
              onKeyDown={onKeyDown as KeyboardEventHandler}
              className={classes(ON_HOVER, "cursor-grab touch-none")}
            />
          )}
          <IconButton
            small
            icon={locked ? Lock : LockOpen}
            label={`${locked ? "Unlock" : "Lock"} ${name}`}
            className={classes(!locked && ON_HOVER)}
            onClick={() => edit("Lock layer", updateLayer(id, { locked: !locked || undefined }))}
          />
          <IconButton
            small
            icon={hidden ? EyeOff : Eye}
            label={`${hidden ? "Show" : "Hide"} ${name}`}
            className={classes(!hidden && ON_HOVER)}
            onClick={() => edit("Hide layer", updateLayer(id, { hidden: !hidden || undefined }))}
          />
        </>
      )}
    </li>
  )
})
