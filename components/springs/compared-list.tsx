"use client"

import { Plus, X } from "lucide-react"
import type { ReactNode } from "react"
import { MOST_COMPARED } from "@/formats/springs/link.ts"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { Section } from "../ui/section.tsx"
import { changeExplorer, useExplorer } from "./store.ts"
import { useTraces } from "./traces.ts"

function addCopy(): void {
  const state = useExplorer.getState()
  const list = state[state.tab]
  changeExplorer({ [state.tab]: [...list, list[state.active]], active: list.length })
}

function remove(index: number): void {
  const { tab, active, ...lists } = useExplorer.getState()
  changeExplorer({
    [tab]: lists[tab].toSpliced(index, 1),
    active: Math.max(active - (index <= active ? 1 : 0), 0),
  })
}

/** The springs or curves that are overlaid. The chosen one is the one that is tuned and copied. */
export function ComparedList({ noun }: { noun: string }): ReactNode {
  const { traces, active } = useTraces()
  const add = (
    <IconButton
      small
      icon={Plus}
      label={`Add a ${noun} to compare`}
      disabled={traces.length >= MOST_COMPARED}
      onClick={addCopy}
    />
  )
  return (
    <Section title="Compare" actions={add}>
      <ul>
        {traces.map((trace, index) => (
          <li
            key={trace.letter}
            className={classes(
              "flex items-center rounded-md pr-0.5",
              trace === active ? "bg-field" : "hover:bg-field/60",
            )}
          >
            <button
              type="button"
              aria-pressed={trace === active}
              onClick={() => changeExplorer({ active: index })}
              className="flex h-7 min-w-0 flex-1 items-center gap-2 rounded-md pr-1.5 pl-2"
            >
              <span className="size-2 shrink-0 rounded-full" style={{ background: trace.color }} />
              <span className="truncate">
                {trace.name ? `${trace.letter} · ${trace.name}` : trace.letter}
              </span>{" "}
              <span className="text-muted ml-auto shrink-0">{trace.summary}</span>
            </button>
            {traces.length > 1 && (
              <IconButton
                small
                icon={X}
                label={`Remove ${noun} ${trace.letter}`}
                onClick={() => remove(index)}
              />
            )}
          </li>
        ))}
      </ul>
    </Section>
  )
}
