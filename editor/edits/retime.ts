import type { Ease } from "keyspring"
import { LIMITS } from "@/formats/document/limits.ts"
import { reverseCssEasing } from "@/formats/keyframes.ts"
import { roundTime } from "../time/time.ts"
import { withFields } from "./fields.ts"
import { combine, selectedKeys, selectedSpan, selectWhere, trackId } from "./key-selection.ts"
import { rewriteKeys } from "./keys.ts"
import { clipOf, editClip, layerIndex, type Edit } from "./snapshot.ts"

function at<Item extends { time: number }>(item: Item, time: number): Item {
  return { ...item, time: Math.min(roundTime(time), LIMITS.seconds) }
}

/** Moves the selected keys together, no further back than the start. */
export function moveKeys(seconds: number): Edit {
  return editClip((clip, { keys }) => {
    const shift = Math.max(seconds, -selectedSpan(clip, keys)[0])
    if (Math.abs(shift) < 0.0005) return { clip }
    return rewriteKeys(clip, keys, (selected) => selected.map((key) => at(key, key.time + shift)))
  })
}

/** Adds to the selection every key of the clip that is later than its first. */
export const selectLaterKeys: Edit = (state) => {
  const clip = clipOf(state)
  const [start] = selectedSpan(clip, state.keys)
  return {
    keys: combine(
      state.keys,
      selectWhere(clip.tracks, ({ time }) => time > start),
    ),
  }
}

/** The spring that makes the same motion in `factor` times as long. Other eases follow their gap unaided. */
export function stretchEase(ease: Ease | undefined, factor: number): Ease | undefined {
  if (typeof ease !== "object" || !("stiffness" in ease)) return ease
  const tidy = (value: number): number => +value.toPrecision(5)
  return withFields(ease, {
    stiffness: tidy(ease.stiffness / factor ** 2),
    damping: tidy(ease.damping / factor),
    velocity: ease.velocity && tidy(ease.velocity / factor),
  })
}

/** Stretches the selected keys away from the time `anchor`. If that is all of them, the clip's end and markers go along. */
export function stretchKeys(anchor: number, factor: number): Edit {
  return editClip((clip, { keys }) => {
    const [start] = selectedSpan(clip, keys)
    const limited = start < anchor ? Math.min(factor, anchor / (anchor - start)) : factor
    if (!(limited > 0) || limited === 1) return { clip }
    const stretch = <Item extends { time: number }>(item: Item): Item =>
      at(item, Math.max(anchor + (item.time - anchor) * limited, 0))
    const result = rewriteKeys(clip, keys, (selected) =>
      selected.map((key) => withFields(stretch(key), { ease: stretchEase(key.ease, limited) })),
    )
    if (!clip.tracks.every((track) => (keys.get(trackId(track))?.length ?? 0) === track.keyframes.length))
      return result
    const duration = clip.duration && (stretch({ time: clip.duration }).time || clip.duration)
    return { ...result, clip: withFields(result.clip, { duration, markers: clip.markers?.map(stretch) }) }
  })
}

/** A spring cannot run backwards, so it stays the spring that it is. */
function reverseEase(ease: Ease | undefined): Ease | undefined {
  return typeof ease === "string" ? reverseCssEasing(ease) : ease
}

export const reverseKeys: Edit = editClip((clip, { keys }) => {
  const [start, end] = selectedSpan(clip, keys)
  return rewriteKeys(clip, keys, (selected) =>
    selected
      .map((key, index) => {
        // Each key now opens the segment that it used to close, and the new last key leads on as the old one did.
        const ease = index ? reverseEase(selected[index - 1].ease) : selected[selected.length - 1].ease
        return withFields(at(key, start + end - key.time), { ease })
      })
      .reverse(),
  )
})

/** Spaces the times that have selected keys evenly between the first and the last. */
export const distributeKeys: Edit = editClip((clip, { keys }) => {
  const times = [...new Set(selectedKeys(clip, keys).map(({ key }) => key.time))].sort((a, b) => a - b)
  if (times.length < 3) return { clip }
  const step = (times[times.length - 1] - times[0]) / (times.length - 1)
  const spaced = new Map(times.map((time, index) => [time, times[0] + index * step]))
  return rewriteKeys(clip, keys, (selected) =>
    selected.map((key) => at(key, spaced.get(key.time) ?? key.time)),
  )
})

/** Makes each layer's selected keys start `each` seconds after those of the layer above; below 0, the layer beneath. */
export function staggerKeys(each: number): Edit {
  return editClip((clip, { document, keys }) => {
    const starts = new Map<string, number>()
    for (const { track, key } of selectedKeys(clip, keys)) {
      starts.set(track.layer, Math.min(starts.get(track.layer) ?? Infinity, key.time))
    }
    const order = [...layerIndex(document).keys()].filter((id) => starts.has(id))
    if (each < 0) order.reverse()
    const [first] = selectedSpan(clip, keys)
    const shifts = new Map(
      order.map((id, index) => [id, first + index * Math.abs(each) - (starts.get(id) ?? 0)]),
    )
    return rewriteKeys(clip, keys, (selected, { layer }) =>
      selected.map((key) => at(key, key.time + (shifts.get(layer) ?? 0))),
    )
  })
}
