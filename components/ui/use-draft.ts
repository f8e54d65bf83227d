import { useEffect, useId, useRef, useState, type ComponentProps, type KeyboardEvent } from "react"

/** How long a refusal stays after the field was left and has gone back to its value. */
const LINGER_MS = 4000

interface Draft {
  /** What is typed and not yet accepted. */
  text: string | undefined
  problem: string | undefined
  problemId: string
  discard(): void
  input: ComponentProps<"input"> & { onKeyDown(event: KeyboardEvent<HTMLInputElement>): void }
}

/**
 * Text that is being typed over `shown`. Enter and leaving the field offer it to `accept`, which returns
 * the reason if it refuses. Escape discards it.
 */
export function useDraft(shown: string, accept: (text: string) => string | undefined): Draft {
  const [text, setText] = useState<string>()
  const [problem, setProblem] = useState<string>()
  const problemId = useId()
  const isHandingBack = useRef(false)

  useEffect(() => {
    if (!problem || text !== undefined) return
    const timer = setTimeout(() => setProblem(undefined), LINGER_MS)
    return () => clearTimeout(timer)
  }, [problem, text])

  function discard(): void {
    setText(undefined)
    setProblem(undefined)
  }

  function submit(leaving: boolean): boolean {
    if (text === undefined || isHandingBack.current) return true
    const refusal = text === shown ? undefined : accept(text)
    setProblem(refusal)
    if (leaving || !refusal) setText(undefined)
    return !refusal
  }

  /** Leaves the field, so that the next key is a shortcut. In a dialog the keyboard has nowhere else to be. */
  function handBack(field: HTMLInputElement): void {
    if (field.closest("[role=dialog]")) return
    isHandingBack.current = true
    field.blur()
    isHandingBack.current = false
  }

  return {
    text,
    problem,
    problemId,
    discard,
    input: {
      type: "text",
      value: text ?? shown,
      autoComplete: "off",
      spellCheck: false,
      "aria-invalid": problem !== undefined && text !== undefined,
      "aria-describedby": problem && problemId,
      onChange(event) {
        setText(event.target.value)
        setProblem(undefined)
      },
      onBlur: () => void submit(true),
      onKeyDown(event) {
        if (event.nativeEvent.isComposing) return
        if (event.key === "Enter" && submit(false)) handBack(event.currentTarget)
        if (event.key !== "Escape") return
        if (text === undefined) event.currentTarget.blur()
        discard()
      },
    },
  }
}
