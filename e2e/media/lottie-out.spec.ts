import { SHAPE_DOCUMENTS } from "@/formats/testing/path-documents.ts"
import { PRESETS } from "@/presets/index.ts"
import { expect, test } from "../support/test.ts"
import { compareCases, missesOf } from "./support/compare.ts"
import { pictureOf, PRESET_SIZE, stageCase } from "./support/pictures.ts"

const LEFT_OUT = /^"(.*)": its (shadow|filter) cannot go into Lottie\.$/
const PROPERTIES = { shadow: "boxShadow", filter: "filter" }

/** `document` without the shadows and filters that `notes` name. */
function withoutNamed(document, notes) {
  const named = notes.flatMap((note) => (LEFT_OUT.test(note) ? [LEFT_OUT.exec(note).slice(1)] : []))
  const dropped = new Set()
  const strip = ({ style = {}, children, ...layer }) => {
    const properties = named
      .filter(([name]) => name === (layer.name ?? layer.id))
      .map(([, kind]) => PROPERTIES[kind])
    for (const property of properties) dropped.add(`${layer.id} ${property}`)
    const kept = Object.entries(style).filter(([property]) => !properties.includes(property))
    return { ...layer, style: Object.fromEntries(kept), children: children?.map(strip) }
  }
  const layers = document.layers.map(strip)
  const isKept = ({ layer, property }) => !dropped.has(`${layer} ${property}`)
  return {
    ...document,
    layers,
    clips: document.clips.map((clip) => ({ ...clip, tracks: clip.tracks.filter(isKept) })),
  }
}

function caseOf(document) {
  const { text, notes } = pictureOf(document, "lottie")
  const archive = [...pictureOf(document, "dotlottie").bytes]
  const contents = { stage: withoutNamed(document, notes), "lottie-web": text, "dotlottie-web": archive }
  return { ...stageCase(document, contents), notes }
}

test("the presets match the stage in both players, apart from what their notes name", async ({ page }) => {
  test.slow()
  const all = [...Object.values(PRESETS).flat(), ...SHAPE_DOCUMENTS].map(caseOf)
  const cases = all.filter(
    ({ notes }) => !notes.some((note) => /3D|cannot go|stands in/.test(note) && !LEFT_OUT.test(note)),
  )
  const results = await compareCases(page, ["stage", "lottie-web", "dotlottie-web"], cases, PRESET_SIZE)
  expect(results.filter(({ inked }) => inked > 200).length).toBeGreaterThanOrEqual(2 * 60)
  expect(missesOf(results)).toEqual([])
})
