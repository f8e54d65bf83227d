import { expect, test } from "vitest"
import { selectWhere } from "./key-selection.ts"
import { distributeKeys, moveKeys, reverseKeys, staggerKeys, stretchKeys } from "./retime.ts"

/** `edit` on all the keys of a clip that has a track for each layer, with keys at the times given. */
function retime(edit, timesByLayer, more) {
  const tracks = Object.entries(timesByLayer).map(([layer, times]) => ({
    layer,
    property: "x",
    keyframes: times.map((time, value) => ({ time, value })),
  }))
  const layers = Object.keys(timesByLayer).map((id) => ({ id, type: "box" }))
  const document = { version: 1, name: "Test", layers, clips: [{ name: "main", tracks, ...more }] }
  return edit({ document, clip: "main", layers: [], keys: selectWhere(tracks) }).document.clips[0]
}

const timesOf = ({ tracks }) =>
  Object.fromEntries(tracks.map(({ layer, keyframes }) => [layer, keyframes.map(({ time }) => time)]))

test("distributing spaces the times evenly, and keys at one time stay together", () => {
  expect(timesOf(retime(distributeKeys, { a: [1, 1.1, 4], b: [1.1, 1.5] }))).toEqual({
    a: [1, 2, 4],
    b: [2, 3],
  })
})

test("a stagger runs down the layers, and a negative one runs up them", () => {
  const layers = { a: [0.5, 1], b: [2, 2.25], c: [1, 2] }
  expect(timesOf(retime(staggerKeys(0.1), layers))).toEqual({ a: [0.5, 1], b: [0.6, 0.85], c: [0.7, 1.7] })
  expect(timesOf(retime(staggerKeys(-0.1), layers))).toEqual({ a: [0.7, 1.2], b: [0.6, 0.85], c: [0.5, 1.5] })
})

test("keys move no further back than the start, and keep their gaps", () => {
  expect(timesOf(retime(moveKeys(-2), { a: [0.5, 1], b: [0.75] }))).toEqual({ a: [0, 0.5], b: [0.25] })
})

test("stretching every key takes the clip's end and markers along", () => {
  const clip = retime(stretchKeys(1, 2), { a: [1, 2] }, { duration: 3, markers: [{ name: "m", time: 1.5 }] })
  expect([timesOf(clip), clip.duration, clip.markers[0].time]).toEqual([{ a: [1, 3] }, 5, 2])
})

test("reversing mirrors the keys within the selection's span", () => {
  const [{ keyframes }] = retime(reverseKeys, { a: [1, 1.5, 3] }).tracks
  expect(keyframes).toEqual([
    { time: 1, value: 2 },
    { time: 2.5, value: 1 },
    { time: 3, value: 0 },
  ])
})
