import type { Clip } from "keyspring"
import { useEffect, useState, type RefObject } from "react"
import { reporting } from "@/editor/actions/report.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { isPreviewed } from "@/editor/state/muting.ts"
import { toast } from "@/editor/state/toasts.ts"
import { useView } from "@/editor/state/view-store.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { indexLayers, sceneLayers } from "@/formats/scene/layers.ts"
import { withSafeClips } from "@/formats/scene/safe-clips.ts"
import { shownClip } from "@/formats/shown-clip.ts"
import { useLatest } from "../ui/use-latest.ts"
import type { AgentReport, AgentRequest, Played, Showing } from "./messages.ts"
import { pickElement } from "./take-in.ts"

export interface AgentSettings {
  origin: string
  isPicking: boolean
  showsOriginal: boolean
  onPickingEnd(): void
}

export interface Agent {
  /** The page that has greeted last. There is a new object for each greeting. */
  page?: { path: string }
  missing: string[]
  played?: Played[]
  askWhatPlayed(): void
}

function currentShowing(isPicking: boolean, showsOriginal: boolean): Showing {
  const view = useView.getState()
  const { layers, ...document } = withSafeClips(useDocument.getState().document)
  const entries = [...indexLayers(sceneLayers({ ...document, layers })).values()]
  const targets = Object.fromEntries(
    entries.flatMap(({ layer }) => (layer.selector ? [[layer.id, layer.selector]] : [])),
  )
  const isPosed = (clip: Clip): boolean => view.mode !== "interact" && clip.name === view.clip
  const clips = document.clips.map((clip) => ({
    ...clip,
    tracks: (isPosed(clip) ? shownClip(document, clip) : clip).tracks.filter(
      (track) => Object.hasOwn(targets, track.layer) && isPreviewed(track, view),
    ),
  }))
  const mode = view.mode === "interact" ? "interact" : showsOriginal ? "original" : "design"
  return {
    mode,
    document: { ...document, clips },
    clip: view.clip,
    targets,
    selected: [...view.layers],
    isPicking,
    reducedMotion: view.reducedMotion,
  }
}

/** Keeps the agent in `frame` showing the document at the playhead, and takes in what it reports. */
export function useAgent(frame: RefObject<HTMLIFrameElement | null>, settings: AgentSettings): Agent {
  const { origin, isPicking, showsOriginal } = settings
  const [page, setPage] = useState<Agent["page"]>()
  const [missing, setMissing] = useState<string[]>([])
  const [played, setPlayed] = useState<Played[]>()
  const latest = useLatest({ ...settings, page })
  const send = useLatest((request: AgentRequest) =>
    frame.current?.contentWindow?.postMessage(request, origin),
  )

  useEffect(() => {
    function receive({ source, origin, data }: MessageEvent<AgentReport>): void {
      const { current } = latest
      if (source !== frame.current?.contentWindow || origin !== current.origin) return
      if (data.type === "hello") setPage({ path: String(data.path) })
      if (data.type === "missing") setMissing(Array.from(data.layers, String))
      if (data.type === "played") setPlayed(Array.from(data.animations))
      if (data.type === "failed")
        toast(`The clip cannot be shown in your app: ${String(data.message)}.`, { tone: "error" })
      if (data.type === "picked" && current.isPicking)
        void reporting(() => pickElement(data.element, current.page?.path ?? "/"))
      if (data.type === "picked" || data.type === "cancelled") current.onPickingEnd()
    }
    addEventListener("message", receive)
    return () => removeEventListener("message", receive)
  }, [frame, latest])

  useEffect(() => {
    if (!page) return
    let shown = ""
    const show = (): void => {
      const showing = currentShowing(isPicking, showsOriginal)
      // Most changes of the view, such as zooming the timeline, are nothing to the page.
      if (shown !== (shown = JSON.stringify(showing))) send.current({ type: "show", showing })
    }
    const stops = [
      playhead.follow((time) => send.current({ type: "seek", time })),
      useDocument.subscribe(show),
      useView.subscribe(show),
    ]
    show()
    return () => stops.forEach((stop) => stop())
  }, [page, isPicking, showsOriginal, send])

  return { page, missing, played, askWhatPlayed: () => send.current({ type: "list" }) }
}
