import { FORMATS } from "@/formats/export/formats.ts"
import { importText } from "@/formats/import/import.ts"
import { SHAPE_DOCUMENTS } from "@/formats/testing/path-documents.ts"
import { expect, test } from "../support/test.ts"
import { CLIP_PRESETS } from "./support/cases.ts"
import { comparePictures, MOST_DIFFERING, photographExports, photographStages } from "./support/gallery.ts"

const ALL = [...CLIP_PRESETS, ...SHAPE_DOCUMENTS]

// There is one pointer, so each page has at most one preset that is hovered or pressed.
const isPointed = ({ clips }) => /hover|press/.test(clips[0].trigger?.type)
const [POINTED, OTHERS] = [ALL.filter(isPointed), ALL.filter((preset) => !isPointed(preset))]
const PAGES = POINTED.map((preset, page) => [
  preset,
  ...OTHERS.filter((_, index) => index % POINTED.length === page),
])

const stages = new Map()

for (const { id } of FORMATS.filter(({ language }) => language !== "json")) {
  test(`every preset, as ${id} with its look, matches the stage in pixels`, async ({ page }) => {
    const results = []
    for (const presets of PAGES) {
      if (!stages.has(presets)) stages.set(presets, await photographStages(page, presets))
      const { pictures, points } = stages.get(presets)
      const actual = await photographExports(page, id, presets, points)
      results.push(...comparePictures(presets, pictures, actual))
    }
    if (process.env.KEYSPRING_REPORT) console.log(id, Math.max(...results.map(({ differing }) => differing)))
    expect(results).toHaveLength(ALL.length)
    const misses = results.filter(({ differing, inked }) => differing > MOST_DIFFERING || inked < 200)
    expect(misses.map((miss) => JSON.stringify(miss))).toEqual([])
  })
}

test("an animated SVG that was pasted keeps its origin in the libraries", async ({ page }) => {
  const { document } =
    await importText(`<svg xmlns="http://www.w3.org/2000/svg" width="160" height="160" viewBox="0 0 24 24">
    <rect x="10" y="2" width="4" height="10">
      <animateTransform attributeName="transform" type="rotate" values="0 12 12;360 12 12" dur="1s" repeatCount="indefinite"/>
    </rect></svg>`)
  const layers = document.layers.map((layer) => ({ ...layer, style: { left: 100, top: 60 } }))
  const documents = [{ ...document, layers, stage: { width: 480, height: 300, background: "white" } }]
  const { pictures, points } = await photographStages(page, documents)
  for (const format of ["gsap", "motion"]) {
    const [{ differing }] = comparePictures(
      documents,
      pictures,
      await photographExports(page, format, documents, points),
    )
    expect(differing, format).toBeLessThanOrEqual(MOST_DIFFERING)
  }
})
