import { useLayoutEffect, useRef, type ReactNode } from "react"
import { stageElements } from "@/editor/scene/stage-elements.ts"
import { FRAME_RATE } from "@/editor/time/time.ts"
import { useView } from "@/editor/state/view-store.ts"
import { cssString } from "@/formats/css-text.ts"
import { announceStageChange, followEditor } from "./follow-editor.ts"
import { Preview } from "./preview.ts"

/** The scene at the playhead. */
export function DesignScene(): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => followEditor(new Preview(host.current!, stageElements, announceStageChange)), [])
  return <div ref={host} role="img" aria-label="Scene" className="absolute inset-0" />
}

function Ghost({ frames }: { frames: number }): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const layers = useView((view) => view.layers)
  useLayoutEffect(() => followEditor(new Preview(host.current!), frames / FRAME_RATE), [frames])
  useLayoutEffect(() => {
    const sheet = new CSSStyleSheet()
    const chosen = layers.map((id) => `[data-layer=${cssString(id)}]`).join()
    if (chosen)
      sheet.replaceSync(
        `:host { visibility: hidden } ${chosen} { visibility: visible; outline: 2px solid ${frames < 0 ? "#5666ff" : "#12b886"} }`,
      )
    host.current!.shadowRoot!.adoptedStyleSheets = [sheet]
  }, [layers, frames])
  return (
    <div
      ref={host}
      inert
      data-ghost
      className="absolute inset-0"
      style={{ opacity: 0.42 - Math.abs(frames) * 0.02 }}
    />
  )
}

const GHOST_FRAMES = [-12, 8, -8, 4, -4]

/** The selected layers, or else the whole scene, a few frames before and after the playhead. */
export function OnionSkin(): ReactNode {
  return GHOST_FRAMES.map((frames) => <Ghost key={frames} frames={frames} />)
}
