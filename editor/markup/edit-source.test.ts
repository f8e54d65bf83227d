import { expect, test } from "vitest"
import { importText } from "@/formats/import/import.ts"
import { replaceSource } from "./edit-source.ts"

const page = (items, seconds = 1) =>
  `<ul class="list">${items}</ul><style>li { animation: dim ${seconds}s both } @keyframes dim { to { opacity: 0 } }</style>`

async function edited(before, tune, after) {
  const [old, next] = await Promise.all(
    [before, after].map(async (text) => (await importText(text)).document),
  )
  const document = structuredClone(old)
  tune(document.clips[0].tracks)
  const { clips } = replaceSource("markup", old, next)({ document }).document
  return Object.fromEntries(
    clips.flatMap(({ tracks }) => tracks).map(({ layer, keyframes }) => [layer, keyframes.at(-1).time]),
  )
}

const tuneFirst = ([track]) => (track.keyframes[1].time = 5)

test("keys follow their element when others come before it, and a new element brings its own", async () => {
  const result = await edited(page("<li>a<li>b"), tuneFirst, page("<li>new<li>a<li>b"))
  expect(result).toEqual({ li: 5, "li-2": 1, "li-3": 1 })
})

test("a change to the source's motion is taken where the user has not tuned it", async () => {
  expect(await edited(page("<li>a<li>b"), tuneFirst, page("<li>a<li>b", 2))).toEqual({ li: 5, "li-2": 2 })
})

test("an element that is gone takes its keys along", async () => {
  expect(await edited(page("<li>a<li>b"), tuneFirst, page("<li>b"))).toEqual({ "li-2": 1 })
})

test("renaming the keyframes leaves one clip", async () => {
  const before = page("<li>a")
  expect(await edited(before, tuneFirst, before.replaceAll("dim", "fade"))).toEqual({ li: 5 })
})
