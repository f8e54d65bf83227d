import { FORMATS } from "@/formats/export/formats.ts"
import { expectFaithful } from "../formats/support/cases.ts"
import { compareBySeeking, compareMotion } from "../formats/support/formats.ts"
import {
  comparePictures,
  MOST_DIFFERING,
  photographExports,
  photographStages,
} from "../formats/support/gallery.ts"
import { compareCases, missesOf } from "../media/support/compare.ts"
import { pictureOf, PRESET_SIZE, stageCase } from "../media/support/pictures.ts"
import { box, documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { buildBall, buildLogo } from "./ball-and-logo.ts"

const SMALL_STAGE = { stage: { width: 480, height: 300, background: "white" } }
const EMPTY = { ...documentOf([], []), ...SMALL_STAGE }

async function expectSameInEveryExport(page, documents) {
  const { pictures, points } = await photographStages(page, documents)
  for (const { differing } of comparePictures(documents, pictures, pictures.toReversed()))
    expect(differing, "it moves").toBeGreaterThan(0.1)
  for (const { id } of FORMATS.filter(({ language }) => language !== "json")) {
    const results = comparePictures(documents, pictures, await photographExports(page, id, documents, points))
    if (process.env.KEYSPRING_REPORT) console.log(id, ...results.map(({ differing }) => differing))
    const misses = results.filter(({ differing, inked }) => differing > MOST_DIFFERING || inked < 200)
    expect(misses, id).toEqual([])
  }
  const cases = documents.map((document) =>
    stageCase(document, {
      svg: pictureOf(document, "svg").text,
      "lottie-web": pictureOf(document, "lottie").text,
    }),
  )
  for (const player of ["svg", "lottie-web"]) {
    const results = await compareCases(page, ["stage", player], cases, PRESET_SIZE)
    if (process.env.KEYSPRING_REPORT) console.log(player, ...results.map(({ differing }) => differing))
    expect(missesOf(results), player).toEqual([])
  }
}

test("a ball that arcs and a logo that morphs are built by hand, and match the stage in every export", async ({
  page,
  context,
}) => {
  test.slow()
  let editor = await openEditor(page, { ...EMPTY, name: "Ball" })
  await buildBall(page, editor)
  const ball = await editor.saved()
  expect(ball.clips[0].tracks.map(({ property }) => property)).toEqual(["along", "scaleX", "scaleY"])
  // The ball is stretched along its own direction of travel, which here is upwards and to the right.
  await editor.seek(0)
  const turn = await editor.onStage("ellipse").evaluate((element) => getComputedStyle(element).rotate)
  expect(parseFloat(turn)).toBeLessThan(-30)
  await expect(editor.onStage("ellipse")).toHaveCSS("scale", "1.4 0.7")

  const second = await context.newPage()
  editor = await openEditor(second, { ...EMPTY, name: "Logo" })
  await buildLogo(second, editor)
  const logo = await editor.saved()
  expect(Object.keys(await editor.tracks())).toEqual([
    "tick pathLength",
    ...["pathLength", "fillOpacity", "stroke", "strokeWidth"].map((name) => `dot ${name}`),
    "frame d",
  ])
  // The dot is a ring, whose outer circle is three quarters of its outline.
  expect((await editor.tracks())["dot pathLength"][1]).toEqual([1, 0.75])
  await second.close()

  await page.emulateMedia({ reducedMotion: "no-preference" })
  await expectSameInEveryExport(page, [ball, logo])
  for (const format of ["css", "waapi", "gsap"])
    expectFaithful(`the ball as ${format}`, await compareBySeeking(page, format, [ball]))
  // The player's export has no look to photograph.
  expectFaithful("both in the player", await compareBySeeking(page, "player", [ball, logo]))
  expectFaithful("the ball as motion", await compareMotion(page, [ball]))
})

test("a drag between two keys leaves the pose at each, and a key on the path moves alone", async ({
  page,
}) => {
  const editor = await openEditor(page, documentOf([track("a", "x", [0, 0], [1, 300])]))
  await editor.layer("a").click()
  await editor.seek(1)
  const end = await editor.center(editor.onStage("a"))
  await editor.seek(0.5)
  await editor.drag(editor.onStage("a"), 0, 90, { hold: "ControlOrMeta" })
  await editor.seek(1)
  expect(await editor.center(editor.onStage("a"))).toEqual(end)

  await editor.drag(page.locator('[data-path-key="0.5"]'), 0, -90)
  const tracks = await editor.tracks()
  expect(tracks["a x"].map(([, x]) => x)).toEqual([0, 150, 300])
  expect(tracks["a y"].map(([, y]) => y)).toEqual([0, 0, 0])
})

test("a layer follows a drawn path where that lies on the stage", async ({ page }) => {
  const guide = { id: "guide", type: "path", d: "M0 100 L100 0 L200 100", style: { left: 300, top: 50 } }
  const editor = await openEditor(page, documentOf([], [box("a", 20, 200), guide]))
  await editor.layer("a").click()
  await editor.button("Layer actions").click()
  await page.getByRole("menuitem", { name: "Follow a path" }).click()
  await page.getByRole("menuitem", { name: "guide" }).click()
  await editor.seek(0.5)
  const line = await editor.onStage("guide").locator("path").boundingBox()
  expect(await editor.center(editor.onStage("a"))).toEqual({
    x: expect.closeTo(line.x + line.width / 2, 0),
    y: expect.closeTo(line.y, -0.5),
  })
})

test("the pen adds, rounds and removes a point of a pasted shape", async ({ page }) => {
  const editor = await openEditor(page, EMPTY)
  await editor.paste('<svg width="200" height="200"><polygon id="roof" points="0,200 100,0 200,200"/></svg>')
  await editor.layer("roof").click()
  await editor.button("Edit points").click()
  const points = page.locator("[data-path-point]")
  const outline = editor.textField("Path data")
  await expect(points).toHaveCount(3)
  const [left, right] = [await editor.center(points.first()), await editor.center(points.last())]
  await page.mouse.click((left.x + right.x) / 2, left.y)
  await expect(points).toHaveCount(4)
  await points.nth(1).dblclick()
  await expect(outline).toHaveValue(/C/)
  await editor.press("Delete")
  await expect(points).toHaveCount(3)
  await expect(editor.onStage("roof")).toHaveAttribute("d", await outline.inputValue())
})

test("a value that cannot be mixed says so on its segment", async ({ page }) => {
  const tracks = [
    track("a", "mixBlendMode", [0, "normal"], [1, "multiply"]),
    track("a", "backgroundPosition", [0, "left"], [1, "center"]),
  ]
  await openEditor(page, documentOf(tracks))
  await expect(page.locator("[data-rows]").getByText("switches")).toHaveCount(1)
})

test("a layer masks the one behind it, and a gradient is edited by its stops", async ({ page }) => {
  const editor = await openEditor(page, documentOf([], [box("a", 60, 60), box("b", 100, 60)]))
  await editor.layer("a").click()
  await editor.button("Adjust gradient").click()
  await editor.button("Linear").click()
  const bar = page.locator("[data-gradient-bar]")
  await bar.click()
  await editor.type(editor.textField("Stop colour"), "#ff0000")
  await editor.type("Angle", 90)
  await editor.press("Escape")
  await expect(editor.onStage("a")).toHaveCSS("background-image", /\(90deg, .*rgb\(255, 0, 0\) 50%/)

  const { x, y, width, height } = await editor.onStage("a").boundingBox()
  const halfAt = (part) =>
    page.screenshot({ clip: { x: x + width * part, y: y + 9, width: 9, height: height / 2 } })
  await editor.layer("b").click()
  const empty = await halfAt(-0.3)
  await editor.command("Use as a mask")
  await editor.press("Escape", "Escape")
  await expect.poll(async () => (await halfAt(0.2)).equals(empty)).toBe(true)
  expect((await halfAt(0.7)).equals(empty)).toBe(false)
})
