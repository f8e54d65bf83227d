import type { KeyspringDocument } from "keyspring"
import type { ComponentProps, ReactNode } from "react"
import { classes } from "../ui/classes.ts"
import { DocumentPreview } from "./document-preview.tsx"
import { usePointed } from "./use-pointed.ts"

export interface PreviewButtonProps extends ComponentProps<"button"> {
  document: KeyspringDocument
}

/** A playing document to choose, with a caption. */
export function PreviewButton({ document, children, ...rest }: PreviewButtonProps): ReactNode {
  const [isPointed, pointing] = usePointed()
  return (
    <button
      type="button"
      {...pointing}
      className="group bg-panel aria-checked:border-accent hover:border-muted overflow-hidden rounded-lg border text-left"
      {...rest}
    >
      <DocumentPreview document={document} isWanted={isPointed} className="aspect-16/10" />
      <span className="flex h-7 items-center gap-2 px-2">{children}</span>
    </button>
  )
}

export function PreviewGrid({
  label,
  className,
  children,
}: {
  label: string
  className?: string
  children: ReactNode
}): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      className={classes(
        "grid auto-rows-max grid-cols-[repeat(auto-fill,minmax(140px,1fr))] gap-2 p-px",
        className,
      )}
    >
      {children}
    </div>
  )
}
