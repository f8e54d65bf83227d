import { importText } from "@/formats/import/import.ts"
import { countPixels } from "../formats/support/pixels.ts"
import { cellOf, photographWall } from "./support/wall.ts"
import { SHAPE_DOCUMENTS } from "@/formats/testing/path-documents.ts"
import { PRESETS } from "@/presets/index.ts"
import { expect, test } from "../support/test.ts"
import { compareCases, missesOf } from "./support/compare.ts"
import { pictureOf, PRESET_SIZE, stageCase } from "./support/pictures.ts"

const ALL = [...Object.values(PRESETS).flat(), ...SHAPE_DOCUMENTS]

test("the SVG of every preset matches the stage in pixels", async ({ page }) => {
  const cases = ALL.map((preset) => stageCase(preset, { svg: pictureOf(preset, "svg").text }))
  const results = await compareCases(page, ["stage", "svg"], cases, PRESET_SIZE)
  expect(results.filter(({ inked }) => inked > 200)).toHaveLength(ALL.length)
  expect(missesOf(results)).toEqual([])
})

const preset = (name) => ALL.find((each) => each.name === name)

test("an SVG imports again, and plays as it did", async ({ page }) => {
  const names = [
    "Badge",
    "Spinner",
    "Words rise",
    "Signature",
    "Play to pause",
    "Like burst",
    "Toggle",
    "Dots",
  ]
  const cases = []
  for (const name of names) {
    const { text } = pictureOf(preset(name), "svg")
    const { document } = await importText(text)
    const original = stageCase(preset(name))
    const { width, height } = original
    const layers = document.layers.map((layer) => ({ ...layer, style: { left: 0, top: 0 } }))
    const stage = { ...document, layers, stage: { width, height, background: "transparent" } }
    cases.push({
      ...original,
      clips: document.clips.map((clip) => clip.name),
      contents: { svg: text, stage },
    })
  }
  expect(missesOf(await compareCases(page, ["svg", "stage"], cases, PRESET_SIZE))).toEqual([])
})

test("with reduced motion, nothing moves, not even a shape that morphs without end", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  const morph = preset("Play to pause")
  const endless = { ...morph, clips: [{ ...morph.clips[0], repeat: "infinite" }] }
  for (const document of [preset("Spinner"), endless, preset("Shake")]) {
    const item = { ...stageCase(document), content: pictureOf(document, "svg").text }
    const [first, ...later] = await photographWall(page, "svg", [item], PRESET_SIZE)
    const counts = later.map((picture) => countPixels(first, picture, cellOf(0, PRESET_SIZE)).differing)
    expect(counts, document.name).toEqual([0, 0, 0])
  }
})
