/**
 * How every continuous control reports, so that a gesture is one undo step: `onChange` for each provisional
 * value, then exactly one `onCommit` or `onCancel`. A typed or stepped value is one `onChange` and `onCommit`.
 */
export interface EditHandlers<Value> {
  onChange(value: Value): void
  onCommit?(): void
  /** Without it, a cancelled gesture ends with `onChange` of the value that it began with. */
  onCancel?(): void
}

/** Reports a whole edit at once. */
export function commitValue<Value>(handlers: EditHandlers<Value>, value: Value): void {
  handlers.onChange(value)
  handlers.onCommit?.()
}

/** Ends a gesture that began at `original`, with no effect. */
export function cancelEdit<Value>(handlers: EditHandlers<Value>, original: Value): void {
  if (handlers.onCancel) handlers.onCancel()
  else handlers.onChange(original)
}

/** The handlers for a control that edits one part of a larger value. */
export function editPart<Whole, Part>(
  { onChange, onCommit, onCancel }: EditHandlers<Whole>,
  toWhole: (part: Part) => Whole,
): EditHandlers<Part> {
  return { onChange: (part) => onChange(toWhole(part)), onCommit, onCancel }
}
