import { attach, type Attachment, type Clip, type MarkerEvent } from "keyspring"
import { Play, RotateCcw } from "lucide-react"
import { useLayoutEffect, useRef, useState, type ReactNode } from "react"
import { createPortal } from "react-dom"
import { useDocument } from "@/editor/state/document-store.ts"
import { pause } from "@/editor/time/transport.ts"
import { useView } from "@/editor/state/view-store.ts"
import { withSafeClips } from "@/formats/scene/safe-clips.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { createSceneView } from "./scene-view.ts"

/** The stage stands in for the page, so a clip that follows the page follows the scene's way through it. */
function onStage(clip: Clip): Clip {
  return clip.trigger?.source === "page" ? { ...clip, trigger: { ...clip.trigger, source: "view" } } : clip
}

/** The scene as a page would run it: every clip on its trigger, through the runtime's `attach`. */
export function InteractScene({ toolbar }: { toolbar: HTMLElement }): ReactNode {
  const document = useDocument((state) => state.gesture?.document ?? state.document)
  const isReduced = useView(({ reducedMotion }) => reducedMotion)
  const host = useRef<HTMLDivElement>(null)
  const attachment = useRef<Attachment>(null)
  const [run, setRun] = useState(0)
  const [marker, setMarker] = useState<MarkerEvent>()
  const scrolls = document.clips.some(
    ({ trigger }) => trigger?.type === "scroll" || trigger?.type === "inView",
  )

  useLayoutEffect(() => {
    pause()
    const elements = new Map<string, HTMLElement>()
    const scene = createSceneView(host.current!, elements)
    scene.draw(document)
    const clips = withSafeClips(document).clips.map((clip) => ({
      ...onStage(clip),
      tracks: clip.tracks.filter(({ layer }) => elements.has(layer)),
    }))
    attachment.current = attach({ ...document, clips }, scene.root, {
      reducedMotion: isReduced ? "always" : "never",
      onMarker: setMarker,
    })
    return attachment.current.detach
  }, [document, isReduced, run])

  const controls = (
    <>
      <IconButton icon={RotateCcw} label="Start again" onClick={() => setRun(run + 1)} />
      {document.clips.map(
        ({ name, trigger }) =>
          trigger?.type === "manual" && (
            <Button
              key={name}
              variant="ghost"
              icon={Play}
              aria-label={`Run ${name}`}
              onClick={() => attachment.current?.play(name)}
            >
              {name}
            </Button>
          ),
      )}
      <p role="status" className="text-muted truncate px-2">
        {marker
          ? `Passed the marker “${marker.name}”`
          : scrolls
            ? "Scroll, hover, press and click"
            : "Hover, press and click"}
      </p>
    </>
  )

  return (
    <div
      tabIndex={scrolls ? 0 : undefined}
      role="group"
      aria-label="Interactive scene"
      className={classes("absolute inset-0", scrolls && "overflow-x-hidden overflow-y-auto")}
    >
      {scrolls && <p className="grid h-full place-items-center opacity-60">Scroll down</p>}
      <div ref={host} className="relative h-full" />
      {scrolls && <div className="h-full" />}
      {createPortal(controls, toolbar)}
    </div>
  )
}
