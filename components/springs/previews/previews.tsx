"use client"

import { clamp } from "keyspring/studio"
import { Play, Snail } from "lucide-react"
import { useEffect, useState, type PointerEvent, type ReactNode } from "react"
import { IconButton } from "../../ui/button.tsx"
import { classes } from "../../ui/classes.ts"
import { Tabs } from "../../ui/tabs.tsx"
import { changeExplorer, useExplorer } from "../store.ts"
import { useTraces } from "../traces.ts"
import { Fling, Lane, LANE_MARGIN, List, Scale, Sheet, Toggle } from "./scenes.tsx"

const PREVIEWS = [
  { value: "move", label: "Move", Scene: Lane },
  { value: "scale", label: "Scale", Scene: Scale },
  { value: "toggle", label: "Toggle", Scene: Toggle },
  { value: "sheet", label: "Sheet", Scene: Sheet },
  { value: "list", label: "List", Scene: List },
  { value: "fling", label: "Fling", Scene: Fling },
] as const

const SLOW_MOTION = 5

/** A slider's pause that counts as having settled on a value. */
const REPLAY_AFTER_MS = 200

const otherEnd = (target: number): number => (target < 0.5 ? 1 : 0)

/** Every trace moves the same thing side by side, on the engine. */
export function Previews(): ReactNode {
  const preview = useExplorer((state) => state.preview)
  const { traces } = useTraces()
  const [target, setTarget] = useState(0)
  const [slow, setSlow] = useState(false)
  const { Scene } = PREVIEWS.find(({ value }) => value === preview)!

  useEffect(() => {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return
    const timer = setTimeout(() => setTarget(otherEnd), REPLAY_AFTER_MS)
    return () => clearTimeout(timer)
  }, [traces, preview, slow])

  function retarget({ currentTarget, clientX, button }: PointerEvent): void {
    if (button || preview === "fling") return
    const { left, width } = currentTarget.getBoundingClientRect()
    const place = ((clientX - left) / width - LANE_MARGIN) / (1 - 2 * LANE_MARGIN)
    setTarget(preview === "move" ? clamp(place, 0, 1) : otherEnd)
  }

  const controls = (
    <>
      <span className="text-muted ml-auto truncate pr-1 max-xl:sr-only">
        {preview === "fling" ? "Throw a card" : "Click to retarget mid-flight"}
      </span>
      <IconButton
        icon={Snail}
        label="Slow motion"
        pressed={slow}
        onClick={() => setSlow(!slow)}
        className="max-xl:ml-auto"
      />
      <IconButton icon={Play} label="Replay" onClick={() => setTarget(otherEnd)} />
    </>
  )

  return (
    <Tabs
      label="Preview"
      value={preview}
      options={PREVIEWS}
      onChange={(preview) => changeExplorer({ preview })}
      end={controls}
      className="h-56 gap-2 max-lg:px-3 max-lg:pb-3 lg:h-auto lg:min-h-52 lg:flex-[3]"
      panelClassName="bg-panel overflow-hidden rounded-xl"
    >
      <div
        onPointerDown={retarget}
        className={classes(
          "flex h-full py-2 select-none",
          preview === "move" && "flex-col",
          preview !== "fling" && "cursor-pointer",
        )}
      >
        {traces.map((trace) => {
          const scene = (
            <Scene key={trace.letter} trace={trace} target={target} slowness={slow ? SLOW_MOTION : 1} />
          )
          return preview === "move" ? (
            scene
          ) : (
            <div key={trace.letter} className="flex min-w-0 flex-1 items-center justify-center">
              {scene}
            </div>
          )
        })}
      </div>
    </Tabs>
  )
}
