import AxeBuilder from "@axe-core/playwright"
import { exportDocument } from "@/formats/export/export.ts"
import { PRESETS } from "@/presets/index.ts"
import { documentOf, editorOf, openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { expectFaithful, PRESET_CLIPS } from "./support/cases.ts"
import { compareBySeeking, compareMotion } from "./support/formats.ts"

const ALL = Object.values(PRESETS).flat()

for (const format of ["css", "waapi", "player", "gsap"]) {
  test(`every preset's ${format} matches the stage`, async ({ page }) => {
    expectFaithful(`presets as ${format}`, await compareBySeeking(page, format, PRESET_CLIPS))
  })
}

test("every preset's motion matches the stage", async ({ page }) => {
  expectFaithful("presets as motion", await compareMotion(page, PRESET_CLIPS))
})

test("the gallery plays what is in view, and finds, copies and opens a preset", async ({ page }) => {
  await page.goto("/presets")
  const card = (name) => page.getByRole("article", { name, exact: true })
  const playing = (name) =>
    expect.poll(() =>
      card(name)
        .locator("[data-layer]")
        .evaluateAll((all) => all.some((layer) => layer.getAnimations().length)),
    )
  await expect(page.getByRole("article")).toHaveCount(ALL.length)
  await card("Spinner").scrollIntoViewIfNeeded()
  await playing("Spinner").toBe(true)
  await card("Fade in").scrollIntoViewIfNeeded()
  await playing("Spinner").toBe(false)

  await page.getByRole("button", { name: /^Exits/ }).click()
  await page.getByRole("searchbox").fill("perspective")
  await expect(page.getByRole("article")).toHaveText([/^.*Flip out/])
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

  await card("Flip out").getByRole("button", { name: "Copy as" }).click()
  await page.getByRole("menuitem", { name: "GSAP" }).click()
  const preset = ALL.find(({ name }) => name === "Flip out")
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(exportDocument(preset, "gsap", { look: true }).code)
  await card("Flip out").getByRole("button", { name: "Open in the editor" }).click()
  expect(await editorOf(page).saved()).toEqual(preset)
})

test("a card opens a large preview, whose settings go with the preset into the editor", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await page.goto("/presets")
  const editor = editorOf(page)
  await editor.button("Fade in up").click()
  const dialog = page.getByRole("dialog", { name: "Fade in up" })
  await dialog.getByRole("radio", { name: "Left" }).click()
  await editor.type("Distance", 3)
  await editor.type("Speed", 2)
  await dialog.getByRole("switch", { name: "Spring" }).click()
  const firstPlace = (card) => card.getAnimations()[0]?.effect.getKeyframes()[0].translate
  await expect.poll(() => dialog.locator("[data-layer=card]").evaluate(firstPlace)).toMatch(/^72px/)
  expect((await new AxeBuilder({ page }).include("[role=dialog]").analyze()).violations).toEqual([])

  await dialog.getByRole("button", { name: "Open in the editor" }).click()
  expect((await editor.saved()).clips[0].tracks[0]).toMatchObject({
    property: "x",
    keyframes: [
      { time: 0, value: 72, ease: { type: "spring", bounce: 0.35 } },
      { time: 0.3, value: 0 },
    ],
  })
})

test("a preset goes onto the selected layer at the playhead, and the result can be kept as a preset", async ({
  page,
}) => {
  const editor = await openEditor(page, documentOf([]))
  await editor.layer("b").click()
  await editor.seek(0.5)
  await editor.command("Apply a preset…")
  await editor.button("Fade in up").click()
  expect(await editor.tracks()).toEqual({
    "b y": [
      [0.5, 24],
      [1.1, 0],
    ],
    "b opacity": [
      [0.5, 0],
      [0.9, 1],
    ],
  })

  await editor.command("Save as a preset")
  await expect(page.getByText("Saved the preset “Test”.").first()).toBeVisible()
  await editor.layer("a").click()
  await page.getByRole("link", { name: "Presets" }).click()
  const own = page.getByRole("region", { name: "Yours" }).getByRole("article", { name: "Test" })
  await own.getByRole("button", { name: "More actions" }).click()
  await page.getByRole("menuitem", { name: "Apply to the selected layer" }).click()
  await expect(editor.key("a y", 1)).toBeVisible()

  await page.goto("/presets")
  await own.getByRole("button", { name: "More actions" }).click()
  await page.getByRole("menuitem", { name: "Delete" }).click()
  await expect(own).toBeHidden()
  await editor.button("Undo").click()
  await expect(own).toBeVisible()
})
