import { readFileSync } from "node:fs"
import { writeLink } from "../../formats/document/link.ts"
import {
  box,
  documentOf,
  downloadOf,
  editorOf,
  openEditor,
  putRecords,
  storedRecords,
  track,
} from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../../formats/document/fixtures/${name}`, import.meta.url), "utf8"))
const simple = () =>
  documentOf([track("a", "x", [0, 0, { type: "spring", stiffness: 200, damping: 20 }], [1, 100])])
const stiffness = (document) => document.clips[0].tracks[0].keyframes[0].ease.stiffness

const downloaded = async (page, button) => readFileSync(await downloadOf(page, () => button.click()), "utf8")

test("an edit survives an immediate reload, and an immediately closed tab", async ({ page, context }) => {
  const editor = await openEditor(page, simple())
  // With its timers stopped, the page cannot reach its usual save.
  const stopTimers = () => page.evaluate(() => (window.setTimeout = () => 0))
  await stopTimers()
  await editor.type("Stiffness", 333)
  await expect(page.getByText("Saving…")).toBeVisible()
  await page.reload()
  await expect(editor.field("Stiffness")).toHaveValue("333")
  await stopTimers()
  await editor.type("Stiffness", 444)
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })])
  const next = await context.newPage()
  await expect((await openEditor(next)).field("Stiffness")).toHaveValue("444")
  expect(await storedRecords(next)).toHaveLength(1)
})

test("documents are listed, renamed, duplicated, deleted and brought back @firefox", async ({ page }) => {
  const editor = await openEditor(page, simple())
  await editor.choose("Document: Test", "All documents…")
  await editor.button("Duplicate Test").click()
  await editor.button("Rename Test copy").click()
  await editor.type(editor.textField("Document name"), "Second")
  await expect(editor.button("Open Second")).toBeVisible()
  await editor.button("Delete Test").click()
  await expect(editor.button("Open Test")).toBeHidden()
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click()
  await editor.button("Open Test").click()
  await expect(editor.button("Document: Test")).toBeVisible()
  expect((await storedRecords(page)).map(({ name }) => name).sort()).toEqual(["Second", "Test"])
})

test("a second tab follows the first, and edits made at once are both kept", async ({ page, context }) => {
  const first = await openEditor(page, simple())
  await first.saved()
  const other = await context.newPage()
  const second = await openEditor(other)
  await first.type("Stiffness", 300)
  await expect(second.field("Stiffness")).toHaveValue("300")

  await second.drag(other.getByRole("slider", { name: /Stiffness/ }), -20, 0, {
    async before() {
      await first.type("Stiffness", 555)
      await first.saved()
    },
  })
  await expect(other.getByText(/Another tab changed “Test”/)).toBeVisible()
  expect(stiffness(await second.saved())).toBeLessThan(300)
  expect([stiffness(await first.saved()), (await second.saved()).name]).toEqual([
    555,
    "Test (conflicting copy)",
  ])
})

for (const fault of ["full", "blocked"]) {
  test(`${fault} storage gives a lasting warning and a download`, async ({ page }) => {
    await page.addInitScript((fault) => {
      const refuse = (name) => () => {
        throw new DOMException("No", name)
      }
      if (fault === "full") IDBObjectStore.prototype.put = refuse("QuotaExceededError")
      else {
        IDBFactory.prototype.open = refuse("SecurityError")
        Object.defineProperty(window, "localStorage", { get: refuse("SecurityError") })
      }
    }, fault)
    const editor = await openEditor(page)
    await editor.type("Stiffness", 321)
    await expect(page.getByRole("alert").filter({ hasText: `storage is ${fault}` })).toBeVisible()
    await expect(page.getByText("Not saved", { exact: true })).toBeVisible()
    expect(stiffness(JSON.parse(await downloaded(page, editor.button("Download a copy"))))).toBe(321)
  })
}

test("unreadable and newer records are left as they are, and a version 1 record opens whole", async ({
  page,
}) => {
  const editor = await openEditor(page)
  await editor.saved()
  const kept = { ...fixture("version-1.record.json"), savedAt: Date.now() + 1000 }
  const broken = { ...kept, id: "broken", name: "Broken", text: '{"version":1,"cli' }
  const newer = { ...kept, id: "newer", name: "Newer", text: '{"version":9}', savedAt: kept.savedAt + 1 }
  await putRecords(page, [broken, newer, kept])
  await page.reload()
  await expect(page.getByText(/“Newer” cannot be opened.*version 9/).first()).toBeVisible()
  const toast = page
    .getByText(/“Broken” cannot be opened/)
    .first()
    .locator("..")
  expect(await downloaded(page, toast.getByRole("button", { name: "Download" }))).toBe(broken.text)
  const [download] = await Promise.all([page.waitForEvent("download"), editor.press("ControlOrMeta+s")])
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual(fixture("version-1.json"))
  expect(await storedRecords(page)).toEqual(expect.arrayContaining([broken, newer]))
})

test("a link and a file from the first release open whole", async ({ page }) => {
  const fixtures = new URL("../../formats/document/fixtures/", import.meta.url)
  await page.goto(`/${readFileSync(new URL("version-1.link.txt", fixtures), "utf8").trim()}`)
  const editor = editorOf(page)
  expect(await editor.saved()).toEqual(fixture("version-1.json"))
  await editor.command("New document")
  await editor.button("Import").click()
  await page.locator("input[type=file]").setInputFiles(new URL("version-1.json", fixtures).pathname)
  await expect(editor.button(`Document: ${fixture("version-1.json").name}`)).toBeVisible()
  expect(await editor.saved()).toEqual(fixture("version-1.json"))
})

test("an earlier version is restored, and that can be undone", async ({ page }) => {
  const editor = await openEditor(page, simple())
  await editor.type("Stiffness", 999)
  await editor.choose("Document: Test", "Earlier versions…")
  await editor.button("Restore").click()
  await expect(editor.field("Stiffness")).toHaveValue("200")
  await editor.button("Undo").click()
  await expect(editor.field("Stiffness")).toHaveValue("999")
})

test("a crash in one panel leaves the others and the document alive", async ({ page }) => {
  const editor = await openEditor(page, simple())
  await page.evaluate(() => {
    const { findLastIndex } = Array.prototype
    Array.prototype.findLastIndex = function (test) {
      if (this[0]?.kind === "layer" && !window.mended) throw new Error("Planted fault")
      return findLastIndex.call(this, test)
    }
  })
  await editor.press("ControlOrMeta+a")
  await expect(page.getByText("The timeline stopped working")).toBeVisible()
  await page.evaluate(() => (window.mended = true))
  await editor.type("Stiffness", 250)
  expect(stiffness(await editor.saved())).toBe(250)
  await expect(editor.playhead).toBeAttached()
})

test("a share link opens as a copy, and a cut-off one says so", async ({ page }) => {
  const editor = await openEditor(page, { ...simple(), note: { kept: true } })
  await editor.button("Share").click()
  await expect(page.getByText(/Link copied/).first()).toBeVisible()
  const link = await page.evaluate(() => navigator.clipboard.readText())
  await page.goto(link)
  await expect.poll(async () => (await storedRecords(page)).length).toBe(2)
  expect((await editor.saved()).note).toEqual({ kept: true })
  await expect(page).toHaveURL("/")
  await page.goto(link.slice(0, -20))
  await expect(page.getByText(/The link is cut off/).first()).toBeVisible()
  expect(await storedRecords(page)).toHaveLength(2)
})

test("a linked file gets edits, gives changes back, and raises only real conflicts", async ({ page }) => {
  // The picker is the browser's own window, so it is answered with a file in the page's private file system.
  await page.addInitScript(() => {
    window.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle("motion.json", { create: true })
  })
  const onDisk = () =>
    page.evaluate(async () => (await (await showSaveFilePicker()).getFile()).text()).catch(() => "")
  const write = (text) =>
    page.evaluate(async (text) => {
      const stream = await (await showSaveFilePicker()).createWritable()
      await stream.write(text)
      await stream.close()
    }, text)
  const editor = await openEditor(page, simple())
  await editor.choose("Document: Test", "Link to a new file…")
  await expect(page.getByText("motion.json")).toBeVisible()
  await editor.type("Stiffness", 310)
  await expect.poll(onDisk).toContain('"stiffness": 310')
  await write((await onDisk()).replace("310", "320"))
  await expect(editor.field("Stiffness")).toHaveValue("320")

  await write(JSON.stringify(JSON.parse(await onDisk())))
  await editor.type("Stiffness", 330)
  await expect.poll(onDisk).toContain('"stiffness": 330')

  const theirs = (await onDisk()).replace("330", "340")
  await write("{ half written")
  await expect(page.getByText(/is not being kept up to date/)).toBeVisible()
  await editor.type("Stiffness", 350)
  await write(theirs)
  await expect(page.getByText(/was changed on disk/)).toBeVisible()
  expect(await onDisk()).toBe(theirs)
  await editor.button("Keep mine").click()
  await expect.poll(onDisk).toContain('"stiffness": 350')
})

test("someone else's document runs nothing, fetches nothing and cannot restyle the app", async ({
  browser,
}) => {
  // Without the served policy, as on a static host, so that only the app's own care is tested.
  const context = await browser.newContext({ bypassCSP: true })
  const page = await context.newPage()
  const lured = []
  page.on("request", (request) => request.url().includes("lure") && lured.push(request.url()))
  const markup = {
    id: "markup",
    type: "markup",
    css: "@import '/lure.css'; p { background: u\\72l(/lure.png) } } :host, body, header { position: fixed; inset: 0; background: red }",
    nodes: [
      { tag: "p", attributes: { style: "position: fixed; inset: 0; z-index: 9999" }, children: ["Text"] },
      { tag: "img", attributes: { src: "/lure.gif", onerror: "ran = true" } },
      { tag: "script", children: ["ran = true"] },
    ],
  }
  const layers = [
    markup,
    { id: "image", type: "image", src: "/lure.jpg" },
    box("a", 0, 0, { name: "<img src=/lure>", style: { backgroundImage: "url(/lure.svg)", height: 9 } }),
  ]
  const tracks = [
    track("a", "backgroundImage", [0, "url(/lure-1.png)"], [1, "url(/lure-2.png)"]),
    track("a", "backgroundColor", [0, "url(/lure-3.png)"]),
  ]
  await page.goto(
    `/${await writeLink({ ...documentOf(tracks, layers), stage: { width: 300, height: 200, background: "url(/lure.webp)" } })}`,
  )
  await page.getByRole("radio", { name: "Interact" }).click()
  await expect(page.getByRole("group", { name: "Interactive scene" }).getByText("Text")).toBeAttached()
  await page.getByRole("radio", { name: "Design" }).click()
  await expect(page.locator(".monaco-editor")).toBeVisible()
  await expect(page.getByRole("banner")).toHaveCSS("position", "static")
  expect([lured, await page.evaluate(() => window.ran)]).toEqual([[], undefined])
  await context.close()
})

test("an undo that comes while its edit is being stored is stored too", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  await editor.onStage("a").click()
  await editor.saved()
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = function (record) {
      IDBObjectStore.prototype.put = put
      const undo = new KeyboardEvent("keydown", { key: "z", code: "KeyZ", ctrlKey: true })
      dispatchEvent(undo)
      this.transaction.addEventListener("complete", () => (window.wasStored = true))
      return put.call(this, record)
    }
  })
  await editor.press("ArrowRight")
  await page.waitForFunction(() => window.wasStored)
  await expect(editor.button("Redo")).toBeEnabled()
  await expect.poll(async () => (await editor.saved()).layers[0].style.left).toBe(60)
})
