import type { ReactNode } from "react"
import { useDocument } from "@/editor/state/document-store.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/state/view-store.ts"
import { onDemand } from "../ui/on-demand.tsx"
import { MotionSection } from "./motion-section.tsx"

// What lies below the first fields does not hold the editor up.
const EasingSection = onDemand(async () => (await import("./easing-section.tsx")).EasingSection)
const Details = onDemand(async () => (await import("./details.tsx")).Details)

export function Inspector(): ReactNode {
  const id = useView(({ layers }) => layers.at(-1))
  const entry = useDocument(({ document }) => (id === undefined ? undefined : layerIndex(document).get(id)))
  return (
    <section
      aria-label="Inspector"
      key={entry ? "layer" : "clip"}
      className="h-full overflow-x-hidden overflow-y-auto"
    >
      {entry && <MotionSection entry={entry} />}
      {entry && <EasingSection />}
      <Details entry={entry} />
    </section>
  )
}
