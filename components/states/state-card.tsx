import type { StateGroup } from "keyspring"
import { useEffect, useRef, type PointerEvent, type ReactNode } from "react"
import { openClip } from "@/editor/actions/selection.ts"
import { useRunningStates } from "@/editor/state/running-states.ts"
import { useView } from "@/editor/state/view-store.ts"
import { startRenaming } from "../editor/rename-field.tsx"
import { classes } from "../ui/classes.ts"
import { CARD } from "./layout.ts"

interface StateCardProps {
  group: StateGroup
  state: string
  top: number
  /** An arrow is being dragged over it. */
  isTarget: boolean
  onPointerDown(press: PointerEvent): void
  /** Its thumbnail. */
  children: ReactNode
}

/** One state. A click opens it, and while the stage runs the document also enters it. */
export function StateCard({
  group,
  state,
  top,
  isTarget,
  onPointerDown,
  children,
}: StateCardProps): ReactNode {
  const isOpen = useView(({ clip }) => clip === state)
  const isRunning = useRunningStates(({ states }) => states[group.name] === state)
  const enter = useRunningStates((running) => running.enter)
  const roles = [state === group.initial && "initial", state === group.exit && "exit"].filter(Boolean)
  const outline = isTarget
    ? "border-accent ring-accent ring-2"
    : isRunning
      ? "border-spring ring-spring ring-1"
      : isOpen && !enter && "border-accent ring-accent ring-1"

  const card = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    if (isOpen) card.current!.scrollIntoView({ block: "nearest" })
  }, [isOpen])

  function onClick(): void {
    openClip(state)
    enter?.(group.name, state)
  }

  return (
    <button
      ref={card}
      type="button"
      data-space-plays
      data-state-card={state}
      aria-label={`State ${state}`}
      aria-pressed={isOpen}
      aria-current={isRunning}
      onClick={onClick}
      onPointerDown={onPointerDown}
      onContextMenu={() => openClip(state)}
      onDoubleClick={() => startRenaming("clip", state)}
      style={{ ...CARD, top }}
      className={classes(
        "group/card bg-field absolute left-0 flex scroll-mt-10 scroll-mb-8 touch-pan-y items-center gap-2 rounded-lg border p-0.75 text-left",
        outline,
      )}
    >
      {children}
      <span className="flex min-w-0 flex-col">
        <span className="truncate font-medium">{state}</span>
        <span className="text-muted truncate text-[11px]">{roles.join(", ")}</span>
      </span>
      <span
        title="Drag to another state to draw an arrow"
        className="bg-panel border-muted group-hover/card:border-accent absolute -right-1.5 -bottom-1 size-3 cursor-crosshair touch-none rounded-full border-2"
      />
    </button>
  )
}
