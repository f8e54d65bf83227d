import { useRef, type ReactNode } from "react"
import { isLocked } from "@/editor/actions/selection.ts"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { alongTrack } from "@/editor/edits/motion-path.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { useView } from "@/editor/state/view-store.ts"
import { isState } from "@/editor/tracks/poses.ts"
import { useDragMarks } from "./guides.ts"
import { MotionPath } from "./motion-path.tsx"
import { PathPoints } from "./path-points.tsx"
import { Pen, type StagePlace } from "./pen.tsx"
import { SelectionFrame } from "./selection-frame.tsx"
import { TextEditor } from "./text-editor.tsx"

/** Each outline is measured on every frame, so a very large selection shows only its last layers. */
const MOST_OUTLINES = 24

/** The frame around several layers measures them all. */
const MOST_HANDLED = 200

function DragMarks({ corner }: { corner(): { x: number; y: number } }): ReactNode {
  const { guideX, guideY, rectangle } = useDragMarks()
  if (guideX === undefined && guideY === undefined && !rectangle) return null
  const { x, y } = corner()
  return (
    <g className="stroke-record">
      {guideX !== undefined && <line data-guide x1={guideX - x} x2={guideX - x} y2="100%" />}
      {guideY !== undefined && <line data-guide y1={guideY - y} y2={guideY - y} x2="100%" />}
      {rectangle && (
        <rect
          x={rectangle.left - x}
          y={rectangle.top - y}
          width={rectangle.right - rectangle.left}
          height={rectangle.bottom - rectangle.top}
          className="fill-accent/10 stroke-accent"
        />
      )}
    </g>
  )
}

/** What is drawn over the scene for the pointer. The inspector does all of it by keyboard. */
export function Overlay({ place }: { place: StagePlace }): ReactNode {
  const svg = useRef<SVGSVGElement>(null)
  const index = useDocument(({ document }) => layerIndex(document))
  const layers = useView((view) => view.layers)
  const tool = useView((view) => view.tool)
  const showsPath = usePreferences(({ motionPath }) => motionPath)
  const typed = useView(({ renaming }) => (renaming?.kind === "text" ? renaming.id : undefined))
  const typedEntry = typed === undefined ? undefined : index.get(typed)
  const entries = layers.flatMap((id) => index.get(id) ?? [])
  const only = entries.length === 1 && !isLocked(entries[0]) ? entries[0] : undefined
  const movable = entries.filter((entry) => !isLocked(entry))
  // The way into a state starts wherever the layer happens to be, so it has no path unless it was given one.
  const clip = useOpenClip((open) => open)
  const isPosed = useDocument(({ document }) => isState(document, clip)) && !alongTrack(clip, layers[0])
  const isReshaping = tool === "path" && only?.layer.type === "path"
  return (
    <>
      <svg ref={svg} aria-hidden className="pointer-events-none absolute inset-0 size-full">
        {only && showsPath && !isPosed && tool === "select" && <MotionPath id={only.layer.id} />}
        {!isReshaping &&
          !typedEntry &&
          entries
            .slice(-MOST_OUTLINES)
            .map((entry) => (
              <SelectionFrame key={entry.layer.id} entries={[entry]} hasHandles={entry === only} />
            ))}
        {movable.length > 1 && movable.length <= MOST_HANDLED && (
          <SelectionFrame entries={movable} hasHandles />
        )}
        {tool === "path" && (
          <Pen place={place}>{isReshaping && <PathPoints key={only.layer.id} entry={only} />}</Pen>
        )}
        <DragMarks corner={() => svg.current?.getBoundingClientRect() ?? { x: 0, y: 0 }} />
      </svg>
      {typedEntry && <TextEditor key={typed} entry={typedEntry} />}
    </>
  )
}
