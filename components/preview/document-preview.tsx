"use client"

import { inView, play, type KeyspringDocument } from "keyspring"
import { useEffect, useRef, useState, type ReactNode } from "react"
import { mountScene } from "@/editor/scene/mount-scene.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { withSafeClips } from "@/formats/scene/safe-clips.ts"
import { classes } from "../ui/classes.ts"
import { useSize } from "../ui/use-size.ts"

/** How long each clip's last frame stays before the next begins. */
const PAUSE_MS = 700

/** Plays the clips one after another, again and again. Returns the function that stops them. */
function playInTurn(host: HTMLElement, document: KeyspringDocument): () => void {
  let stage: HTMLElement
  let timer: ReturnType<typeof setTimeout> | undefined
  let controls: ReturnType<typeof play> | undefined
  const start = (index: number): void => {
    if (!index) stage = mountScene(host, document)
    const own = (controls = play(document, stage, {
      clip: document.clips[index].name,
      reducedMotion: "never",
    }))
    void own.finished.then(() => {
      if (controls === own) timer = setTimeout(() => start((index + 1) % document.clips.length), PAUSE_MS)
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

export interface DocumentPreviewProps {
  document: KeyspringDocument
  /** For people who ask for reduced motion, it plays only while this holds, such as under the pointer. */
  isWanted?: boolean
  /** Must give it a size. */
  className?: string
}

/** A small picture of a document that plays while it is in view. */
export function DocumentPreview({ document, isWanted = false, className }: DocumentPreviewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const host = useRef<HTMLDivElement>(null)
  const [isVisible, setVisible] = useState(false)
  const size = useSize(frame)
  const { width, height } = stageOf(document)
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
    if (isPlaying) return playInTurn(host.current!, withSafeClips(document))
    if (isVisible) mountScene(host.current!, document)
  }, [document, isPlaying, isVisible])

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
        style={{ width, height, scale: Math.max(size.width / width, size.height / height) }}
      >
        <div ref={host} />
      </div>
    </div>
  )
}
