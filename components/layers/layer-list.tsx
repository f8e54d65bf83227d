import { DndContext, KeyboardSensor, MouseSensor, TouchSensor, useSensor, useSensors } from "@dnd-kit/core"
import type { Announcements, DragMoveEvent, KeyboardCoordinateGetter } from "@dnd-kit/core"
import { Plus } from "lucide-react"
import { clamp } from "keyspring/studio"
import { useEffect, useMemo, useState, type ReactNode } from "react"
import { pickLayer } from "@/editor/actions/selection.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { isWithin, moveLayer } from "@/editor/edits/layers.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { toggleIn, useView } from "@/editor/state/view-store.ts"
import { layerName } from "@/formats/scene/layers.ts"
import { IconButton } from "../ui/button.tsx"
import { ContextMenu, Menu } from "../ui/menu.tsx"
import { useRowsInSight } from "../ui/use-rows-in-sight.ts"
import { dropTarget, INDENT, ROW_HEIGHT, type DropTarget } from "./drop-target.ts"
import { LayerRow } from "./layer-row.tsx"
import { addLayerMenu, layerMenu } from "./menus.ts"
import { PanelHeading } from "./panel-heading.tsx"

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowUp: [0, -ROW_HEIGHT],
  ArrowDown: [0, ROW_HEIGHT],
  ArrowLeft: [-INDENT, 0],
  ArrowRight: [INDENT, 0],
}

const stepByArrow: KeyboardCoordinateGetter = ({ code }, { currentCoordinates: { x, y } }) => {
  const step = ARROWS[code]
  return step && { x: x + step[0], y: y + step[1] }
}

const MOUSE = { activationConstraint: { distance: 4 } }
const TOUCH = { activationConstraint: { delay: 200, tolerance: 6 } }
const KEYBOARD = { coordinateGetter: stepByArrow, scrollBehavior: "auto" } as const
const INSTRUCTIONS = {
  draggable:
    "Press Enter to pick the layer up. Up and Down move it, Right nests it, Left takes it out. Enter drops it.",
}

/** Unfolds the layers around one that has been selected. */
function reveal(id: string | undefined): void {
  const entry = id === undefined ? undefined : layerIndex(useDocument.getState().document).get(id)
  for (const outer of useView.getState().folded)
    if (isWithin(entry?.parent, [outer])) toggleIn("folded", outer)
}

export function LayerList(): ReactNode {
  const index = useDocument(({ document }) => layerIndex(document))
  const folded = useView((view) => view.folded)
  const rows = useMemo(
    () => [...index.values()].filter(({ parent }) => !isWithin(parent, [...folded])),
    [index, folded],
  )
  const shown = useView(({ layers }) => layers.at(-1))
  useEffect(() => reveal(shown), [shown])
  const [drag, setDrag] = useState<{ from: number; target?: DropTarget }>()
  const sensors = useSensors(
    useSensor(MouseSensor, MOUSE),
    useSensor(TouchSensor, TOUCH),
    useSensor(KeyboardSensor, KEYBOARD),
  )
  const [scroller, setScroller] = useState<HTMLElement | null>(null)
  const inSight = useRowsInSight(scroller, rows.length, ROW_HEIGHT)
  // The row that is being dragged must outlive its scrolling out of sight.
  const drawn = drag && !inSight.includes(drag.from) ? [...inSight, drag.from] : inSight

  const shownPlace = rows.findIndex(({ layer }) => layer.id === shown)
  useEffect(() => {
    if (!scroller || shownPlace < 0) return
    const top = shownPlace * ROW_HEIGHT
    scroller.scrollTo({ top: clamp(scroller.scrollTop, top + ROW_HEIGHT - scroller.clientHeight, top) })
  }, [scroller, shownPlace])

  const targetOf = ({ active, delta }: DragMoveEvent): DropTarget =>
    dropTarget(rows, `${active.id}`, delta.x, delta.y)
  const describe = (): string | undefined => {
    const { parent, index = 0 } = drag?.target ?? {}
    return drag?.target && `Place ${index + 1} ${parent ? `in ${layerName(parent.layer)}` : "on the stage"}`
  }
  const announcements: Announcements = {
    onDragStart: () => "Picked up",
    onDragMove: describe,
    onDragOver: () => undefined,
    onDragEnd: () => "Dropped",
    onDragCancel: () => "Left where it was",
  }

  return (
    <section aria-label="Layers" className="flex h-full flex-col">
      <PanelHeading title="Layers">
        <Menu items={addLayerMenu}>
          <IconButton small icon={Plus} label="Add layer" />
        </Menu>
      </PanelHeading>
      <DndContext
        id="layers"
        sensors={sensors}
        accessibility={{ announcements, screenReaderInstructions: INSTRUCTIONS }}
        onDragStart={({ active }) => setDrag({ from: rows.findIndex(({ layer }) => layer.id === active.id) })}
        onDragMove={(event) => setDrag((current) => current && { ...current, target: targetOf(event) })}
        onDragCancel={() => setDrag(undefined)}
        onDragEnd={(event) => {
          const { parent, index } = targetOf(event)
          setDrag(undefined)
          edit("Move layer", moveLayer(`${event.active.id}`, parent?.layer.id, index))
          pickLayer(`${event.active.id}`)
        }}
      >
        <div
          ref={setScroller}
          className="min-h-0 flex-1 overflow-x-hidden overflow-y-auto pt-px pb-2 select-none"
        >
          {!rows.length && (
            <p className="text-muted px-3 py-1">
              Add a layer with the plus, draw one on the stage, or paste HTML or SVG.
            </p>
          )}
          <div className="relative">
            <ContextMenu items={layerMenu}>
              <ul style={{ height: rows.length * ROW_HEIGHT }}>
                {drawn.map((place) => {
                  const { layer, depth, isPart } = rows[place]
                  return <LayerRow key={layer.id} layer={layer} depth={depth} isPart={isPart} place={place} />
                })}
              </ul>
            </ContextMenu>
            {drag?.target && (
              <div
                className="bg-accent absolute right-2 -mt-px h-0.5 rounded-full"
                style={{ top: drag.target.row * ROW_HEIGHT, left: 14 + drag.target.depth * INDENT }}
              />
            )}
          </div>
        </div>
      </DndContext>
    </section>
  )
}
