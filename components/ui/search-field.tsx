import { Search } from "lucide-react"
import type { ReactNode } from "react"
import { classes } from "./classes.ts"

export interface SearchFieldProps {
  /** The accessible name and the placeholder. */
  label: string
  value: string
  onChange(value: string): void
  className?: string
}

/** A field that filters a list with every key. */
export function SearchField({ label, value, onChange, className }: SearchFieldProps): ReactNode {
  return (
    <div className={classes("relative", className)}>
      <Search
        size={13}
        aria-hidden
        className="text-muted pointer-events-none absolute top-1/2 left-2 -translate-y-1/2"
      />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        className="bg-field placeholder:text-muted h-7 w-full rounded-md pr-2 pl-7 [&::-webkit-search-cancel-button]:hidden"
      />
    </div>
  )
}
