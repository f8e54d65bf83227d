import { CircleHelp } from "lucide-react"
import type { ReactNode } from "react"
import { PAGES } from "../shell/pages.ts"
import { iconButtonClasses } from "../ui/button.tsx"
import { Tooltip } from "../ui/tooltip.tsx"

interface ManualLinkProps {
  /** A page of the manual, or a page and a heading, as `export/limits`. */
  to: string
  /** What the panel is about, to end "Read about …". */
  about: string
}

/** Opens a panel's part of the manual beside the editor. */
export function ManualLink({ to, about }: ManualLinkProps): ReactNode {
  const label = `Read about ${about}`
  return (
    <Tooltip label={label}>
      <a
        href={`${PAGES.manual.path}#${to}`}
        target="keyspring-manual"
        aria-label={label}
        className={iconButtonClasses("ghost", true)}
      >
        <CircleHelp size={14} aria-hidden />
      </a>
    </Tooltip>
  )
}
