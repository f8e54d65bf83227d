import { readFileSync } from "node:fs"
import { SHAPE_DOCUMENTS } from "@/formats/testing/path-documents.ts"
import { PRESETS } from "@/presets/index.ts"
import { box, documentOf, downloadOf, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { compareCases, missesOf } from "./support/compare.ts"
import { openMedia, readFilm } from "./support/dialog.ts"
import { PRESET_SIZE, stageCase } from "./support/pictures.ts"

const [BLUE, CREAM] = [
  [0x66, 0x73, 0xf5, 255],
  [0xf6, 0xee, 0xdd, 255],
]

/** A box of 80 px that slides at 200 px a second. */
const SLIDE = {
  ...documentOf([track("a", "x", [0, 0, "var(--even)"], [1, 200])], [box("a", 20, 40)]),
  eases: { even: "linear" },
  stage: { width: 320, height: 160, background: "#f6eedd" },
}

const farthest = (color, other) =>
  Math.max(...color.map((level, channel) => Math.abs(level - other[channel])))

/** The left edge of the box in each frame. */
function edgesOf({ facts, frames, colorAt }) {
  const columns = Array.from({ length: facts.width }, (_, x) => x)
  return frames.map((_, frame) =>
    columns.find((x) => farthest(colorAt(frame, x, facts.height / 2), BLUE) < 70),
  )
}

for (const { name, codec, background, slack } of [
  { name: "GIF", codec: "gif", background: "The stage's", slack: 0 },
  { name: "GIF", codec: "gif", background: "Transparent", slack: 0 },
  { name: "MP4", codec: "h264", background: "The stage's", slack: 6 },
  { name: "WebM", codec: "vp9", background: "Transparent", slack: 6 },
]) {
  const isClear = background === "Transparent"
  const tag = codec === "vp9" ? " @firefox" : ""
  test(`${name}${isClear ? " with transparency" : ""} has each frame of its range${tag}`, async ({
    page,
  }) => {
    const media = await openMedia(page, SLIDE)
    await media.format(name)
    await media.type("Width", 640)
    await media.type("From", 0.2)
    await media.type("To", 1.2)
    await media.select("Frame rate", "25 fps")
    await media.select("Background", background)
    const film = readFilm(await media.render())

    expect(film.facts).toEqual({ codec, width: 640, height: 320, count: 25, duration: expect.closeTo(1, 2) })
    const wanted = film.frames.map((_, frame) => 2 * (20 + 200 * Math.min(0.2 + frame / 25, 1)))
    expect(farthest(edgesOf(film), wanted)).toBeLessThanOrEqual(1)
    for (const frame of [0, 12, 24]) {
      expect(farthest(film.colorAt(frame, wanted[frame] + 80, 160), BLUE)).toBeLessThanOrEqual(slack)
      // The box has passed this place, and must leave no trace.
      const behind = film.colorAt(frame, wanted[frame] - 40, 160)
      expect(isClear ? behind[3] : farthest(behind, CREAM)).toBeLessThanOrEqual(slack)
    }
    await expect(media.status).toHaveText(/^test\.\w+ · 25 frames, 1 s · [\d.]+ kB$/)
    const preview = media.dialog.locator("video, img")
    await expect.poll(() => preview.evaluate((shown) => shown.videoWidth ?? shown.naturalWidth)).toBe(640)
  })
}

test("the frames of films match the stage in pixels", async ({ page }) => {
  const documents = [...Object.values(PRESETS).flat(), ...SHAPE_DOCUMENTS]
  const cases = documents
    .filter((_, index) => index % 3 === 0)
    .map((document) => stageCase(document, { frames: document }))
  expect(missesOf(await compareCases(page, ["stage", "frames"], cases, PRESET_SIZE))).toEqual([])
})

test("a PNG is of the playhead's moment, and drawings are previewed with their size", async ({ page }) => {
  const media = await openMedia(page, SLIDE)
  expect(readFileSync(await media.download(), "utf8")).toMatch(/^<svg[^]*infinite/)
  await expect(media.status).toHaveText(/^test\.svg · \d+ B · \d+ B gzipped$/)
  await media.format("Lottie")
  await expect(media.status).toContainText("test.json")
  expect(JSON.parse(readFileSync(await media.download(), "utf8"))).toMatchObject({ w: 320, op: 61 })
  await expect.poll(() => media.preview.evaluate((image) => image.naturalWidth)).toBe(320)

  await media.press("Escape")
  await media.seek(0.5)
  await media.button("Export").click()
  await media.format("PNG")
  await media.select("Background", "A colour")
  await media.type(media.textField("Background colour"), "#102030")
  const still = readFilm(await media.download())
  expect([edgesOf(still), still.colorAt(0, 0, 0)]).toEqual([[240], [0x10, 0x20, 0x30, 255]])
})

test("what will not be drawn, and an encoder that is lacking, are named before starting", async ({
  page,
}) => {
  await page.context().route("**/workers/encoder.js", async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: `delete self.VideoEncoder;${await response.text()}` })
  })
  const glass = box("a", 20, 40, {
    name: "Glass",
    style: { width: 80, height: 80, backdropFilter: "blur(4px)" },
  })
  const media = await openMedia(page, { ...SLIDE, layers: [glass] })
  await media.format("MP4")
  await expect(media.notes).toHaveText('"Glass": its backdrop filter will not be drawn.')
  await expect(media.dialog.getByRole("alert")).toContainText("This browser has no H.264 encoder")
  await expect(media.button("Render")).toBeDisabled()
})

test("a film can be cancelled, and goes on while the dialog is closed", async ({ page }) => {
  const media = await openMedia(page, SLIDE)
  await media.format("GIF")
  await media.type("To", 600)
  await media.button("Render").click()
  await expect(page.getByRole("progressbar", { name: "Rendering" })).toBeVisible()
  await media.button("Cancel").click()
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes("encoder"))).toEqual([])

  // The encoder is held back until the dialog has closed.
  await media.type("To", 1)
  await expect(media.button("Render")).toBeEnabled()
  const held = new Promise((resolve) => page.context().route("**/workers/encoder.js", resolve))
  await media.button("Render").click()
  await media.press("Escape")
  await expect(media.dialog).toBeHidden()
  await (await held).continue()
  await expect(page.getByText("test.gif is ready.", { exact: true })).toBeVisible()
  const path = await downloadOf(page, () =>
    page.getByRole("button", { name: "Download", exact: true }).last().click(),
  )
  expect(readFilm(path).facts.count).toBe(25)
})
