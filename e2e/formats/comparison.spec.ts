// The comparisons that the other specs rest on must be able to fail.
import { isWithinPromise } from "@/components/code/difference.ts"
import { track } from "@/formats/testing/documents.ts"
import { expect, test } from "../support/test.ts"
import { PRESET_CLIPS } from "./support/cases.ts"
import { compareBySeeking } from "./support/formats.ts"
import { comparePictures, MOST_DIFFERING, photographExports, photographStages } from "./support/gallery.ts"

const change = (layer, property, from, to) =>
  track(layer, property, [
    [0, from],
    [0.4, to],
  ])

const PAINTED = {
  version: 1,
  name: "Paint",
  stage: { width: 480, height: 300, background: "white" },
  layers: [
    ...["blurred", "clipped", "shadowed"].map((id, index) => ({
      id,
      type: "box",
      style: { left: 40 + 120 * index, top: 40, width: 60, height: 60, backgroundColor: "teal" },
    })),
    {
      id: "label",
      type: "text",
      text: "Colour",
      style: { left: 40, top: 180, fontSize: 40, fontWeight: 700 },
    },
    { id: "shape", type: "path", d: "M0 0 L60 0 L60 60 Z", style: { left: 280, top: 180, strokeWidth: 8 } },
  ],
  clips: [
    {
      name: "main",
      tracks: [
        change("blurred", "filter", "blur(8px)", "none"),
        change("clipped", "clipPath", "inset(0 50% 0 0)", "inset(0 0% 0 0)"),
        change("shadowed", "boxShadow", "0 0 0 black", "0 12px 12px black"),
        change("label", "color", "#000000", "#ff0000"),
        change("shape", "fill", "#000000", "#00c000"),
        change("shape", "stroke", "#000000", "#0000ff"),
        change("shape", "d", "M0 0 L60 0 L60 60 Z", "M0 0 L60 60 L0 60 Z"),
      ],
    },
  ],
}

/** A copy of `document` for each of its tracks, which names the track that its export is to lose. */
const variantsOf = (document) =>
  document.clips[0].tracks.map(({ layer, property }, lost) => ({
    ...document,
    name: `${document.name} ${layer} ${property}`,
    lost,
  }))

function withoutTrack({ lost, clips: [clip], ...document }) {
  return { ...document, clips: [{ ...clip, tracks: clip.tracks.filter((_, index) => index !== lost) }] }
}

test("an export that loses any one track of any preset strays from the stage", async ({ page }) => {
  const variants = [PAINTED, ...PRESET_CLIPS].flatMap(variantsOf)
  const results = await compareBySeeking(page, "css", variants, { change: withoutTrack, moments: 12 })
  expect(results.length).toBeGreaterThan(200)
  expect(results.filter(isWithinPromise).map(({ name }) => name)).toEqual([])
})

test("the pictures show the loss of a blur, a clip, a shadow, a colour or a shape", async ({ page }) => {
  const documents = [PAINTED, ...variantsOf(PAINTED)]
  const { pictures, points } = await photographStages(page, documents)
  const actual = await photographExports(page, "css", documents.map(withoutTrack), points)
  const matching = comparePictures(documents, pictures, actual).filter(
    ({ differing }) => differing <= MOST_DIFFERING,
  )
  expect(matching.map(({ name }) => name)).toEqual(["Paint"])
})
