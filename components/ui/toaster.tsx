"use client"

import { CircleAlert, X } from "lucide-react"
import { useEffect, useState, type ReactNode } from "react"
import { dismissToast, useToasts, type Toast } from "@/editor/state/toasts.ts"
import { Button, IconButton } from "./button.tsx"
import { enter } from "./enter.ts"

function ToastRow({ id, message, action, tone, lasting }: Toast): ReactNode {
  const [attended, setAttended] = useState(false)
  const milliseconds = action || tone === "error" ? 10_000 : 4000

  useEffect(() => {
    if (lasting || attended) return
    const timer = setTimeout(() => dismissToast(id), milliseconds)
    return () => clearTimeout(timer)
  }, [id, lasting, attended, milliseconds])

  return (
    <div
      ref={enter}
      role={tone === "error" ? "alert" : "status"}
      onPointerEnter={() => setAttended(true)}
      onPointerLeave={() => setAttended(false)}
      onFocus={() => setAttended(true)}
      onBlur={() => setAttended(false)}
      className="floating pointer-events-auto flex max-w-lg items-center gap-2 rounded-lg py-1.5 pr-1.5 pl-3"
    >
      {tone === "error" && <CircleAlert size={14} aria-hidden className="text-record shrink-0" />}
      <span className="min-w-0 py-1 break-words">{message}</span>
      {action && (
        <Button
          onClick={() => {
            dismissToast(id)
            action.run()
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton small icon={X} label="Dismiss" tooltipSide="top" onClick={() => dismissToast(id)} />
    </div>
  )
}

/** Shows what `toast()` was given. The root layout holds it. */
export function Toaster(): ReactNode {
  const toasts = useToasts((state) => state.toasts)
  return (
    <section
      aria-label="Notifications"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 bottom-4 z-50 flex flex-col items-center gap-2"
    >
      {toasts.map((toast) => (
        <ToastRow key={toast.id} {...toast} />
      ))}
    </section>
  )
}
