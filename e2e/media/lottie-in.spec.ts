import { readdirSync, readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { importText } from "@/formats/import/import.ts"
import { LOTTIES } from "@/formats/testing/lotties.ts"
import { downloadOf, openEditor } from "../support/editor.ts"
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

test("each feature matches lottie-web in pixels, on the stage, as an SVG and as Lottie again", async ({
  page,
}) => {
  const files = Object.entries(LOTTIES).map(([name, animation]) => ({
    name,
    text: JSON.stringify(animation),
  }))
  const cases = await Promise.all(files.map(caseOf))
  const exportable = []
  for (const each of cases) {
    const { text, notes } = pictureOf(each.contents.stage, "lottie")
    each.contents.svg = pictureOf(each.contents.stage, "svg").text
    if (!notes.length) exportable.push({ ...each, contents: { ...each.contents, "lottie-web": text } })
  }
  // Only the blur and the shadow cannot go back.
  expect(exportable).toHaveLength(cases.length - 2)
  for (const [players, some] of [
    [["lottie-web", "stage", "svg"], cases],
    [["stage", "lottie-web"], exportable],
  ]) {
    const results = await compareCases(page, players, some, SIZE)
    expect(results.filter(({ inked }) => inked < 200)).toEqual([])
    expect.soft(missesOf(results), `${players}`).toEqual([])
  }
})

test("a Lottie file opens in the editor, is recoloured, and leaves as an SVG that is smaller than any player", async ({
  page,
}) => {
  const editor = await openEditor(page)
  await editor.button("Import").click()
  await page.locator("input[type=file]").setInputFiles(join(ICONS, "heart/heart.json"))
  const player = gzipSync(readFileSync(join(ICONS, "../../lottie-web/build/player/lottie_light.min.js")))
  const saving = `^As an SVG this is \\d+ B gzipped, and needs no Lottie player of ${Math.floor(player.length / 1000)} kB`
  await expect(page.getByText(new RegExp(saving)).first()).toBeVisible()
  await editor.button("Export SVG").click()
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("heart.svg")
  await editor.press("Escape")

  await editor.layer("Path 1").first().click()
  await editor.type(editor.textField("Shape fill"), "#e11d48")
  await editor.button("Export").click()
  const button = page.getByRole("dialog").getByRole("button", { name: "Download" })
  expect(readFileSync(await downloadOf(page, () => button.click()), "utf8")).toContain('fill="#e11d48"')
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
