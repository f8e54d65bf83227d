import { create } from "zustand"

export interface ToastOptions {
  /** A button on the toast, such as Undo. */
  action?: { label: string; run(): void }
  /** An error is announced at once and stays longer. */
  tone?: "info" | "error"
  /** Stays until it is dismissed. */
  lasting?: boolean
}

export interface Toast extends ToastOptions {
  id: number
  message: string
}

const MOST_PASSING_TOASTS = 3
let lastId = 0

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }))

export function dismissToast(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown.id !== id) }))
}

/** Shows a short message, in place of any that says the same. Returns a function that dismisses it. */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const id = ++lastId
  useToasts.setState(({ toasts }) => {
    const all = [...toasts.filter((shown) => shown.message !== message), { ...options, id, message }]
    const passing = all.filter((shown) => !shown.lasting).slice(-MOST_PASSING_TOASTS)
    return { toasts: all.filter((shown) => shown.lasting || passing.includes(shown)) }
  })
  return () => dismissToast(id)
}
