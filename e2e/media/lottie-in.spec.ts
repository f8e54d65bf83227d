import { readdirSync, readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"
import { importText } from "@/formats/import/import.ts"
import { LOTTIES } from "@/formats/testing/lotties.ts"
import { expect, test } from "../support/test.ts"
import { compareCases, missesOf } from "./support/compare.ts"
import { momentsOf, pictureOf } from "./support/pictures.ts"

const SIZE = { width: 240, height: 240 }
const ICONS = fileURLToPath(new URL("../../node_modules/react-useanimations/lib", import.meta.url))

function lottiesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".json"))
    .sort()
    .map((path) => ({ name: basename(path, ".json"), text: readFileSync(join(folder, path), "utf8") }))
    .filter(({ text }) => /"layers"\s*:/.test(text))
}

async function caseOf({ name, text }) {
  const { document, notes } = await importText(text, name)
  const { w: width, h: height, fr: frameRate, ip, op } = JSON.parse(text)
  const times = momentsOf((op - ip) / frameRate, frameRate)
  const contents = { stage: document, frames: document, "lottie-web": text, "dotlottie-web": text }
  return { name, width, height, frameRate, times, contents, notes }
}

test("the icons of react-useanimations match lottie-web in pixels", async ({ page }) => {
  const all = await Promise.all(lottiesIn(ICONS).map(caseOf))
  // One icon shakes at random, by an expression.
  expect(all.flatMap(({ notes }) => notes)).toEqual([{ message: expect.stringContaining("wiggle") }])
  const cases = all.filter(({ notes }) => !notes.length)
  const results = await compareCases(page, ["lottie-web", "stage"], cases, SIZE)
  expect(results.filter(({ inked }) => inked > 200).length).toBe(78)
  expect(missesOf(results)).toEqual([])
})

test("each feature matches lottie-web in pixels, on the stage and as an SVG", async ({ page }) => {
  const files = Object.entries(LOTTIES).map(([name, animation]) => ({
    name,
    text: JSON.stringify(animation),
  }))
  const cases = await Promise.all(files.map(caseOf))
  for (const { contents } of cases) contents.svg = pictureOf(contents.stage, "svg").text
  for (const player of ["stage", "svg"]) {
    const results = await compareCases(page, ["lottie-web", player], cases, SIZE)
    expect(results.filter(({ inked }) => inked < 200)).toEqual([])
    expect.soft(missesOf(results), player).toEqual([])
  }
})

// The players disagree with each other on some features, so a file that misses in one is tried in the other. Frames are
// compared, since the compositor blurs a large stage that is shown small.
if (process.env.KEYSPRING_LOTTIES) {
  test("reports how a folder of Lottie files compares with the players", async ({ page, pageProblems }) => {
    test.setTimeout(0)
    const files = lottiesIn(process.env.KEYSPRING_LOTTIES)
    const cases = []
    for (const file of files)
      await caseOf(file).then(
        (each) => cases.push(each),
        ({ message }) => console.log(`${file.name}: refused. ${message}`),
      )
    let left = cases
    for (const player of ["lottie-web", "dotlottie-web"]) {
      const misses = missesOf(await compareCases(page, [player, "frames"], left, SIZE))
      left = left.filter(({ name }) => misses.some((miss) => miss.startsWith(`${name}: `)))
      console.log(`After ${player}, ${cases.length - left.length} of ${files.length} match.`)
      for (const [index, { notes }] of left.entries())
        console.log(`  ${misses[index]} ${notes[0]?.message ?? ""}`)
    }
    // The players throw on files that they cannot read.
    pageProblems.length = 0
    expect(cases).not.toEqual([])
  })
}
