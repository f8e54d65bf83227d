import { Lightbulb, X } from "lucide-react"
import type { ReactNode } from "react"
import { setPreferences, usePreferences } from "@/editor/preferences.ts"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"

interface HintProps {
  /** What it is remembered by once it has been dismissed. */
  id: string
  className?: string
  children: ReactNode
}

/** A tip for a first visit, beside the thing that it is about. */
export function Hint({ id, className, children }: HintProps): ReactNode {
  const dismissed = usePreferences(({ dismissedHints }) => dismissedHints)
  if (dismissed.includes(id)) return null
  return (
    <div
      role="note"
      className={classes("bg-field flex items-start gap-2 rounded-md py-0.5 pr-0.5 pl-2", className)}
    >
      <Lightbulb size={14} aria-hidden className="text-accent mt-[5px] shrink-0" />
      <p className="flex-1 py-1">{children}</p>
      <IconButton
        small
        icon={X}
        label="Dismiss hint"
        onClick={() => setPreferences({ dismissedHints: [...dismissed, id] })}
      />
    </div>
  )
}
