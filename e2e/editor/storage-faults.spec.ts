import { randomBytes } from "node:crypto"
import { readFileSync } from "node:fs"
import { dice } from "../layout/camera.ts"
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

const springy = (layers) =>
  documentOf([track("a", "x", [0, 0, { type: "spring", stiffness: 200, damping: 20 }], [1, 100])], layers)

/** A document of about `bytes` bytes that the browser cannot compress. */
const weighing = (bytes) => ({ ...springy(), ballast: randomBytes(bytes * 0.75).toString("base64") })

/** Gives the page's origin a real quota. */
async function limitStorage(page, baseURL, quotaSize) {
  const session = await page.context().newCDPSession(page)
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(baseURL).origin, quotaSize })
}

/** With its timers stopped, a page cannot reach its usual save, and leaves its edit to the journal. */
const stopTimers = (page) => page.evaluate(() => (window.setTimeout = () => 0))

const countVersions = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("keyspring").onsuccess = ({ target: { result: database } }) => {
          database.transaction("versions").objectStore("versions").count().onsuccess = ({ target }) =>
            resolve(target.result)
        }
      }),
  )

test("a large picture, duplicated, is stored once and opens again from storage and from a file", async ({
  page,
}) => {
  const editor = await openEditor(page, documentOf([], []))
  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(1200, 1200)
    const noise = new ImageData(1200, 1200)
    for (let at = 0; at < noise.data.length; at += 60_000)
      crypto.getRandomValues(noise.data.subarray(at, at + 60_000))
    canvas.getContext("2d").putImageData(noise, 0, 0)
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File([await canvas.convertToBlob()], "noise.png", { type: "image/png" }))
    document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }))
  })
  await expect(editor.layer("noise")).toBeVisible()
  await editor.press("ControlOrMeta+d", "ControlOrMeta+d", "ControlOrMeta+d")
  const sizes = async () => (await editor.saved()).layers.map(({ src }) => src.length)
  const [size] = await sizes()
  expect(size).toBeGreaterThan(25e6 / 4)
  expect((await storedRecords(page))[0].text.length).toBeLessThan(size * 1.01)
  await page.reload()
  expect(await sizes()).toEqual(Array(4).fill(size))

  // The first release stored every copy.
  await page.evaluate(() => {
    indexedDB.open("keyspring").onsuccess = ({ target: { result: database } }) => {
      const store = database.transaction("documents", "readwrite").objectStore("documents")
      store.getAll().onsuccess = ({
        target: {
          result: [record],
        },
      }) => {
        const { sharedPictures, ...document } = JSON.parse(record.text)
        for (const layer of document.layers) layer.src = sharedPictures[layer.src]
        store.put({ ...record, text: JSON.stringify({ ...document, name: "Unshared" }) })
        store.transaction.oncomplete = () => location.reload()
      }
    }
  })
  await expect(editor.button("Document: Unshared")).toBeVisible()
  const file = readFileSync(await downloadOf(page, () => editor.press("ControlOrMeta+s")))
  await editor.command("New document")
  await editor.button("Import").click()
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.json", mimeType: "application/json", buffer: file })
  await expect(editor.button("Document: Unshared")).toBeVisible()
  await expect(
    page.getByRole("region", { name: "Layers" }).getByRole("button", { name: /^noise/ }),
  ).toHaveCount(4)
})

test("under a real quota, versions give way to the work", async ({ page, baseURL }) => {
  // Chromium frees a replaced value when it sees fit, so the quota has room for a few of those.
  await limitStorage(page, baseURL, 2_000_000)
  const editor = await openEditor(page, weighing(300_000))
  await editor.saved()
  // Each edit after a reload asks for a version, and the quota cannot hold the document with seven of them.
  for (const stiffness of [301, 302, 303, 304, 305, 306, 307]) {
    if (stiffness % 2) await stopTimers(page)
    await editor.type("Stiffness", stiffness)
    if (stiffness % 2 === 0) await editor.saved()
    await page.reload()
    await expect(editor.field("Stiffness")).toHaveValue(`${stiffness}`)
    await editor.saved()
  }
  expect([(await storedRecords(page)).length, (await countVersions(page)) < 6]).toEqual([1, true])
})

test("an edit that does not fit comes back after a reload, and shows as not saved", async ({
  page,
  baseURL,
}) => {
  await limitStorage(page, baseURL, 500_000)
  page.on("dialog", (dialog) => dialog.accept())
  const editor = await openEditor(page, weighing(800_000))
  await editor.type("Stiffness", 321)
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible()
  await page.reload()
  await expect(editor.field("Stiffness")).toHaveValue("321")
  await expect(page.getByRole("alert").filter({ hasText: "storage is full" })).toBeVisible()
})

test("a damaged journal entry is reported once, and hides no other entry or document", async ({ page }) => {
  const editor = await openEditor(page, springy())
  await editor.saved()
  const [record] = await storedRecords(page)
  const entry = JSON.stringify({
    ...record,
    sequence: undefined,
    writer: "closed",
    text: record.text.replace('"stiffness":200', '"stiffness":432'),
  })
  await page.evaluate((entry) => {
    for (const [name, text] of Object.entries({ a: "{}", b: "{ cut", c: entry, d: "null" })) {
      localStorage.setItem(`keyspring.unsaved.${name}`, text)
    }
  }, entry)
  await page.reload()
  await expect(editor.field("Stiffness")).toHaveValue("432")
  await expect(page.getByText(/is damaged, and was not applied/)).toBeVisible()
  await page.reload()
  await expect(editor.field("Stiffness")).toHaveValue("432")
  await expect(page.getByText(/is damaged/)).toBeHidden()
})

test("a seeded run of edits, reloads and faults loses nothing that was shown as saved", async ({
  page,
  baseURL,
}) => {
  await limitStorage(page, baseURL, 1_000_000)
  page.on("dialog", (dialog) => dialog.accept())
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = function (...record) {
      const { fault } = sessionStorage
      if (fault === "full") throw new DOMException("Full", "QuotaExceededError")
      const request = put.apply(this, record)
      if (fault === "abort") this.transaction.abort()
      return request
    }
    const { setItem } = Storage.prototype
    Storage.prototype.setItem = function (key, text) {
      if (sessionStorage.journal === "full" && key.includes("unsaved")) throw new DOMException("Full")
      setItem.call(this, key, text)
    }
  })
  const editor = await openEditor(page, { ...weighing(250_000), layers: [box("a", 0, 0)] })
  await editor.saved()
  const random = dice(Number(process.env.KEYSPRING_SEED ?? 20_261))
  const pick = (choices) => choices[random(choices.length)]
  // Each edit raises the stiffness, so a later state has a higher one.
  let typed = 200
  let shownAsSaved = typed
  const setFaults = (faults) => page.evaluate((faults) => void Object.assign(sessionStorage, faults), faults)
  const steps = {
    async "edit and wait"() {
      await editor.type("Stiffness", ++typed)
      const status = page.getByText(/^(Saved|Not saved)$/)
      if ((await status.textContent()) === "Saved") shownAsSaved = typed
    },
    edit: () => editor.type("Stiffness", ++typed),
    fault: () => setFaults({ fault: pick(["", "", "full", "abort"]), journal: pick(["", "", "full"]) }),
    litter: () =>
      page.evaluate((text) => (localStorage[`keyspring.unsaved.${text}`] = text), pick(["{}", "[", "7"])),
    "bad record": () =>
      page
        .evaluate(() => sessionStorage["keyspring.open"])
        .then(async (id) => {
          await setFaults({ fault: "" })
          await putRecords(page, [{ id: `bad ${typed}`, text: "{", savedAt: 1 }])
          await page.evaluate((id) => (sessionStorage["keyspring.open"] = id), id)
        }),
  }
  for (let round = 0; round < 8; round++) {
    for (let step = 0; step < 4; step++) await pick([steps["edit and wait"], ...Object.values(steps)])()
    await page.reload()
    await expect(editor.button("Document: Test")).toBeVisible()
    expect(Number(await editor.field("Stiffness").inputValue())).toBeGreaterThanOrEqual(shownAsSaved)
  }
  expect(shownAsSaved).toBeGreaterThan(200)
})
