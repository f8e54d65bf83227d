import { round } from "keyspring/studio"
import type { KeyboardEvent, PointerEvent } from "react"
import { currentCamera, panStage } from "@/editor/actions/camera.ts"
import { addShape } from "@/editor/actions/layers.ts"
import { recording } from "@/editor/actions/recording.ts"
import { isLocked, movableLayers, pickLayer, selectLayers } from "@/editor/actions/selection.ts"
import { textsOf } from "@/editor/actions/text.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { duplicateLayers, outermostLayers } from "@/editor/edits/layers.ts"
import { layerIndex, sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { moveBy, placeBy } from "@/editor/edits/transform.ts"
import { frameOf } from "@/editor/scene/frames.ts"
import { frameHolds, untransformed } from "@/editor/scene/geometry.ts"
import { SHAPE_SIZES, type Shape } from "@/editor/scene/new-layers.ts"
import type { Point } from "@/editor/scene/point.ts"
import { stageElements } from "@/editor/scene/stage-elements.ts"
import { useView } from "@/editor/state/view-store.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { constrained, dragEdit, snaps } from "../editor/drag-edit.ts"
import { startRenaming } from "../editor/rename-field.tsx"
import { trackDrag, type Drag } from "../ui/track-drag.ts"
import { createMoveSnapper, useDragMarks } from "./guides.ts"

const entries = (): ReadonlyMap<string, LayerEntry> => layerIndex(useDocument.getState().document)
const clearMarks = (): void => useDragMarks.setState({}, true)

/** A mask is not drawn itself, so it can be pressed only once it is selected. */
function selectedMasksAt(at: Point): LayerEntry[] {
  return movableLayers().filter(({ layer }) => {
    const frame = layer.mask && frameOf(layer.id)
    return frame && frameHolds(frame, at)
  })
}

/** Copies the selected layers, and moves the copies by a distance on screen. */
function copyBy(distanceIn: (id: string) => Point): Edit {
  return (state) => {
    const originals = outermostLayers(state.document, state.layers)
    const moveCopies: Edit = (copied) =>
      sequence(...originals.map(({ id }, index) => placeBy(copied.layers[index], distanceIn(id))))(copied)
    return sequence(duplicateLayers, moveCopies)(state)
  }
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
  const masks = selectedMasksAt({ x: clientX, y: clientY })
  return [...masks, ...found.filter((entry) => !isLocked(entry)).sort((a, b) => isFaded(a) - isFaded(b))]
}

function dragLayers(press: PointerEvent, hits: LayerEntry[], stage: DOMRect): void {
  const { id } = hits[0].layer
  // Pressing inside a selected layer drags that, and only a click reaches for the child under the pointer.
  const isOnSelection = hits.some(({ layer }) => useView.getState().layers.includes(layer.id))
  const how = press.shiftKey ? "toggle" : "alone"
  if (!isOnSelection) pickLayer(id, how)
  const parentMatrices = new Map<string, DOMMatrix>()
  let snap: ReturnType<typeof createMoveSnapper>
  dragEdit(press, {
    label: press.altKey ? "Copy layer" : "Move layer",
    click: () => isOnSelection && pickLayer(id, how),
    start() {
      for (const { layer } of movableLayers()) {
        const frame = frameOf(layer.id)
        if (frame) parentMatrices.set(layer.id, frame.parentMatrix)
      }
      snap = createMoveSnapper([...parentMatrices.keys()], stage)
    },
    edit(drag) {
      clearMarks()
      const [dx, dy] = constrained(drag)
      const [x, y] = snaps(drag.event) ? snap(dx, dy) : [dx, dy]
      const { guideX, guideY } = useDragMarks.getState()
      const distanceIn = (moved: string): Point => {
        const distance = untransformed(parentMatrices.get(moved) ?? new DOMMatrix(), {
          x: dx && x,
          y: dy && y,
        })
        return {
          x: round(distance.x, guideX === undefined ? 0 : 1),
          y: round(distance.y, guideY === undefined ? 0 : 1),
        }
      }
      if (drag.event.altKey) return copyBy(distanceIn)
      return sequence(
        ...[...parentMatrices.keys()].map((moved) => moveBy(moved, distanceIn(moved), recording())),
      )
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
  const [entry] = layersAt(click)
  if (!entry || tool !== "select" || !layers.includes(entry.layer.id)) return
  if (textsOf(entry).length) startRenaming("text", entry.layer.id)
  else if (entry.layer.type === "path") useView.setState({ tool: "path" })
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
  edit(
    "Nudge layer",
    sequence(...movableLayers().map(({ layer }) => moveBy(layer.id, { x, y }, recording()))),
    { merge: true },
  )
}
