import type { ReactNode } from "react"
import { useDocument } from "@/editor/document-store.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/view-store.ts"
import { ClipSection } from "./clip-section.tsx"
import { EasingSection } from "./easing-section.tsx"
import { KeyframeSection } from "./keyframe-section.tsx"
import { MotionSection } from "./motion-section.tsx"
import { StageSection } from "./stage-section.tsx"
import { StyleSection } from "./style-section.tsx"

/** The selected layer and keys, or with nothing selected, the clip and the stage. */
export function Inspector(): ReactNode {
  const id = useView(({ layers }) => layers.at(-1))
  const entry = useDocument(({ document }) => (id === undefined ? undefined : layerIndex(document).get(id)))
  return (
    <section
      aria-label="Inspector"
      key={entry ? "layer" : "clip"}
      className="h-full overflow-x-hidden overflow-y-auto"
    >
      {entry ? (
        <>
          <MotionSection entry={entry} />
          <EasingSection />
          <KeyframeSection />
          <StyleSection entry={entry} />
        </>
      ) : (
        <>
          <ClipSection />
          <StageSection />
          <p className="text-muted p-3">Select a layer to animate it.</p>
        </>
      )}
    </section>
  )
}
