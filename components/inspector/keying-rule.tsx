import type { ReactNode } from "react"
import { poseRecording } from "@/editor/actions/recording.ts"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { classes } from "../ui/classes.ts"
import { DIAMOND } from "./key-toggle.tsx"

function Legend({ color, children }: { color: string; children: string }): ReactNode {
  return (
    <span className="flex items-center gap-1.5">
      <span className={classes(DIAMOND, color)} />
      {children}
    </span>
  )
}

/** Says what an edit will do, by the colours of the diamonds beside the fields. */
export function KeyingRule({ layer }: { layer: string }): ReactNode {
  const isRecording = usePreferences(({ autoKey }) => autoKey)
  const clip = useOpenClip((open) => open)
  const isPosing = useDocument(({ document }) => poseRecording(document, clip)?.except.has(layer) === false)
  return (
    <p className="text-muted -mb-1.5 flex h-5 items-center gap-3 pl-0.5 text-[11px] whitespace-nowrap">
      {isRecording ? (
        <Legend color="border-record">Auto-key is on: every edit sets a key</Legend>
      ) : isPosing ? (
        <Legend color="border-accent">Edits change only this state</Legend>
      ) : (
        <>
          <Legend color="border-accent">Edits set a key</Legend>
          <Legend color="border-muted/60">Edits change the style</Legend>
        </>
      )}
    </p>
  )
}
