import type { ReactNode } from "react"
import { useDocument } from "@/editor/state/document-store.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/state/view-store.ts"
import { onDemand } from "../ui/on-demand.tsx"

// The stage and the timeline do not wait for the inspector.
const MotionSection = onDemand(async () => (await import("./motion-section.tsx")).MotionSection)
const EasingSection = onDemand(async () => (await import("./easing-section.tsx")).EasingSection)
const StyleSection = onDemand(async () => (await import("./details.tsx")).StyleSection)
const KeyframeSection = onDemand(async () => (await import("./details.tsx")).KeyframeSection)
const DocumentDetails = onDemand(async () => (await import("./details.tsx")).DocumentDetails)

export function Inspector(): ReactNode {
  const id = useView(({ layers }) => layers.at(-1))
  const entry = useDocument(({ document }) => (id === undefined ? undefined : layerIndex(document).get(id)))
  const isStyleFirst = useView((view) => view.isStyleFirst)
  const keyed = [<EasingSection key="easing" />, <KeyframeSection key="keyframe" />]
  const style = entry && <StyleSection key="style" entry={entry} />
  return (
    <section
      aria-label="Inspector"
      key={entry ? "layer" : "clip"}
      className="h-full overflow-x-hidden overflow-y-auto"
    >
      {entry ? <MotionSection entry={entry} /> : <DocumentDetails />}
      {entry && (isStyleFirst ? [style, ...keyed] : [...keyed, style])}
    </section>
  )
}
