"use client"

import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from "react"
import { groupBy } from "@/formats/group-by.ts"
import { AppHeader } from "../shell/app-header.tsx"
import { SearchField } from "../ui/search-field.tsx"
import "./manual.css"
import { hashOf, placeOf, type ManualPage } from "./pages.ts"
import { searchManual } from "./search.ts"

function subscribeToHash(onChange: () => void): () => void {
  addEventListener("hashchange", onChange)
  return () => removeEventListener("hashchange", onChange)
}

function Contents({ pages, shown }: { pages: ManualPage[]; shown: ManualPage }): ReactNode {
  return [...groupBy(pages, ({ group }) => group)].map(([group, members]) => (
    <div key={group} className="flex flex-col gap-0.5 pt-2">
      <p className="text-muted px-2.5 pb-0.5 text-[11px]">{group}</p>
      {members.map(({ id, title }) => (
        <a
          key={id}
          href={hashOf(id)}
          aria-current={id === shown.id ? "page" : undefined}
          className="hover:bg-field aria-[current]:bg-raised rounded-md px-2.5 py-1.5"
        >
          {title}
        </a>
      ))}
    </div>
  ))
}

function Results({
  pages,
  query,
  onChoose,
}: {
  pages: ManualPage[]
  query: string
  onChoose(): void
}): ReactNode {
  const hits = searchManual(pages, query)
  return (
    <section aria-label="Search results" className="flex flex-col gap-1">
      <p role="status" className="text-muted px-3 pb-2">
        {hits.length
          ? `The best matches for “${query.trim()}”`
          : "Nothing in the manual matches. Try fewer words."}
      </p>
      {hits.map(({ page, section, excerpt }, index) => (
        <a
          key={index}
          href={hashOf(page.id, section.anchor)}
          onClick={onChoose}
          className="hover:bg-field rounded-lg px-3 py-2"
        >
          <span className="text-accent block text-sm font-medium">
            {page.title}
            {section.anchor && ` › ${section.heading}`}
          </span>
          <span className="text-muted mt-0.5 block leading-5">{excerpt}</span>
        </a>
      ))}
    </section>
  )
}

/** The manual, one page at a time. The address names the page and the heading, so that panels can link to both. */
export function Manual({ pages }: { pages: ManualPage[] }): ReactNode {
  const [query, setQuery] = useState("")
  const hash = useSyncExternalStore(
    subscribeToHash,
    () => location.hash,
    () => "",
  )
  const [id, anchor] = placeOf(hash)
  const shown = pages.find((page) => page.id === id) ?? pages[0]
  const isSearching = Boolean(query.trim())
  const text = useRef<HTMLDivElement>(null)

  useEffect(() => {
    const heading = anchor && !isSearching ? document.getElementById(anchor) : undefined
    if (heading) heading.scrollIntoView()
    else text.current?.scrollTo(0, 0)
  }, [shown, anchor, isSearching])

  return (
    <div className="flex h-dvh flex-col">
      <AppHeader page="manual" />
      <main className="flex min-h-0 flex-1 max-md:flex-col">
        <div className="bg-panel flex shrink-0 flex-col max-md:max-h-40 max-md:border-b md:w-60 md:border-r">
          <SearchField label="Search the manual" value={query} onChange={setQuery} className="m-3 mb-1" />
          <nav aria-label="Contents" onClick={() => setQuery("")} className="overflow-y-auto px-3 pb-3">
            <Contents pages={pages} shown={shown} />
          </nav>
        </div>
        <div
          ref={text}
          tabIndex={0}
          className="bg-panel min-w-0 flex-1 overflow-y-auto px-5 py-8 outline-none"
        >
          <div className="mx-auto max-w-3xl">
            {isSearching ? (
              <Results pages={pages} query={query} onChoose={() => setQuery("")} />
            ) : (
              <article className="manual" dangerouslySetInnerHTML={{ __html: shown.html }} />
            )}
          </div>
        </div>
      </main>
    </div>
  )
}
