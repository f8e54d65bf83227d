import { round } from "keyspring/studio"
import type { KeyboardEvent, PointerEvent } from "react"
import { currentCamera, panStage } from "@/editor/actions/camera.ts"
import { addShape } from "@/editor/actions/layers.ts"
import { pickLayer, selectLayers } from "@/editor/actions/selection.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { isWithin } from "@/editor/edits/layers.ts"
import { layerIndex, sequence } from "@/editor/edits/snapshot.ts"
import { moveBy } from "@/editor/edits/transform.ts"
import { SHAPE_SIZES, type Shape } from "@/editor/scene/new-layers.ts"
import { stageElements } from "@/editor/scene/stage-elements.ts"
import { useView } from "@/editor/state/view-store.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { constrained, dragEdit, snaps } from "../editor/drag-edit.ts"
import { startRenaming } from "../editor/rename-field.tsx"
import { trackDrag, type Drag } from "../ui/track-drag.ts"
import { untransformed } from "./geometry.ts"
import { createMoveSnapper, useDragMarks } from "./guides.ts"
import { frameOf, recordAt } from "./handle-gestures.ts"

const entries = (): ReadonlyMap<string, LayerEntry> => layerIndex(useDocument.getState().document)
const clearMarks = (): void => useDragMarks.setState({}, true)

function isLocked(entry: LayerEntry | undefined): boolean {
  return !!entry && (!!entry.layer.locked || isLocked(entry.parent))
}

/** The layers under the pointer that can be picked, the topmost first. */
function layersAt({ clientX, clientY }: Pick<MouseEvent, "clientX" | "clientY">): LayerEntry[] {
  const [first] = stageElements.values()
  const hits = (first?.getRootNode() as ShadowRoot | undefined)?.elementsFromPoint(clientX, clientY) ?? []
  const index = entries()
  const found = hits.flatMap(
    (element) => index.get(element.closest<HTMLElement>("[data-layer]")?.dataset.layer ?? "") ?? [],
  )
  // A layer that has faded out is not what the user is pointing at, unless nothing else is there.
  const isFaded = ({ layer }: LayerEntry): number =>
    +(stageElements.get(layer.id)?.checkVisibility({ opacityProperty: true }) === false)
  return found.filter((entry) => !isLocked(entry)).sort((a, b) => isFaded(a) - isFaded(b))
}

/** The selected layers that are not carried along by a selected parent. */
function movable(): LayerEntry[] {
  const { layers } = useView.getState()
  const index = entries()
  return layers
    .flatMap((id) => index.get(id) ?? [])
    .filter((entry) => !isWithin(entry.parent, layers) && !isLocked(entry))
}

function dragLayers(press: PointerEvent, hits: LayerEntry[], stage: DOMRect): void {
  const { id } = hits[0].layer
  // Pressing inside a selected layer drags that, and only a click reaches for the child under the pointer.
  const isOnSelection = hits.some(({ layer }) => useView.getState().layers.includes(layer.id))
  const how = press.shiftKey ? "toggle" : "alone"
  if (!isOnSelection) pickLayer(id, how)
  let moving: { entry: LayerEntry; matrix: DOMMatrix }[] = []
  let snap: ReturnType<typeof createMoveSnapper>
  dragEdit(press, {
    label: "Move layer",
    click: () => isOnSelection && pickLayer(id, how),
    start() {
      moving = movable().flatMap((entry) => {
        const frame = frameOf(entry.layer.id)
        return frame ? { entry, matrix: frame.parentMatrix } : []
      })
      snap = createMoveSnapper(
        moving.map(({ entry }) => entry.layer.id),
        stage,
      )
    },
    edit(drag) {
      clearMarks()
      const [dx, dy] = constrained(drag)
      const [x, y] = snaps(drag.event) ? snap(dx, dy) : [dx, dy]
      const { guideX, guideY } = useDragMarks.getState()
      const moves = moving.map(({ entry, matrix }) => {
        const distance = untransformed(matrix, { x: dx && x, y: dy && y })
        return moveBy(
          entry,
          round(distance.x, guideX === undefined ? 0 : 1),
          round(distance.y, guideY === undefined ? 0 : 1),
          recordAt(),
        )
      })
      return sequence(...moves)
    },
    end: clearMarks,
  })
}

function rectangleOf({ x, y, dx, dy }: Drag): DOMRect {
  return new DOMRect(Math.min(x, x - dx), Math.min(y, y - dy), Math.abs(dx), Math.abs(dy))
}

function dragMarquee(press: PointerEvent): void {
  const before = useView.getState().layers
  const kept = press.shiftKey ? before : []
  const roots = [...entries().values()].filter((entry) => !entry.parent && !isLocked(entry))
  trackDrag(press, {
    click: () => selectLayers(kept),
    move(drag) {
      const rectangle = rectangleOf(drag)
      const touched = roots.filter(({ layer }) => {
        const box = stageElements.get(layer.id)?.getBoundingClientRect()
        return (
          box &&
          box.left < rectangle.right &&
          box.right > rectangle.left &&
          box.top < rectangle.bottom &&
          box.bottom > rectangle.top
        )
      })
      useDragMarks.setState({ rectangle })
      selectLayers([...new Set([...kept, ...touched.map(({ layer }) => layer.id)])])
    },
    commit: clearMarks,
    cancel() {
      clearMarks()
      selectLayers(before)
    },
  })
}

function drawShape(press: PointerEvent, shape: Shape, stage: DOMRect): void {
  const { zoom } = currentCamera()
  const add = ({ x, y, width, height }: DOMRect): void => {
    const [left, top, ...size] = [x - stage.x, y - stage.y, width, height].map((length) =>
      Math.round(length / zoom),
    )
    clearMarks()
    addShape(shape, { left, top, width: size[0] || 1, height: size[1] || 1 })
  }
  const drawn = (drag: Drag): DOMRect => {
    const dy = drag.event.shiftKey ? Math.abs(drag.dx) * (drag.dy < 0 ? -1 : 1) : drag.dy
    return rectangleOf({ ...drag, y: drag.y - drag.dy + dy, dy })
  }
  const [width, height] = SHAPE_SIZES[shape].map((length) => length * zoom)
  trackDrag(press, {
    click: ({ clientX, clientY }) =>
      add(new DOMRect(clientX - width / 2, clientY - height / 2, width, height)),
    move: (drag) => useDragMarks.setState({ rectangle: drawn(drag) }),
    commit: (drag) => add(drawn(drag)),
    cancel: clearMarks,
  })
}

/** The middle button pans. `trackDrag` follows only the main one. */
function dragCamera({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
  const from = currentCamera()
  const listening = new AbortController()
  currentTarget.setPointerCapture(pointerId)
  addEventListener(
    "pointermove",
    (move) => panStage(move.clientX - clientX, move.clientY - clientY, from),
    listening,
  )
  addEventListener("lostpointercapture", () => listening.abort(), listening)
}

/** What a press on the stage starts: panning, drawing, moving layers, or a marquee. */
export function pressSurface(press: PointerEvent, stage: DOMRect): void {
  const { tool, layers } = useView.getState()
  const hits = layersAt(press)
  if (press.button === 2 && hits[0])
    selectLayers(layers.includes(hits[0].layer.id) ? layers : [hits[0].layer.id])
  if (press.button === 1) dragCamera(press)
  // The pen takes its own presses.
  if (press.button !== 0 || tool === "path") return
  if (tool !== "select" && tool !== "origin") drawShape(press, tool, stage)
  else if (hits.length) dragLayers(press, hits, stage)
  else dragMarquee(press)
}

/** A double click goes into a layer: to a text's words, or to a path's points. */
export function enterLayer(click: Pick<MouseEvent, "clientX" | "clientY">): void {
  const { tool, layers } = useView.getState()
  const [{ layer, isPart } = {}] = layersAt(click)
  if (!layer || isPart || tool !== "select" || !layers.includes(layer.id)) return
  if (layer.type === "text") startRenaming("text", layer.id)
  if (layer.type === "path") useView.setState({ tool: "path" })
}

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** The arrow keys move the selected layers by a pixel, or by ten with Shift. */
export function nudgeLayers(event: KeyboardEvent): void {
  const [x, y] = ARROWS[event.key]?.map((step) => step * (event.shiftKey ? 10 : 1)) ?? []
  if (x === undefined || event.altKey || event.target !== event.currentTarget) return
  event.preventDefault()
  edit("Nudge layer", sequence(...movable().map((entry) => moveBy(entry, x, y, recordAt()))), { merge: true })
}
