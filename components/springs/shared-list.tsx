"use client"

import type { Ease } from "keyspring"
import type { ReactNode } from "react"
import { tuneShared } from "@/editor/edits/eases.ts"
import { edit, undo, useDocument } from "@/editor/state/document-store.ts"
import { toast } from "@/editor/state/toasts.ts"
import { isSameEase } from "@/formats/document/named-eases.ts"
import { springFromEase, tidySpring } from "@/formats/springs/spring.ts"
import { Button } from "../ui/button.tsx"
import { Section } from "../ui/section.tsx"
import { changeExplorer, useExplorer, withCurve, withSpring } from "./store.ts"
import { useTraces } from "./traces.ts"

/** A spring that is given by its bounce takes its pace from its keys, which here are this far apart. */
const USUAL_SECONDS = 0.3

function load(name: string, ease: Ease): void {
  changeExplorer(
    typeof ease === "string"
      ? withCurve({ name, value: { easing: ease, duration: USUAL_SECONDS } })
      : withSpring({ name, value: tidySpring(springFromEase(ease, USUAL_SECONDS), 8) }),
  )
}

function update(name: string, ease: Ease): void {
  edit("Change easing", tuneShared(name, ease))
  const after = useDocument.getState().document
  toast(`Every key that uses “${name}” has changed.`, {
    action: { label: "Undo", run: () => useDocument.getState().document === after && undo() },
  })
}

/** The named easings of the document that is open in the editor. Each can be tuned here, and written back. */
export function SharedList(): ReactNode {
  const { name: title, eases = {} } = useDocument(({ document }) => document)
  const showsCurves = useExplorer(({ tab }) => tab === "curves")
  const { ease: tuned } = useTraces().active
  const shared = Object.entries(eases).filter(([, ease]) => (typeof ease === "string") === showsCurves)
  if (!shared.length) return null
  return (
    <Section title={`Shared in “${title}”`}>
      {shared.map(([name, ease]) => (
        <div key={name} className="flex items-center gap-1">
          <button
            type="button"
            aria-label={`Tune ${name}`}
            onClick={() => load(name, ease)}
            className="hover:bg-field h-7 min-w-0 flex-1 truncate rounded-md px-2 text-left"
          >
            {name}
          </button>
          <Button
            aria-label={`Update ${name}`}
            disabled={isSameEase(ease, tuned)}
            onClick={() => update(name, tuned)}
          >
            Update
          </Button>
        </div>
      ))}
    </Section>
  )
}
