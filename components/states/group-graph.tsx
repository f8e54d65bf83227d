import type { StateGroup } from "keyspring"
import { useId, useMemo, useRef, useState, type PointerEvent, type ReactNode } from "react"
import { addArrow } from "@/editor/edits/arrows.ts"
import type { Box } from "@/editor/scene/new-layers.ts"
import type { Point } from "@/editor/scene/point.ts"
import { snapshot, tryEdit } from "@/editor/state/document-store.ts"
import { ContextMenu } from "../ui/menu.tsx"
import { trackDrag, type Drag } from "../ui/track-drag.ts"
import { ArrowLabel } from "./arrow-label.tsx"
import { ANY_HEIGHT, CARD, layOutGroup } from "./layout.ts"
import { stateMenu } from "./menus.ts"
import { StateCard } from "./state-card.tsx"
import { Thumbnail, unionOf } from "./thumbnail.tsx"

/** An arrow that is being drawn, in the graph's own pixels. */
interface Sketch {
  from: Point
  to: Point
  target?: string
}

/** The states of one group with the arrows between them. Dragging from one state to another draws an arrow. */
export function GroupGraph({ group }: { group: StateGroup }): ReactNode {
  const graph = useRef<HTMLDivElement>(null)
  const head = useId()
  const { height, tops, arrows } = useMemo(() => layOutGroup(group), [group])
  const [sketch, setSketch] = useState<Sketch>()
  const [openArrow, setOpenArrow] = useState<number>()
  const [bounds, setBounds] = useState<ReadonlyMap<string, Box | undefined>>(new Map())
  const crop = unionOf(group.clips.flatMap((state) => bounds.get(state) ?? []))

  function connect(from: string, to: string): void {
    if (tryEdit("Add arrow", addArrow(group.name, from, to))) setOpenArrow(arrows.length)
  }

  function drawArrow(press: PointerEvent, state: string): void {
    const sketchOf = ({ x, y }: Drag): Sketch => {
      const { left, top } = graph.current!.getBoundingClientRect()
      const to = { x: x - left, y: y - top }
      const isUnder = (other: string): boolean =>
        to.x >= 0 &&
        to.x <= CARD.width + 8 &&
        Math.abs(tops.get(other)! + CARD.height / 2 - to.y) <= CARD.height / 2 + 4
      const from = { x: CARD.width, y: tops.get(state)! + CARD.height }
      return { from, to, target: group.clips.find((other) => other !== state && isUnder(other)) }
    }
    trackDrag(press, {
      threshold: 6,
      move: (drag) => setSketch(sketchOf(drag)),
      cancel: () => setSketch(undefined),
      commit(drag) {
        const { target } = sketchOf(drag)
        setSketch(undefined)
        if (target !== undefined) connect(state, target)
      },
    })
  }

  const cards = [...tops].map(([state, top]) => (
    <ContextMenu key={state} items={() => stateMenu(group, (to) => connect(snapshot().clip, to))}>
      <div>
        <StateCard
          group={group}
          state={state}
          top={top}
          isTarget={sketch?.target === state}
          onPointerDown={(press) => drawArrow(press, state)}
        >
          <Thumbnail
            state={state}
            crop={crop}
            onMeasure={(box) => setBounds((known) => new Map(known).set(state, box))}
          />
        </StateCard>
      </div>
    </ContextMenu>
  ))
  const line = (path: string, isLit: boolean, key?: number): ReactNode => (
    <path
      key={key}
      d={path}
      markerEnd={`url(#${head}${isLit})`}
      className={isLit ? "stroke-accent" : "stroke-muted"}
    />
  )
  return (
    <div ref={graph} className="relative mx-3 mt-0.5 mb-3" style={{ height }}>
      {tops.get(group.clips[0])! > 0 && (
        <p className="text-muted flex items-center" style={{ height: ANY_HEIGHT }}>
          From any state
        </p>
      )}
      {cards}
      {arrows.map(({ place, top }) => (
        <ArrowLabel
          key={place}
          group={group}
          place={place}
          top={top}
          isOpen={openArrow === place}
          onOpenChange={(isOpen) =>
            setOpenArrow((open) => (isOpen ? place : open === place ? undefined : open))
          }
        />
      ))}
      <svg
        aria-hidden
        fill="none"
        strokeWidth={1.25}
        className="pointer-events-none absolute inset-0 size-full overflow-visible"
      >
        {[true, false].map((isLit) => (
          <marker
            key={`${isLit}`}
            id={`${head}${isLit}`}
            orient="auto"
            overflow="visible"
            markerUnits="userSpaceOnUse"
          >
            <path d="M1 0 L-5 -3.5 V3.5 Z" className={isLit ? "fill-accent" : "fill-muted"} />
          </marker>
        ))}
        {arrows.map(({ place, path }) => line(path, place === openArrow, place))}
        {sketch && line(`M${sketch.from.x} ${sketch.from.y} L${sketch.to.x} ${sketch.to.y}`, true)}
      </svg>
    </div>
  )
}
