import { readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import { exportDocument } from "@/formats/export/export.ts"
import { FORMATS } from "@/formats/export/formats.ts"
import { HOSTILE_DOCUMENT } from "@/formats/testing/documents.ts"
import { documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const DOCUMENT = documentOf([
  track("a", "x", [0, 0, "ease"], [0.5, 120]),
  track("b", "opacity", [0, 0], [1, 1]),
])
DOCUMENT.clips.push({ name: "tap", trigger: { type: "click" }, tracks: [track("a", "y", [0, 0], [0.2, 9])] })

const clipboard = (page) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()))

test("the panel and the dialog give every format, for the chosen clips and layers", async ({ page }) => {
  const editor = await openEditor(page, DOCUMENT)
  const panel = page.getByRole("region", { name: "Code" })
  await editor.choose("More formats", "Tailwind")
  await expect(panel.getByRole("tab", { name: "Tailwind", selected: true })).toBeVisible()
  await panel.getByRole("tab", { name: "CSS" }).click()
  await editor.button("Copy").click()
  // Drawn layers come with their look, and with all their clips.
  const component = exportDocument(DOCUMENT, "css", { look: true })
  await clipboard(page).toBe(component.code)
  await editor.choose("Take one part", "Only the HTML")
  await clipboard(page).toBe(component.pieces[0].code)

  await panel.getByRole("radio", { name: "Motion only" }).click()
  await panel.getByRole("button", { name: /^All clips/ }).click()
  await page.getByRole("menuitemcheckbox", { name: "All clips" }).click()
  await editor.button("Copy").click()
  await clipboard(page).toBe(exportDocument(DOCUMENT, "css", { clip: "main" }).code)

  await editor.layer("a").click()
  await editor.button("Export").click()
  const dialog = page.getByRole("dialog", { name: "Export" })
  await dialog.getByRole("switch", { name: "All clips" }).click()
  await dialog.getByRole("switch", { name: "Selected layers only" }).click()
  await expect(dialog.getByRole("list", { name: "Notes" })).toContainText("add the class play-tap to .a")
  for (const { id, label } of FORMATS) {
    await dialog.getByRole("radio", { name: label, exact: true }).click()
    await dialog.getByRole("button", { name: "Copy" }).click()
    await clipboard(page).toBe(exportDocument(DOCUMENT, id, id === "json" ? {} : { layers: ["a"] }).code)
  }

  await dialog.getByRole("radio", { name: "CSS", exact: true }).click()
  await dialog.getByRole("switch", { name: "Keep my own transform" }).click()
  await dialog.getByRole("button", { name: "Copy" }).click()
  await clipboard(page).toContain("animation-composition: add")
  await dialog.getByRole("radio", { name: "HTML", exact: true }).click()

  const download = async (control) => (await Promise.all([page.waitForEvent("download"), control.click()]))[0]
  expect((await download(dialog.getByRole("button", { name: "Download" }))).suggestedFilename()).toBe(
    "test.html",
  )
  await dialog.getByRole("radio", { name: "Keyspring", exact: true }).click()
  const tarball = await download(dialog.getByRole("link", { name: "Package" }))
  expect(gunzipSync(readFileSync(await tarball.path())).includes("package/dist/schema.json")).toBe(true)
  const address = await dialog.getByRole("link", { name: "Single file" }).evaluate((link) => link.href)
  expect(await page.evaluate(async (address) => typeof (await import(address)).attach, address)).toBe(
    "function",
  )
})

test("valid JSON reaches the timeline, and invalid JSON changes nothing", async ({ page }) => {
  const editor = await openEditor(page, DOCUMENT)
  const panel = page.getByRole("region", { name: "Code" })
  await panel.getByRole("tab", { name: "JSON" }).click()
  await expect(panel.locator(".view-lines")).toContainText('"version"')
  const paste = async (text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text)
    await panel.getByRole("textbox", { name: "JSON code" }).focus()
    await editor.press("ControlOrMeta+a", "ControlOrMeta+v")
  }
  const text = JSON.stringify(DOCUMENT)

  await paste(text.replace('"ease":"ease"', '"ease":"swoosh"'))
  await expect(panel.getByRole("alert").first()).toContainText('"swoosh" is not a CSS easing')
  await expect(panel.locator(".squiggly-error")).toBeAttached()
  expect(await editor.saved()).toEqual(DOCUMENT)

  await paste(text.replace('"time":0.5', '"time":0.75'))
  await expect(editor.key("a x", 0.75)).toBeVisible()
  await expect(panel.locator(".squiggly-error")).toHaveCount(0)

  await paste('{ "version": 1, "clips": [{ "alter')
  await editor.press("Control+Space")
  await expect(page.locator(".suggest-widget")).toContainText("alternate")
  await editor.press("Escape")
  await editor.button("Discard").click()
  await editor.button("Undo").click()
  await expect(editor.key("a x", 0.5)).toBeVisible()
})

test("Compare export measures the running code, and follows the playhead", async ({ page }) => {
  const editor = await openEditor(page)
  await page.getByRole("radio", { name: "Compare export" }).click()
  const verdict = page.getByRole("status", { name: "Comparison" })
  for (const format of ["CSS", "Web Animations", "HTML"]) {
    await page
      .getByRole("radiogroup", { name: "Format to compare" })
      .getByRole("radio", { name: format })
      .click()
    await expect(verdict).toHaveText(/^0\.[0-4]\d px and 0\.00[0-4] of opacity.*same paint$/)
  }
  await editor.seek(0.1)
  const opacity = (element) => (+getComputedStyle(element).opacity).toFixed(2)
  const exported = page.frameLocator("iframe[sandbox=allow-scripts]").locator("[data-layer=card]")
  await expect.poll(() => exported.evaluate(opacity)).toBe(await editor.onStage("card").evaluate(opacity))
})

test("Compare export reports a real difference", async ({ page }) => {
  // A layer's own style sheet can outrank exported CSS, but not the stage's animations.
  const layers = [
    {
      id: "a",
      type: "markup",
      css: ":scope { animation: none !important }",
      nodes: ["Text"],
      style: { left: 0, top: 0 },
    },
  ]
  await openEditor(
    page,
    documentOf(
      [track("a", "x", [0, 0], [1, 100]), track("a", "filter", [0, "blur(4px)"], [1, "none"])],
      layers,
    ),
  )
  await page.getByRole("radio", { name: "Compare export" }).click()
  await expect(page.getByRole("status", { name: "Comparison" })).toHaveText(/^99\.\d+ px.*differs in filter$/)
})

test("an exported page keeps names and text as text", async ({ page }) => {
  await page.setContent(exportDocument(HOSTILE_DOCUMENT, "html").code)
  expect(await page.locator("main > *").evaluateAll((all) => all.map((layer) => layer.textContent))).toEqual(
    HOSTILE_DOCUMENT.layers.map(({ text }) => text),
  )
  await expect(page.locator("script")).toHaveCount(0)
  expect(await page.evaluate(() => document.getAnimations().length)).toBeGreaterThanOrEqual(
    HOSTILE_DOCUMENT.clips.length,
  )
})
