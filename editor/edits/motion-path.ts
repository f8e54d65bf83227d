// A layer's way across the stage: straight between the keys of `x` and `y`, until it is bent into an `along` track.
import type { Clip, Keyframe, Track } from "keyspring"
import { measurePath } from "keyspring/studio"
import { distanceOf, writeContours, type Contour } from "../scene/contours.ts"
import type { Point } from "../scene/point.ts"
import { insertAnchor, moveAnchor, nearestSpot } from "../scene/reshape.ts"
import { routeOf, stationAt, stationsOf, withRoute } from "../scene/route.ts"
import { withFields } from "./fields.ts"
import { selectWhere, trackId } from "./key-selection.ts"
import { addKeys, findTrack, keyIndexAt, newKey, setKey } from "./keys.ts"
import { isInPixels, keyedNumber, keyTimes, positionTracks, type PositionTracks } from "./position.ts"
import { keyStretch } from "./properties.ts"
import { clipOf, editClip, sequence, type Edit } from "./snapshot.ts"

/** How long a layer takes along a path that it is given, if it has no keys to go by. */
const FIRST_DURATION = 1

export function alongTrack(clip: Clip, layer: string): Track | undefined {
  return findTrack(clip, { layer, property: "along" })
}

/** Puts `track` in the place of the tracks `replaced`, and of any with its own name. */
function putTrack(track: Track, replaced: (Track | undefined)[] = []): Edit {
  return editClip((clip) => {
    const isReplaced = (other: Track): boolean =>
      replaced.includes(other) || trackId(other) === trackId(track)
    const place = clip.tracks.findIndex(isReplaced)
    const others = clip.tracks.filter((other) => !isReplaced(other))
    const tracks = others.toSpliced(place < 0 ? others.length : place, 0, track)
    return { clip: { ...clip, tracks }, ...(replaced.length > 0 && { keys: selectWhere([track]) }) }
  })
}

/** The ease with which the position leaves `time`: that of the axis which moves further. */
function easeAt(tracks: PositionTracks, time: number, next = time): Keyframe["ease"] {
  const [across, down] = tracks.map((track) => Math.abs(keyedNumber(track, next) - keyedNumber(track, time)))
  return newKey(tracks[across >= down ? 0 : 1] ?? tracks[1], time, 0).ease
}

/** The `along` track that goes straight from key to key of a layer's `x` and `y`. It needs two places to go between. */
export function asAlong(layer: string, tracks: PositionTracks): Track | undefined {
  if (!tracks.every(isInPixels)) return
  const times = keyTimes(tracks)
  const anchors: Point[] = []
  const places = times.map((time) => {
    const [x, y] = tracks.map((track) => keyedNumber(track, time))
    if (!anchors.length || distanceOf(anchors.at(-1)!, { x, y }) > 0.01) anchors.push({ x, y })
    return anchors.length - 1
  })
  if (anchors.length < 2) return
  const path = writeContours([{ anchors, isClosed: false }])
  const stations = stationsOf(path)
  const keyframes = times.map((time, index) =>
    withFields<Keyframe>(
      { time, value: stations[places[index]] },
      { ease: easeAt(tracks, time, times[index + 1]) },
    ),
  )
  return { layer, property: "along", path, keyframes }
}

/** Changes the route of a layer. One that moves by `x` and `y` gets an `along` track in their place. */
export function changeRoute(layer: string, route: Contour): Edit {
  return (state) => {
    const own = alongTrack(clipOf(state), layer)
    if (own) return putTrack(withRoute(own, route))(state)
    const tracks = positionTracks(clipOf(state), layer)
    const made = asAlong(layer, tracks)
    return made ? putTrack(withRoute(made, route), tracks)(state) : {}
  }
}

/** The route with an anchor at which `time` alone is keyed, that anchor's place, and whether it is new. */
function anchorAt(track: Track, time: number): { route: Contour; index: number; isNew: boolean } {
  const route = routeOf(track)
  const value = keyedNumber(track, time)
  const station = stationAt(stationsOf(track.path!), value)
  if (station < 0) {
    const spot = nearestSpot(route, measurePath(track.path!).pointAt(value))
    return { route: insertAnchor(route, spot), index: spot.segment + 1, isNew: true }
  }
  const place = station % route.anchors.length
  if (keyIndexAt(track, time) >= 0 || route.isClosed) return { route, index: place, isNew: false }
  // The layer is waiting at an anchor, which keeps its place for the key that put it there.
  const index = time < track.keyframes[0].time ? place : place + 1
  const { x, y } = route.anchors[place]
  return { route: { ...route, anchors: route.anchors.toSpliced(index, 0, { x, y }) }, index, isNew: true }
}

/** Moves the place that a layer has on its route at `time`, and keys it there. */
export function shiftAlong(track: Track, time: number, by: Point): Edit {
  const { route, index, isNew } = anchorAt(track, time)
  const moved = withRoute(track, moveAnchor(route, index, by), isNew ? index : -1)
  const value = isNew ? stationsOf(moved.path!)[index] : keyedNumber(moved, time)
  return sequence(putTrack(moved), setKey(moved, time, value))
}

/** Sends a layer along `path`, over the time that it has been moving in. */
export function followPath(layer: string, path: string): Edit {
  return (state) => {
    const own = alongTrack(clipOf(state), layer)
    if (own) return putTrack({ ...own, path })(state)
    const tracks = positionTracks(clipOf(state), layer)
    const times = keyTimes(tracks)
    const [start, end] = times.length > 1 ? [times[0], times.at(-1)!] : [0, FIRST_DURATION]
    const keyframes = [start, end].map((time, value) => ({ time, value, ease: "ease-in-out" }))
    const track = { layer, property: "along", path, keyframes }
    return sequence(addKeys([track]), putTrack(track, tracks))(state)
  }
}

export function setOrient(layer: string, orient: boolean): Edit {
  return (state) => {
    const track = alongTrack(clipOf(state), layer)
    if (!track) return {}
    return sequence(putTrack(withFields(track, { orient: orient || undefined })), keyStretch(layer))(state)
  }
}
