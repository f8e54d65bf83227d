import type { Ref } from "react"

/** Gives `value` to a ref of either kind, and returns the function that takes it away again. */
function setRef<Value>(ref: Ref<Value> | undefined, value: Value): () => void {
  const assign = (next: Value | null): unknown =>
    typeof ref === "function" ? ref(next) : ref && (ref.current = next)
  const cleanUp = assign(value)
  return typeof cleanUp === "function" ? (cleanUp as () => void) : () => void assign(null)
}

/** A callback ref that shows each element to `onElement`, and passes it on to the user's `ref`. */
export function shareRef<Value>(ref: Ref<Value> | undefined, onElement: (value: Value) => void): Ref<Value> {
  let release: (() => void) | undefined
  return (value) => {
    release?.()
    if (value) onElement(value)
    release = value ? setRef(ref, value) : undefined
  }
}
