"use client"

import { Check, Copy, type LucideIcon } from "lucide-react"
import { useEffect, useState, type ReactNode } from "react"
import { copyText } from "@/editor/actions/transfer.ts"
import { Button, IconButton, type ButtonVariant } from "./button.tsx"

export interface CopyButtonProps {
  /** As a function, the text is made only when it is wanted. */
  text: string | (() => string | Promise<string>)
  /** Defaults to `Copy`. */
  label?: string
  icon?: LucideIcon
  iconOnly?: boolean
  variant?: ButtonVariant
  disabled?: boolean
  className?: string
}

export function CopyButton({
  text,
  label = "Copy",
  icon = Copy,
  iconOnly,
  ...rest
}: CopyButtonProps): ReactNode {
  const [copied, setCopied] = useState(false)

  useEffect(() => {
    if (!copied) return
    const timer = setTimeout(() => setCopied(false), 1500)
    return () => clearTimeout(timer)
  }, [copied])

  const button = {
    ...rest,
    icon: copied ? Check : icon,
    onClick: async () => setCopied(await copyText(typeof text === "string" ? text : text())),
  }
  return (
    <>
      {iconOnly ? <IconButton small label={label} {...button} /> : <Button {...button}>{label}</Button>}
      <span aria-live="polite" className="sr-only top-0">
        {copied && "Copied"}
      </span>
    </>
  )
}
