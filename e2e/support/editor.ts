import { restorePictures } from "../../formats/document/pictures.ts"
import { writeLink } from "../../formats/document/link.ts"
import { expect } from "./test.ts"

export const box = (id, left, top, extra = {}) => ({
  id,
  type: "box",
  style: { left, top, width: 80, height: 80, backgroundColor: "#6673f5" },
  ...extra,
})

/** A track from `[time, value, ease]` triples. */
export const track = (layer, property, ...keys) => ({
  layer,
  property,
  keyframes: keys.map(([time, value, ease]) => ({ time, value, ...(ease && { ease }) })),
})

export const documentOf = (tracks, layers = [box("a", 60, 60), box("b", 300, 200)], clip = {}) => ({
  version: 1,
  name: "Test",
  layers,
  clips: [{ name: "main", tracks, ...clip }],
})

export const storedRecords = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("keyspring").onsuccess = ({ target: { result: database } }) => {
          database.transaction("documents").objectStore("documents").getAll().onsuccess = ({ target }) => {
            database.close()
            resolve(target.result)
          }
        }
      }),
  )

/** Stores records as another page would have, and has the next reload open the first. */
export const putRecords = (page, records) =>
  page.evaluate(
    (records) =>
      new Promise((resolve) => {
        indexedDB.open("keyspring").onsuccess = ({ target: { result: database } }) => {
          const transaction = database.transaction("documents", "readwrite")
          for (const record of records) transaction.objectStore("documents").put(record)
          transaction.oncomplete = () => resolve(sessionStorage.setItem("keyspring.open", records[0].id))
        }
      }),
    records,
  )

/** The path of the file that `act` makes the page download. */
export async function downloadOf(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()])
  return download.path()
}

/** The editor as a user's hands and eyes have it. */
export function editorOf(page) {
  const editor = {
    button: (name) => page.getByRole("button", { name, exact: true }),
    field: (name) => page.getByRole("spinbutton", { name, exact: true }),
    textField: (name) => page.getByRole("textbox", { name, exact: true }),
    key: (name, time) => editor.button(`${name} at ${time} s`),
    playhead: page.getByRole("slider", { name: "Playhead" }),
    onStage: (id) => page.getByRole("img", { name: "Scene" }).locator(`[data-layer="${id}"]`),
    layer: (name) => page.getByRole("region", { name: "Layers" }).getByRole("button", { name, exact: true }),
    selectedKeys: page.locator("[data-rows] [aria-pressed=true][aria-label*=' at ']"),

    time: async () => Number(await editor.playhead.getAttribute("aria-valuenow")),
    seek: (time) => editor.playhead.fill(`${time}`),
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    },
    /** Types into a field, accepts it, and leaves the field. */
    async type(field, text) {
      const input = typeof field === "string" ? editor.field(field) : field
      // Playwright's fill() sends Firefox no input event that React hears, so there the keys are pressed.
      if (page.context().browser().browserType().name() === "firefox") {
        await input.press("ControlOrMeta+a")
        await input.pressSequentially(`${text}`)
      } else await input.fill(`${text}`)
      await input.press("Enter")
      await page.evaluate(
        () => document.activeElement.closest("[role=dialog]") || document.activeElement.blur(),
      )
    },
    async paste(text) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text)
      await page.keyboard.press("ControlOrMeta+v")
    },
    async choose(opener, item) {
      await editor.button(opener).click()
      await page.getByRole("menu").getByText(item, { exact: true }).click()
    },
    async select(label, option) {
      await page.getByRole("combobox", { name: label, exact: true }).click()
      await page.getByRole("option", { name: option, exact: true }).click()
    },
    async command(label) {
      await page.keyboard.press("ControlOrMeta+k")
      await page.getByPlaceholder("Type a command").fill(label)
      await page.getByRole("option", { name: label }).first().click()
      await expect(page.getByPlaceholder("Type a command")).toBeHidden()
    },
    async center(target) {
      if (!target.boundingBox) return target
      await target.waitFor({ state: "attached" })
      const { x, y, width, height } = await target.boundingBox()
      return { x: x + width / 2, y: y + height / 2 }
    },
    /** Drags from the middle of an element, or from a point. `before` runs just before the button lifts. */
    async drag(target, dx, dy, { hold, before } = {}) {
      const { x, y } = await editor.center(target)
      await page.mouse.move(x, y)
      await page.mouse.down()
      if (hold) await page.keyboard.down(hold)
      await page.mouse.move(x + dx, y + dy, { steps: 3 })
      await before?.()
      await page.mouse.up()
      if (hold) await page.keyboard.up(hold)
    },
    /** The distance on the timeline between two of a track's keys, for each second. */
    async pixelsPerSecond(name, from, to) {
      const [start, end] = [
        await editor.center(editor.key(name, from)),
        await editor.center(editor.key(name, to)),
      ]
      return (end.x - start.x) / (to - from)
    },
    /** The open document, as the browser has stored it. */
    async saved() {
      await expect(page.getByText("Saved", { exact: true })).toBeVisible()
      const id = await page.evaluate(() => sessionStorage.getItem("keyspring.open"))
      return restorePictures(JSON.parse((await storedRecords(page)).find((record) => record.id === id).text))
    },
    /** Each track of the first clip as `layer property`, with its `[time, value]` pairs. */
    async tracks() {
      const { tracks } = (await editor.saved()).clips[0]
      return Object.fromEntries(
        tracks.map(({ layer, property, keyframes }) => [
          `${layer} ${property}`,
          keyframes.map(({ time, value }) => [time, value]),
        ]),
      )
    },
    times: async (name) => (await editor.tracks())[name].map(([time]) => time),
  }
  return editor
}

/** Opens the editor on `document`, or on whatever it opens by itself. Reduced motion keeps it from playing. */
export async function openEditor(page, document) {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await page.goto(`/${document ? await writeLink(document) : ""}`)
  const editor = editorOf(page)
  await expect(editor.playhead).toHaveAttribute("aria-valuenow")
  return editor
}
