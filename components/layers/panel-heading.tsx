import type { ReactNode } from "react"

export function PanelHeading({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex h-9 shrink-0 items-center justify-between pt-1 pr-2 pl-3">
      <h2 className="font-semibold">{title}</h2>
      {children}
    </div>
  )
}
