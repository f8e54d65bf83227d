import type { ReactNode } from "react"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { ClipSection } from "./clip-section.tsx"
import { KeyframeSection } from "./keyframe-section.tsx"
import { StageSection } from "./stage-section.tsx"
import { StyleSection } from "./style-section.tsx"

/** The rest of the inspector: the selected keys and the layer's style, or with no layer, the clip and the stage. */
export function Details({ entry }: { entry?: LayerEntry }): ReactNode {
  return entry ? (
    <>
      <KeyframeSection />
      <StyleSection entry={entry} />
    </>
  ) : (
    <>
      <ClipSection />
      <StageSection />
      <p className="text-muted p-3">Select a layer to animate it.</p>
    </>
  )
}
