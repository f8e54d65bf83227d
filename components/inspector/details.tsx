// What lies below the inspector's first fields, as one piece that is loaded after them.
import type { ReactNode } from "react"
import { ClipSection } from "./clip-section.tsx"
import { SharedEases } from "./shared-eases.tsx"
import { StageSection } from "./stage-section.tsx"

export { KeyframeSection } from "./keyframe-section.tsx"
export { StyleSection } from "./style-section.tsx"

/** What the inspector shows while no layer is selected. */
export function DocumentDetails(): ReactNode {
  return (
    <>
      <ClipSection />
      <SharedEases />
      <StageSection />
      <p className="text-muted p-3">Select a layer to animate it.</p>
    </>
  )
}
