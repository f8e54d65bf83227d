"use client"

import {
  attach,
  inView,
  play,
  type Clip,
  type KeyspringDocument,
  type StateGroup,
  type Track,
} from "keyspring"
import { useEffect, useRef, useState, type ReactNode } from "react"
import { zoomForIcon } from "@/editor/actions/camera.ts"
import { mountScene, unmountScene } from "@/editor/scene/mount-scene.ts"
import { hasPose, pose } from "@/editor/scene/pose.ts"
import { withStageClips } from "@/editor/scene/stage-scene.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { classes } from "../ui/classes.ts"
import { useSize } from "../ui/use-size.ts"

/** How long each clip's last frame stays before the next begins. */
const PAUSE_MS = 700

/** Whether a clip leaves nothing to look at, as an exit does. It takes its pause before it starts. */
function isExit({ tracks, repeat }: Clip): boolean {
  const fadesOut = ({ property, keyframes }: Track): boolean =>
    property === "opacity" && keyframes.at(-1)?.value === 0
  return !repeat && new Set(tracks.map(({ layer }) => layer)).size === 1 && tracks.some(fadesOut)
}

/** Plays the clips one after another, again and again. Returns the function that stops them. */
function playInTurn(host: HTMLElement, document: KeyspringDocument): () => void {
  let stage: HTMLElement
  let timer: ReturnType<typeof setTimeout> | undefined
  let controls: ReturnType<typeof play> | undefined
  const waitsFirst = document.clips.length === 1 && isExit(document.clips[0])
  const pause = waitsFirst ? PAUSE_MS / 2 : PAUSE_MS
  const start = (index: number): void => {
    const clip = document.clips[index]
    // A state of pasted markup starts from the markup at rest, and not from where the clip before it ended.
    if (!index || hasPose(clip, document)) stage = mountScene(host, document)
    pose(clip, document, stage, true)
    const own = (controls = play(document, stage, {
      clip: clip.name,
      reducedMotion: "never",
      autoplay: !waitsFirst,
    }))
    if (waitsFirst) timer = setTimeout(() => own.play(), 2 * PAUSE_MS)
    void own.finished.then(() => {
      if (controls === own) timer = setTimeout(() => start((index + 1) % document.clips.length), pause)
    })
  }
  start(0)
  return () => {
    const last = controls
    controls = undefined
    clearTimeout(timer)
    last?.cancel()
    mountScene(host, document)
  }
}

/** How long each state holds, with the move into it. */
const STATE_MS = 1300

/** Takes each group through its states, again and again. Returns the function that stops it. */
function playStates(host: HTMLElement, document: KeyspringDocument, groups: StateGroup[]): () => void {
  const states = groups.map((group) => ({ ...group, transitions: [] }))
  const { set, get, detach } = attach({ ...document, states }, mountScene(host, document), {
    reducedMotion: "never",
  })
  const step = (): void => {
    for (const { name, clips } of groups) set(name, clips[(clips.indexOf(get(name)) + 1) % clips.length])
    timer = setTimeout(step, STATE_MS)
  }
  let timer = setTimeout(step, PAUSE_MS)
  return () => {
    clearTimeout(timer)
    detach()
  }
}

export interface DocumentPreviewProps {
  document: KeyspringDocument
  /** For people who ask for reduced motion, it plays only while this holds, such as under the pointer. */
  isWanted?: boolean
  /** Must give it a size. */
  className?: string
}

/** A picture of a document that plays while it is in view. */
export function DocumentPreview({ document, isWanted = false, className }: DocumentPreviewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const host = useRef<HTMLDivElement>(null)
  const [isVisible, setVisible] = useState(false)
  const size = useSize(frame)
  const { width, height } = stageOf(document)
  const zoom = (document.layers?.length === 1 && zoomForIcon(document.layers[0])) || 1
  const isPlaying = isVisible && (isWanted || !matchMedia("(prefers-reduced-motion: reduce)").matches)

  useEffect(
    () =>
      inView(frame.current!, () => {
        setVisible(true)
        return () => setVisible(false)
      }),
    [],
  )

  useEffect(() => {
    if (isPlaying && document.states)
      return playStates(host.current!, withStageClips(document), document.states)
    if (isPlaying) return playInTurn(host.current!, withStageClips(document))
    if (isVisible) mountScene(host.current!, document)
  }, [document, isPlaying, isVisible])

  useEffect(() => {
    const element = host.current!
    return () => unmountScene(element)
  }, [])

  return (
    <div
      ref={frame}
      inert
      aria-hidden
      data-preview
      className={classes("bg-field relative overflow-hidden contain-strict", className)}
    >
      <div
        className="absolute top-1/2 left-1/2 -translate-1/2"
        style={{ width, height, scale: Math.max(size.width / width, size.height / height) * zoom }}
      >
        <div ref={host} />
      </div>
    </div>
  )
}
