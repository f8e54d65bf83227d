import { createRequire } from "node:module"
import { documentOf, openEditor, storedRecords, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const DOCUMENT = documentOf([track("a", "x", [0, 0], [0.5, 120])])

const transfer = (page, type, { text, file }) =>
  page.evaluate(
    ([type, text, file]) => {
      const data = new DataTransfer()
      if (file) data.items.add(new File([file.text], file.name))
      else data.setData("text/plain", text)
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data }
      document.body.dispatchEvent(
        type === "paste" ? new ClipboardEvent(type, options) : new DragEvent(type, options),
      )
    },
    [type, text, file],
  )

test("pasted code is listed with what it loses, and is added as one undo step", async ({ page }) => {
  const editor = await openEditor(page, DOCUMENT)
  await transfer(page, "paste", {
    text: 'window.ran = true\ngsap.to(".a", {\n  y: 40,\n  x: innerWidth / 2,\n})',
  })
  const dialog = page.getByRole("dialog", { name: "Import" })
  await expect(dialog.getByRole("heading", { name: "1 clip from GSAP" })).toBeVisible()
  await expect(dialog.getByRole("listitem")).toHaveText(['Line 4"x" is computed, and is left out'])
  await dialog.getByRole("radio", { name: "Add to this one" }).click()
  await editor.button("Add clip").click()

  await expect(editor.key("a-2 y", 0.5)).toBeVisible()
  expect((await editor.saved()).clips.map(({ name }) => name)).toEqual(["main", "main 2"])
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
  await editor.button("Undo").click()
  expect(await editor.saved()).toEqual(DOCUMENT)
})

test("a file opens as a new document, a library through a picker, and bad input changes nothing", async ({
  page,
}) => {
  const editor = await openEditor(page, DOCUMENT)
  await editor.button("Import").click()
  const dialog = page.getByRole("dialog", { name: "Import" })
  const input = dialog.getByLabel("Choose a file")
  await editor.textField("Code to import").fill("Dear diary")
  await expect(dialog.getByRole("alert")).toContainText("No animation was found")
  await input.setInputFiles({
    name: "cut.json",
    mimeType: "application/json",
    buffer: Buffer.from('{\n"version": 1, "clips": ['),
  })
  await expect(dialog.getByRole("alert")).toHaveText("cut.json: The JSON is cut off before its end (line 2)")
  expect(await storedRecords(page)).toHaveLength(1)

  await input.setInputFiles(createRequire(import.meta.url).resolve("animate.css/animate.min.css"))
  await expect(dialog.getByRole("checkbox")).toHaveCount(97)
  await dialog.getByRole("searchbox").fill("tada")
  await dialog.getByRole("checkbox", { name: "tada" }).click()
  await editor.button("Open clip").click()
  await expect(editor.button("Document: animate")).toBeVisible()
  const { clips, layers } = await editor.saved()
  expect([clips.map(({ name }) => name), layers.length]).toEqual([["tada"], 1])

  await transfer(page, "drop", {
    file: { name: "spin.css", text: "@keyframes spin { to { rotate: 1turn } }" },
  })
  await expect(editor.key("box rotate", 1)).toBeVisible()
  await expect(dialog).toBeHidden()
  await editor.saved()
  expect((await storedRecords(page)).map(({ name }) => name).sort()).toEqual(["Test", "animate", "spin"])
})

const pulse = (time) => `.dot { animation: pulse ${time} both } @keyframes pulse { to { opacity: 0 } }`

test("the parsers of SCSS, Vue and Svelte load and run under the app's security policy", async ({ page }) => {
  const editor = await openEditor(page, DOCUMENT)
  for (const [name, text, end] of [
    ["Pulse.vue", `<template><p class="dot">Hi</p></template><style scoped>${pulse("0.4s")}</style>`, 0.4],
    ["Pulse.svelte", `<p class="dot">Hi</p><style>${pulse("0.6s")}</style>`, 0.6],
    ["pulse.scss", `$time: 2s;\n${pulse("$time * 0.4")}`, 0.8],
  ]) {
    await editor.button("Import").click()
    await page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) })
    await expect(editor.key("dot opacity", end), name).toBeVisible()
  }
})
