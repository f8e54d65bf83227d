import { attach, type Attachment, type Clip, type KeyspringDocument, type MarkerEvent } from "keyspring"
import { PanelTop, RotateCcw } from "lucide-react"
import { useLayoutEffect, useRef, useState, type ReactNode } from "react"
import { createPortal } from "react-dom"
import { conditionOnStage, holderOf, setCondition } from "@/editor/scene/pose.ts"
import { findDrawn } from "@/editor/scene/stage-elements.ts"
import { withStageClips } from "@/editor/scene/stage-scene.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { useRunningStates } from "@/editor/state/running-states.ts"
import { useView } from "@/editor/state/view-store.ts"
import { pause } from "@/editor/time/transport.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { mapListenedLayers } from "@/formats/states.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { InteractTools } from "./interact-tools.tsx"
import * as tools from "./pasted-tools.ts"
import { createSceneView, type SceneElements } from "./scene-view.ts"
import { ScrollLines, useScrollPlayhead } from "./scroll-lines.tsx"
import { describeReach, planScrollPage, type ScrollPage } from "./scroll-page.ts"

/** `document` as it runs on the stage: without its hidden layers, and with its scroll clips on the preview's page. */
function onStage(document: KeyspringDocument, elements: SceneElements, page?: ScrollPage): KeyspringDocument {
  const clips = withStageClips(document).clips.map((clip) => {
    const tracks = clip.tracks.filter(({ layer }) => findDrawn(layer, elements))
    const trigger = page?.ranges.get(clip.name)?.trigger ?? clip.trigger
    return { ...clip, tracks, trigger: trigger && { ...trigger, when: conditionOnStage(clip, document) } }
  })
  return { ...document, clips, states: mapListenedLayers(document, (id) => findDrawn(id, elements) && id) }
}

/** Does what the user's script would: brings a clip's condition about, or ends it. */
function flipCondition(clip: Clip, document: KeyspringDocument, root: ParentNode): void {
  const [found, when] = [holderOf(clip, root), conditionOnStage(clip, document)]
  if (!found || !when || !CSS.supports(`selector(${when})`)) return
  setCondition(found.holder, when, !found.holder.matches(when), found.scope)
  // No event tells of a box that a script has checked.
  found.holder.dispatchEvent(new Event("change"))
}

function showStates({ states = [] }: KeyspringDocument, { get, set }: Attachment): void {
  useRunningStates.setState({
    states: Object.fromEntries(states.map(({ name }) => [name, get(name)])),
    enter: set,
  })
}

/** The scene as a page would run it: every clip on its trigger, through the runtime's `attach`. */
export function InteractScene({ toolbar }: { toolbar: HTMLElement }): ReactNode {
  const document = useDocument((state) => state.gesture?.document ?? state.document)
  const isReduced = useView(({ reducedMotion }) => reducedMotion)
  const isAtTop = useView(({ isAtPageTop }) => isAtPageTop)
  const openClip = useView(({ clip }) => clip)
  const scroller = useRef<HTMLDivElement>(null)
  const host = useRef<HTMLDivElement>(null)
  const attachment = useRef<Attachment>(null)
  const [run, setRun] = useState(0)
  const [marker, setMarker] = useState<MarkerEvent>()
  const [page, setPage] = useState<ScrollPage>()
  const scrolls = document.clips.some(
    ({ trigger }) => trigger?.type === "scroll" || trigger?.type === "inView",
  )
  const { height } = stageOf(document)
  const lead = scrolls && !isAtTop ? height : 0
  const range = page?.ranges.get(openClip)
  useScrollPlayhead(scroller, range)

  useLayoutEffect(() => {
    pause()
    const elements: SceneElements = new Map()
    const scene = createSceneView(host.current!, elements, { tools })
    scene.draw(document)
    const planned = scrolls ? planScrollPage(document.clips, scene.root, scroller.current!, lead) : undefined
    setPage(planned)
    const attached: Attachment = attach(onStage(document, elements, planned), scene.root, {
      reducedMotion: isReduced ? "always" : "never",
      onMarker: setMarker,
      onState: () => showStates(document, attached),
    })
    attachment.current = attached
    showStates(document, attached)
    return () => {
      useRunningStates.setState({ states: {} }, true)
      attached.detach()
      scene.dispose()
    }
  }, [document, isReduced, run, scrolls, lead])

  function restart(isAtPageTop: boolean): void {
    scroller.current!.scrollTop = 0
    useView.setState({ isAtPageTop })
    setRun(run + 1)
  }

  const start = (clip: Clip): unknown =>
    clip.trigger?.when
      ? flipCondition(clip, document, host.current!.shadowRoot!)
      : attachment.current?.play(clip.name)
  const reach = range && describeReach(range)
  const invitation =
    !document.states && (scrolls ? "Scroll, hover, press and click" : "Hover, press and click")
  const controls = (
    <>
      <IconButton icon={RotateCcw} label="Start again" onClick={() => restart(isAtTop)} />
      <InteractTools document={document} onStart={start} />
      {scrolls && (
        <Button variant="ghost" icon={PanelTop} pressed={isAtTop} onClick={() => restart(!isAtTop)}>
          At the top of the page
        </Button>
      )}
      <p
        role="status"
        className={classes("truncate px-2 empty:p-0", reach && !marker ? "text-warning" : "text-muted")}
      >
        {marker ? `Passed the marker “${marker.name}”` : (reach ?? invitation)}
      </p>
    </>
  )

  return (
    <>
      <div
        ref={scroller}
        tabIndex={scrolls ? 0 : undefined}
        role="group"
        aria-label="Interactive scene"
        className={classes(
          "absolute inset-0",
          scrolls && "overflow-x-hidden overflow-y-auto [overflow-anchor:none]",
        )}
      >
        <div
          className="relative"
          style={{ height: height + (scrolls ? (page?.length ?? lead + height) : 0) }}
        >
          {lead > 0 && (
            <p className="grid place-items-center opacity-60" style={{ height }}>
              Scroll down
            </p>
          )}
          <div ref={host} className="relative" style={{ height }} />
          {page && range && <ScrollLines range={range} of="page" height={page.length + height} />}
        </div>
        {createPortal(controls, toolbar)}
      </div>
      {range && <ScrollLines range={range} of="screen" height={height} />}
    </>
  )
}
