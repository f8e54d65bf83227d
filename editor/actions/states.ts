import { groupOf } from "@/formats/states.ts"
import type { Edit } from "../edits/snapshot.ts"
import { addGroup, addState } from "../edits/states.ts"
import { edit, snapshot } from "../state/document-store.ts"
import { useView } from "../state/view-store.ts"
import { fitTimeWindow } from "../time/time-window.ts"
import { showPose } from "../time/transport.ts"

/** Names that components often give their states, in the order in which they tend to come. */
const USUAL_NAMES = ["loading", "success", "error", "open", "on", "selected", "disabled"]

/** The usual names that no clip has yet. */
export function freeStateNames(): string[] {
  const { clips } = snapshot().document
  return USUAL_NAMES.filter((usual) => !clips.some(({ name }) => name === usual))
}

function openMade(label: string, change: Edit): void {
  edit(label, change)
  useView.setState({ mode: "design", loopStart: undefined, loopEnd: undefined })
  fitTimeWindow()
  showPose()
}

/** Adds a state to the group `wanted`, or else to the open or the first one. Without a `name`, it asks for one. */
export function newState(name?: string, wanted?: string): void {
  const { document, clip } = snapshot()
  const open = groupOf(document, clip)
  const group = document.states?.find((each) => each.name === wanted) ?? open ?? document.states?.[0]
  const source = !group || group === open ? clip : group.initial
  openMade("Add state", (state) => addState(name ?? "state")({ ...state, clip: source }))
  if (!name) useView.setState(({ clip: id }) => ({ renaming: { kind: "clip", id } }))
}

export function newGroup(): void {
  openMade("Add states", addGroup)
}
