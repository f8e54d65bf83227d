import { attach, type Attachment, type Clip, type KeyspringDocument, type MarkerEvent } from "keyspring"
import { Play, RotateCcw, ToggleLeft } from "lucide-react"
import { useLayoutEffect, useRef, useState, type ReactNode } from "react"
import { createPortal } from "react-dom"
import { conditionOnStage, holderOf, setCondition } from "@/editor/scene/pose.ts"
import { findDrawn } from "@/editor/scene/stage-elements.ts"
import { withStageClips } from "@/editor/scene/stage-scene.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { useView } from "@/editor/state/view-store.ts"
import { pause } from "@/editor/time/transport.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import * as tools from "./pasted-tools.ts"
import { createSceneView, type SceneElements } from "./scene-view.ts"

/** Conditions that the scene's own controls bring about, and that need no switch in the toolbar. */
const BY_CONTROL = /:(checked|valid|placeholder-shown)\b/

function onStage(clip: Clip, document: KeyspringDocument, elements: SceneElements): Clip {
  const tracks = clip.tracks.filter(({ layer }) => findDrawn(layer, elements))
  if (!clip.trigger) return { ...clip, tracks }
  const when = conditionOnStage(clip, document)
  // The stage stands in for the page, so a clip that follows the page follows the scene's way through it.
  return { ...clip, tracks, trigger: { ...clip.trigger, when, source: "view" } }
}

/** Does what the user's script would: brings a clip's condition about, or ends it. */
function flipCondition(clip: Clip, document: KeyspringDocument, root: ParentNode): void {
  const [found, when] = [holderOf(clip, root), conditionOnStage(clip, document)]
  if (!found || !when || !CSS.supports(`selector(${when})`)) return
  setCondition(found.holder, when, !found.holder.matches(when), found.scope)
  // No event tells of a box that a script has checked.
  found.holder.dispatchEvent(new Event("change"))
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
    const elements: SceneElements = new Map()
    const scene = createSceneView(host.current!, elements, { tools })
    scene.draw(document)
    const clips = withStageClips(document).clips.map((clip) => onStage(clip, document, elements))
    const attached = (attachment.current = attach({ ...document, clips }, scene.root, {
      reducedMotion: isReduced ? "always" : "never",
      onMarker: setMarker,
    }))
    return () => {
      attached.detach()
      scene.dispose()
    }
  }, [document, isReduced, run])

  const buttonFor = (clip: Clip): ReactNode => {
    const { name, trigger } = clip
    if (trigger?.type !== "manual" || BY_CONTROL.test(trigger.when ?? "")) return null
    const start = (): unknown =>
      trigger.when ? flipCondition(clip, document, host.current!.shadowRoot!) : attachment.current?.play(name)
    return (
      <Button
        key={name}
        variant="ghost"
        icon={trigger.when ? ToggleLeft : Play}
        aria-label={`${trigger.when ? "Switch" : "Run"} ${name}`}
        onClick={start}
      >
        {name}
      </Button>
    )
  }

  const controls = (
    <>
      <IconButton icon={RotateCcw} label="Start again" onClick={() => setRun(run + 1)} />
      {document.clips.map(buttonFor)}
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
