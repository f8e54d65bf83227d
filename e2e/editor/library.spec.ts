import {
  box,
  documentOf,
  downloadOf,
  openEditor,
  putRecords,
  storedRecords,
  track,
} from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const moving = () =>
  documentOf([track("a", "x", [0, 0, { type: "spring", stiffness: 200, damping: 20 }], [1, 100])])
const recordOf = (id, document, fields) => ({
  id,
  name: document.name,
  text: JSON.stringify(document),
  revision: 1,
  writer: "earlier",
  savedAt: Date.now() - 1000,
  ...fields,
})
const names = async (page) => (await storedRecords(page)).map(({ name }) => name).sort()

async function restore(page, path) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Restore a backup…" }).click(),
  ])
  await chooser.setFiles(path)
}

test("the list has thumbnails, names unnamed documents, and is searched by what is in them", async ({
  page,
}) => {
  const editor = await openEditor(page, moving())
  await editor.saved()
  const words = { id: "a", type: "text", text: "Welcome back" }
  const fades = [track("a", "y", [0, 9], [1, 0]), track("a", "opacity", [0, 0], [1, 1])]
  await putRecords(page, [
    recordOf("words", { ...documentOf(fades, [words, box("halo", 0, 0)]), name: "Untitled" }),
    { id: "odd", name: 7, text: null },
  ])
  await editor.choose("Document: Test", "All documents…")
  const cards = page.getByRole("dialog").getByRole("listitem")
  await expect(cards).toHaveCount(3)
  await expect(cards.locator("[data-preview]")).toHaveCount(2)
  await expect(cards.last()).toContainText("Cannot be opened")
  await page.getByRole("searchbox", { name: "Search documents" }).fill("halo")
  await expect(cards).toHaveCount(1)
  await editor.button("Open Welcome back: move and fade").click()
  await expect(editor.layer("halo")).toBeVisible()
})

test("deleted documents outlast the dialog, and are restored or purged", async ({ page }) => {
  const editor = await openEditor(page, moving())
  await editor.saved()
  const deleted = (name, days) =>
    recordOf(name, { ...moving(), name }, { deletedAt: Date.now() - days * 86_400_000 })
  await putRecords(page, [
    recordOf("open", { ...moving(), name: "Open" }),
    deleted("Wanted", 2),
    deleted("Unwanted", 3),
    deleted("Old", 31),
  ])
  await page.reload()
  await expect.poll(() => names(page)).not.toContain("Old")
  await editor.choose("Document: Open", "All documents…")
  await page.getByRole("radio", { name: "Deleted (2)" }).click()
  await expect(page.getByText("28 days left")).toBeVisible()
  await editor.button("Restore Wanted").click()
  await expect(page.getByRole("radio", { name: "Deleted (1)" })).toBeVisible()
  await editor.button("Delete Unwanted for good").click()
  await editor.button("Delete for good").click()
  await expect.poll(() => names(page)).toEqual(["Open", "Test", "Wanted"])
  await page.getByRole("radio", { name: "Documents" }).click()
  await expect(editor.button("Open Wanted")).toBeVisible()
})

test("a backup fills another browser, and leaves newer work alone", async ({ page, browser }) => {
  const editor = await openEditor(page, moving())
  const spring = (stiffness) =>
    JSON.stringify({ version: 1, spring: { stiffness, damping: 20, mass: 1, velocity: 0 } })
  const saveSpring = (text) =>
    page.evaluate((text) => localStorage.setItem("keyspring.spring.Soft", text), text)
  await saveSpring(spring(100))
  await editor.choose("Document: Test", "Save as a preset")
  await editor.choose("Document: Test", "All documents…")
  const backup = await downloadOf(page, () => editor.button("Back up everything").click())
  await editor.press("Escape")

  await editor.type("Stiffness", 777)
  await saveSpring(spring(300))
  await editor.choose("Document: Test", "All documents…")
  await restore(page, backup)
  await expect(
    page.getByText("Restored 1 of 3. 1 already here. 1 left alone, being newer here."),
  ).toBeVisible()
  await editor.press("Escape")
  await expect(editor.field("Stiffness")).toHaveValue("777")
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject({
    "keyspring.spring.Soft": spring(300),
    "keyspring.spring.Soft (restored)": spring(100),
  })

  const other = await (await browser.newContext()).newPage()
  const second = await openEditor(other)
  await second.command("All documents…")
  await restore(other, backup)
  await expect(other.getByText("Restored 3 of 3.")).toBeVisible()
  await second.button("Open Test").click()
  await expect(second.field("Stiffness")).toHaveValue("200")
  await other.context().close()
})

test("lasting storage is asked for after the first edit, and a refusal shows", async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0
    navigator.storage.persist = async () => !++window.asked
  })
  const editor = await openEditor(page, moving())
  await editor.saved()
  expect(await page.evaluate(() => window.asked)).toBe(0)
  await editor.type("Stiffness", 250)
  await page.getByRole("button", { name: /may clear its storage/ }).click()
  await expect(editor.button("Back up everything")).toBeVisible()
})

test("on another port, a page without documents says where they are", async ({ page }) => {
  await openEditor(page)
  await expect(page.getByRole("link", { name: "127.0.0.1:4747" })).toHaveAttribute(
    "href",
    "http://127.0.0.1:4747/",
  )
})
