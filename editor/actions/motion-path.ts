import type { Clip } from "keyspring"
import { measurePath } from "keyspring/studio"
import { alongTrack, followPath } from "../edits/motion-path.ts"
import { positionTracks, sampleNumber } from "../edits/position.ts"
import { shapeOf } from "../edits/shapes.ts"
import { layerIndex } from "../edits/snapshot.ts"
import { readContours, shifted, transformContours, writeContours } from "../scene/contours.ts"
import { frameOf, pathMatrixOf } from "../scene/frames.ts"
import { pointOf } from "../scene/geometry.ts"
import type { Point } from "../scene/point.ts"
import { currentClip, edit, snapshot } from "../state/document-store.ts"
import { playhead } from "../time/playhead.ts"

/** How far the layer's `along` track has taken it from where it stands. */
function travelled(clip: Clip, id: string): Point {
  const track = alongTrack(clip, id)
  return track ? measurePath(track.path!).pointAt(sampleNumber(track, playhead.time)) : { x: 0, y: 0 }
}

/**
 * Turns a place on a layer's route into client pixels. The route of an `along` track moves with the `x` and `y`
 * beside it. Without one, the route is that of `x` and `y` themselves.
 */
export function routeMatrixOf(id: string): DOMMatrix | undefined {
  const frame = frameOf(id)
  if (!frame) return
  const clip = currentClip()
  const [x, y] = alongTrack(clip, id)
    ? [0, 0]
    : positionTracks(clip, id).map((track) => sampleNumber(track, playhead.time))
  const offset = shifted(travelled(clip, id), { x, y })
  const origin = pointOf(frame, frame.origin)
  return new DOMMatrix()
    .translate(origin.x, origin.y)
    .multiply(frame.parentMatrix)
    .translate(-offset.x, -offset.y)
}

/** Sends the layer `id` along the outline of the layer `guide`, as that lies on the stage now. */
export function followLayer(id: string, guide: string): void {
  const { document } = snapshot()
  const outline = shapeOf(document, layerIndex(document).get(guide)!)
  const [toScreen, fromRoute] = [pathMatrixOf(guide), routeMatrixOf(id)]
  if (!outline || !toScreen || !fromRoute?.inverse().is2D) return
  const path = writeContours(transformContours(readContours(outline), fromRoute.inverse().multiply(toScreen)))
  if (path) edit("Follow a path", followPath(id, path))
}
