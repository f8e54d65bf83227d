import type { StateGroup, StateTransition } from "keyspring"
import { firstLayerOf, statesOf } from "keyspring/studio"
import { Trash2, TriangleAlert } from "lucide-react"
import type { KeyboardEvent, ReactNode } from "react"
import { deleteArrow, isNeverTaken, updateArrow } from "@/editor/edits/arrows.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { edit, editHandlers, useDocument } from "@/editor/state/document-store.ts"
import { formatTime } from "@/editor/time/time.ts"
import { LIMITS } from "@/formats/document/limits.ts"
import { layerName } from "@/formats/scene/layers.ts"
import { namesOf, STATE_EVENTS } from "@/formats/triggers.ts"
import { LayerSelect } from "../inspector/layer-select.tsx"
import { Button } from "../ui/button.tsx"
import { NumberField } from "../ui/number-field.tsx"
import { Popover } from "../ui/popover.tsx"
import { Select } from "../ui/select.tsx"
import { LABEL } from "./layout.ts"

const EVENTS = namesOf(STATE_EVENTS).map((value) => ({ value, label: STATE_EVENTS[value] }))

/** No clip's name has a line break. */
const ANY_STATE = "\nany"

const NEVER_TAKEN = "An earlier arrow takes this event, so this one is never followed."

interface ArrowProps {
  group: StateGroup
  /** Among the group's transitions. */
  place: number
}

function ArrowFields({ group, place, onDelete }: ArrowProps & { onDelete(): void }): ReactNode {
  const { from = ANY_STATE, to, on, layer, after = 0 } = group.transitions![place]
  const firstLayer = useDocument(({ document }) => firstLayerOf(statesOf(group, document.clips)))
  const change = (changes: Partial<StateTransition>): void =>
    edit("Change arrow", updateArrow(group.name, place, changes))
  const statesBut = (other: string): { value: string; label: string }[] =>
    group.clips.filter((name) => name !== other).map((name) => ({ value: name, label: name }))
  return (
    <div className="flex flex-col gap-1.5">
      <Select
        label="Event"
        prefix="On"
        value={on}
        options={EVENTS}
        onChange={(next) => change({ on: next })}
      />
      {on !== "finished" && (
        <LayerSelect
          label="Listening layer"
          value={layer ?? firstLayer}
          onChange={(id) => change({ layer: id })}
        />
      )}
      <NumberField
        label="Delay"
        unit="s"
        min={0}
        max={LIMITS.seconds}
        step={0.05}
        value={after}
        {...editHandlers("Change arrow", (seconds: number) =>
          updateArrow(group.name, place, { after: seconds || undefined }),
        )}
      />
      <Select
        label="From state"
        prefix="From"
        value={from}
        options={[...statesBut(to), { value: ANY_STATE, label: "Any state" }]}
        onChange={(next) => change({ from: next === ANY_STATE ? undefined : next })}
      />
      <Select
        label="To state"
        prefix="To"
        value={to}
        options={statesBut(from)}
        onChange={(next) => change({ to: next })}
      />
      {isNeverTaken(group, place) && <p className="text-warning">{NEVER_TAKEN}</p>}
      <Button variant="ghost" icon={Trash2} className="justify-start! px-2!" onClick={onDelete}>
        Delete the arrow
      </Button>
    </div>
  )
}

interface ArrowLabelProps extends ArrowProps {
  top: number
  isOpen: boolean
  onOpenChange(isOpen: boolean): void
}

/** What an arrow waits for. A click opens its settings. */
export function ArrowLabel({ group, place, top, isOpen, onOpenChange }: ArrowLabelProps): ReactNode {
  const { from = "any state", to, on, layer, after } = group.transitions![place]
  const listeners = new Set(group.transitions!.flatMap((each) => each.layer ?? []))
  const listener = useDocument(({ document }) =>
    listeners.size > 1 ? layerIndex(document).get(layer ?? "")?.layer : undefined,
  )
  const name = `Arrow from ${from} to ${to}`
  const event = [STATE_EVENTS[on], listener && layerName(listener), after && `+ ${formatTime(after)}`]
    .filter(Boolean)
    .join(" ")

  function remove(): void {
    onOpenChange(false)
    edit("Delete arrow", deleteArrow(group.name, place))
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (press.key !== "Delete" && press.key !== "Backspace") return
    press.preventDefault()
    remove()
  }

  const label = (
    <button
      ref={(button) => void (isOpen && button?.scrollIntoView({ block: "nearest" }))}
      type="button"
      aria-label={`${name}: ${event}`}
      onKeyDown={onKeyDown}
      style={{ ...LABEL, top }}
      className="bg-panel hover:bg-field aria-expanded:border-accent absolute flex items-center gap-1 rounded-full border px-2 text-[11px] whitespace-nowrap"
    >
      {isNeverTaken(group, place) && (
        <TriangleAlert size={12} aria-hidden className="text-warning shrink-0" />
      )}
      <span className="truncate">{event}</span>
      <span className="text-muted ml-auto max-w-1/2 shrink-0 truncate">{to}</span>
    </button>
  )
  return (
    <Popover
      label={name}
      side="right"
      className="w-56 p-2"
      trigger={label}
      open={isOpen}
      onOpenChange={onOpenChange}
    >
      <ArrowFields group={group} place={place} onDelete={remove} />
    </Popover>
  )
}
