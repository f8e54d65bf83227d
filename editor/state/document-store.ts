import type { Clip, KeyspringDocument } from "keyspring"
import { create } from "zustand"
import { excessOfEdit } from "@/formats/document/extent.ts"
import { emptyDocument, replaceDocument } from "../edits/documents.ts"
import { clipOf, reconcile, type Edit, type Snapshot } from "../edits/snapshot.ts"
import { faultOfStates, withoutLostStates } from "../edits/state-references.ts"
import { toast } from "./toasts.ts"
import { useView } from "./view-store.ts"

interface Step {
  label: string
  /** The state to go to when the step is undone or redone. */
  snapshot: Snapshot
}

interface DocumentState {
  document: KeyspringDocument
  past: readonly Step[]
  future: readonly Step[]
  /** The state in which the gesture under way began. Until it ends, `document` is provisional. */
  gesture?: Snapshot
}

/** Snapshots share what they have in common, so a step costs about as much memory as it changed. */
const MOST_STEPS = 500

/** Edits that ask to be merged become one step when they are no further apart than this. */
const MERGE_WINDOW_MS = 1500

export const useDocument = create<DocumentState>(() => ({ document: emptyDocument(), past: [], future: [] }))

let lastMerge: { step: Step; at: number } | undefined

export function snapshot(): Snapshot {
  const { clip, layers, keys } = useView.getState()
  return { document: useDocument.getState().document, clip, layers, keys }
}

export function currentClip(): Clip {
  return clipOf(snapshot())
}

export function useOpenClip<Result>(select: (clip: Clip) => Result): Result {
  const clip = useView((view) => view.clip)
  return useDocument(({ document }) => select(clipOf({ document, clip })))
}

function show(next: Snapshot, state: Partial<DocumentState>): void {
  const { document, ...selection } = reconcile(next)
  useDocument.setState({ ...state, document })
  useView.setState(selection)
}

/** Every edit passes through here, so this is where one that would pass a limit, or stall the states, is refused. */
function showIfAllowed(change: Edit): boolean {
  const gesture = useDocument.getState().gesture ?? snapshot()
  const changed = { ...gesture, ...change(gesture) }
  const document = withoutLostStates(changed.document)
  const excess = excessOfEdit(gesture.document, document)
  const refusal = excess ? `the document would have ${excess}` : faultOfStates(document)
  if (refusal) toast(`That edit was not made, as ${refusal}.`, { tone: "error" })
  else show({ ...changed, document }, { gesture })
  return !refusal
}

/** Shows `change` provisionally. Each call starts again from the state in which the gesture began. */
export function preview(change: Edit): void {
  showIfAllowed(change)
}

/** Ends the gesture as one undo step. With `merge`, a quick run of steps of one label is one step. */
export function commit(label: string, { merge = false } = {}): void {
  const { document, gesture, past } = useDocument.getState()
  if (!gesture) return
  if (gesture.document === document) return useDocument.setState({ gesture: undefined })
  const last = past.at(-1)
  const merges =
    merge && last?.label === label && lastMerge?.step === last && Date.now() - lastMerge.at < MERGE_WINDOW_MS
  const step = merges ? last : { label, snapshot: gesture }
  lastMerge = merge ? { step, at: Date.now() } : undefined
  useDocument.setState({
    gesture: undefined,
    future: [],
    past: merges ? past : [...past.slice(1 - MOST_STEPS), step],
  })
}

export function cancel(): void {
  const { gesture } = useDocument.getState()
  if (gesture) show(gesture, { gesture: undefined })
}

/** Applies `change` as one undo step, and says whether the limits allowed it. */
export function tryEdit(label: string, change: Edit, options?: { merge?: boolean }): boolean {
  // A shortcut pressed in the middle of a drag must not take the drag's provisional edit with it.
  commit(label)
  const isAllowed = showIfAllowed(change)
  commit(label, options)
  return isAllowed
}

/** Applies `change` as one undo step. */
export function edit(label: string, change: Edit, options?: { merge?: boolean }): void {
  tryEdit(label, change, options)
}

/** Takes on a text of the document that was saved elsewhere, as one undo step. It is too late to refuse it. */
export function adoptDocument(
  label: string,
  document: KeyspringDocument,
  options?: { merge?: boolean },
): void {
  commit(label)
  const gesture = snapshot()
  show({ ...gesture, ...replaceDocument(document)(gesture) }, { gesture })
  commit(label, options)
}

/** What a field or slider needs in order to make each of its gestures one undo step. */
export function editHandlers<Value>(
  label: string,
  change: (value: Value) => Edit,
): { onChange(value: Value): void; onCommit(): void; onCancel(): void } {
  return { onChange: (value) => preview(change(value)), onCommit: () => commit(label), onCancel: cancel }
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useDocument.getState()
  const step = state[from].at(-1)
  if (!step || state.gesture) return
  show(step.snapshot, {
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { ...step, snapshot: snapshot() }],
  })
}

export function undo(): void {
  travel("past", "future")
}

export function redo(): void {
  travel("future", "past")
}

/** Puts another document in the editor, with no history. */
export function resetDocument(next: Snapshot): void {
  show(next, { past: [], future: [], gesture: undefined })
}
