import { create } from "zustand"
import { useDocument } from "@/editor/state/document-store.ts"
import { isWithin } from "@/editor/edits/layers.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { nearestWithin } from "@/editor/time/snapping.ts"
import { stageElements } from "@/editor/scene/stage-elements.ts"

type Bounds = Pick<DOMRect, "left" | "right" | "top" | "bottom">

/** What a drag on the stage is drawing, in client pixels. */
export const useDragMarks = create<{ guideX?: number; guideY?: number; rectangle?: Bounds }>(() => ({}))

const REACH_PIXELS = 5

const lines = (from: number, to: number): number[] => [from, (from + to) / 2, to]

function boundsOf(ids: readonly string[]): DOMRect[] {
  return ids.flatMap((id) => stageElements.get(id)?.getBoundingClientRect() ?? [])
}

/** The least correction that puts one of `edges`, moved by `distance`, on a target; and that target. */
function snapAxis(edges: number[], distance: number, targets: number[]): [distance: number, guide?: number] {
  let best: [number, number?] = [distance]
  let least = Infinity
  for (const edge of edges) {
    const target = nearestWithin(targets, edge + distance, REACH_PIXELS)
    if (target === undefined || Math.abs(target - edge - distance) >= least) continue
    least = Math.abs(target - edge - distance)
    best = [target - edge, target]
  }
  return best
}

/** Snaps a move of the layers `moving` to the edges and centres of the stage and of the other layers. */
export function createMoveSnapper(
  moving: readonly string[],
  stage: Bounds,
): (dx: number, dy: number) => [number, number] {
  const entries = [...layerIndex(useDocument.getState().document).values()]
  const others = [
    stage,
    ...boundsOf(entries.filter((entry) => !isWithin(entry, moving)).map(({ layer }) => layer.id)),
  ]
  const own = boundsOf(moving)
  const axis = (start: "left" | "top", end: "right" | "bottom") => ({
    edges: lines(Math.min(...own.map((box) => box[start])), Math.max(...own.map((box) => box[end]))),
    targets: others.flatMap((box) => lines(box[start], box[end])).sort((a, b) => a - b),
  })
  const [horizontal, vertical] = [axis("left", "right"), axis("top", "bottom")]
  return (dx, dy) => {
    const [x, guideX] = snapAxis(horizontal.edges, dx, horizontal.targets)
    const [y, guideY] = snapAxis(vertical.edges, dy, vertical.targets)
    useDragMarks.setState({ guideX, guideY })
    return [x, y]
  }
}
