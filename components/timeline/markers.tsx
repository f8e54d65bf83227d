import type { Marker } from "keyspring"
import type { KeyboardEvent, ReactNode } from "react"
import { edit, useOpenClip } from "@/editor/state/document-store.ts"
import { deleteMarker, updateMarker } from "@/editor/edits/clips.ts"
import { addFrames, formatTime } from "@/editor/time/time.ts"
import { seek } from "@/editor/time/transport.ts"
import { RenameField, startRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { ContextMenu } from "../ui/menu.tsx"
import { dragTime } from "./time-gestures.ts"
import { useTimeScale } from "./time-scale.ts"

function MarkerFlag({ marker: { name, time }, index }: { marker: Marker; index: number }): ReactNode {
  const scale = useTimeScale()
  const rename = (): void => startRenaming("marker", `${index}`)
  const remove = (): void => edit("Delete marker", deleteMarker(index))
  const left = scale.x(time)

  function onKeyDown(event: KeyboardEvent): void {
    const nudge = (frames: number) => () =>
      edit("Move marker", updateMarker(index, { time: addFrames(time, frames) }))
    const action = {
      Delete: remove,
      Backspace: remove,
      F2: rename,
      ArrowLeft: nudge(-1),
      ArrowRight: nudge(1),
    }[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  if (useIsRenaming("marker", `${index}`)) {
    return (
      <div className="absolute z-20 w-28" style={{ left }} onPointerDown={(press) => press.stopPropagation()}>
        <RenameField
          label="Marker name"
          value={name}
          onRename={(next) => edit("Rename marker", updateMarker(index, { name: next }))}
        />
      </div>
    )
  }
  if (left < -100 || left > scale.width) return null
  return (
    <ContextMenu
      items={[
        { label: "Rename", shortcut: "F2", onSelect: rename },
        { label: "Delete marker", shortcut: "Delete", danger: true, onSelect: remove },
      ]}
    >
      <button
        type="button"
        data-space-plays
        aria-label={`Marker ${name} at ${formatTime(time)}`}
        style={{ left }}
        onPointerDown={(press) =>
          dragTime(press, scale, {
            label: "Move marker",
            from: time,
            movesKeys: false,
            edit: (next) => updateMarker(index, { time: next }),
          })
        }
        onClick={() => seek(time)}
        onDoubleClick={rename}
        onContextMenu={(event) => event.stopPropagation()}
        onKeyDown={onKeyDown}
        className="bg-field text-warning border-warning absolute bottom-1 h-4 max-w-32 touch-none truncate rounded-r-sm border-l pr-1.5 pl-5 text-[11px]"
      >
        {name}
      </button>
    </ContextMenu>
  )
}

export function Markers(): ReactNode {
  const markers = useOpenClip((clip) => clip.markers)
  return markers?.map((marker, index) => <MarkerFlag key={index} marker={marker} index={index} />)
}
