import { expect, test } from "vitest"
import { readDocumentValue } from "./read.ts"

const track = { layer: "box", property: "x", keyframes: [{ time: 0, value: 0 }] }
const box = { id: "box", type: "box" }

const read =
  (clips, layers = [box]) =>
  () =>
    readDocumentValue({ version: 1, name: "Test", layers, clips })

test.each([
  ["a track's layer", [{ name: "a", tracks: [{ ...track, layer: "gone" }] }], /no layer with the id "gone"/],
  [
    "a trigger's layer",
    [{ name: "a", trigger: { type: "hover", layer: "gone" }, tracks: [track] }],
    /no layer with the id "gone"/,
  ],
  [
    "two tracks for one property",
    [{ name: "a", tracks: [track, track] }],
    /Two tracks of one clip animate x/,
  ],
  [
    "two clips of one name",
    [
      { name: "a", tracks: [] },
      { name: "a", tracks: [] },
    ],
    /Two clips are named "a"/,
  ],
])("%s is checked", (_, clips, reason) => {
  expect(read(clips)).toThrow(reason)
})

test("an id may not come twice, at any depth", () => {
  expect(read([], [{ ...box, children: [box] }])).toThrow(/Two layers have the id "box"/)
})

test("a layer may have a track of its own beside a staggered one", () => {
  expect(
    read([{ name: "a", tracks: [track, { ...track, stagger: { each: 0.1 } }] }])().clips[0].tracks,
  ).toHaveLength(2)
})
