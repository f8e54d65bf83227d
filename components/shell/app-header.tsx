import Link from "next/link"
import type { ReactNode } from "react"
import { PAGES, type PageName } from "./pages.ts"
import { ThemeMenu } from "./theme-menu.tsx"

export interface AppHeaderProps {
  page: PageName
  center?: ReactNode
  actions?: ReactNode
}

/** The bar at the top of every page, with the page's `h1`. On a phone the links take a second row. */
export function AppHeader({ page, center, actions }: AppHeaderProps): ReactNode {
  return (
    <header className="bg-panel flex shrink-0 flex-wrap items-center gap-x-3 border-b px-3 md:grid md:h-11 md:grid-cols-[1fr_minmax(0,auto)_1fr]">
      <div className="contents items-center gap-4 md:flex">
        <h1 className="flex h-11 items-center gap-2 text-[13px] font-semibold">
          <svg viewBox="0 0 24 24" aria-hidden className="stroke-spring size-[22px] fill-none">
            <path
              d="M2 20c3.5 0 3-16 6-16 2.5 0 2.2 9 5 9 2 0 2.2-3.6 4.4-3.6 1.7 0 2.2 1.4 4.6 1.1"
              strokeWidth="2.2"
              strokeLinecap="round"
            />
          </svg>
          Keyspring <span className="sr-only">{PAGES[page].label}</span>
        </h1>
        <nav aria-label="Pages" className="order-last flex w-full gap-1 pb-2 md:w-auto md:pb-0">
          {Object.entries(PAGES).map(([name, { label, path }]) => (
            <Link
              key={name}
              href={path}
              prefetch={false}
              aria-current={name === page ? "page" : undefined}
              className="text-muted hover:text-text aria-[current]:bg-raised aria-[current]:text-text flex h-7 flex-1 items-center justify-center rounded-md px-2.5 md:flex-none"
            >
              {label}
            </Link>
          ))}
        </nav>
      </div>
      <div className="flex min-w-0 items-center justify-center gap-2">{center}</div>
      <div className="ml-auto flex items-center justify-end gap-2">
        <ThemeMenu />
        {actions}
      </div>
    </header>
  )
}
