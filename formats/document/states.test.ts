import { attach, sample } from "keyspring"
import { expect, test } from "vitest"
import { readDocument, readDocumentValue } from "./read.ts"
import { writeDocument } from "./write.ts"

const snappy = { type: "spring", stiffness: 400, damping: 30 }
const move = (ease, time = 0.3) => ({
  layer: "box",
  property: "x",
  keyframes: [
    { time: 0, value: null, ease },
    { time, value: 100 },
  ],
})
const withGroup = (group, tracks = [move("ease")]) => ({
  version: 1,
  name: "Switch",
  states: [{ name: "status", initial: "off", clips: ["off", "on"], ...group }],
  clips: [
    { name: "off", tracks: [] },
    { name: "on", tracks },
  ],
})
const circle = [
  { from: "off", to: "on", on: "finished" },
  { to: "off", on: "finished" },
]

test.each([
  [withGroup({ clips: ["off", "gone"] }), /state "gone" of "status" has no clip of that name/],
  [withGroup({ initial: "gone" }), /group "status" has no state "gone"/],
  [withGroup({ transitions: [{ to: "gone", on: "click" }] }), /group "status" has no state "gone"/],
  [withGroup({ transitions: circle }, [move("ease", 0)]), /states off → on → off follow one another at once/],
])("the reader and the runtime refuse a wrong group in the same words: %#", (document, message) => {
  expect(() => readDocumentValue(document)).toThrow(message)
  expect(() => attach(document, null)).toThrow(message)
})

test("a circle that takes time is a loop, and is allowed", () => {
  expect(readDocumentValue(withGroup({ transitions: circle })).states[0].transitions).toEqual(circle)
})

test("a clip is a state of one group only", () => {
  const document = withGroup({})
  document.states.push({ name: "other", initial: "on", clips: ["on"] })
  expect(() => readDocumentValue(document)).toThrow(/"on" is a state twice/)
})

test("a wrong scroll position is refused with its place", () => {
  const clips = [{ name: "scrub", trigger: { type: "scroll", start: "top left" }, tracks: [] }]
  expect(() => readDocumentValue({ version: 1, clips })).toThrow(
    /"top left" is not a scroll position.*trigger\.start/,
  )
})

test("a named ease plays as what it stands for, and is saved by its name", () => {
  const named = { ...withGroup({}, [move("var(--snappy)")]), eases: { snappy } }
  expect(sample(named, 0.1, { clip: "on" })).toEqual(
    sample(withGroup({}, [move(snappy)]), 0.1, { clip: "on" }),
  )
  const text = writeDocument(readDocumentValue(named))
  expect(JSON.parse(text)).toEqual(named)
  expect(readDocument(text).clips[1].tracks[0].keyframes[0].ease).toEqual(snappy)
})

test("a key whose ease was changed is saved with its own", () => {
  const document = readDocumentValue({ ...withGroup({}, [move("var(--snappy)")]), eases: { snappy } })
  document.clips[1].tracks[0].keyframes[0].ease = "ease-in"
  expect(JSON.parse(writeDocument(document)).clips[1].tracks[0].keyframes[0]).toEqual({
    time: 0,
    value: null,
    ease: "ease-in",
  })
})

test("an ease that has no definition is refused", () => {
  expect(() => readDocumentValue(withGroup({}, [move("var(--soft)")]))).toThrow(/no ease named "soft"/)
})
