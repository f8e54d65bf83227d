import { execFileSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { downloadOf, openEditor } from "../../support/editor.ts"
import { expect, test } from "../../support/test.ts"

/** Firefox reports no downloads to its driver, so the file that `act` offers is taken from the page. */
async function offeredFile(page, act) {
  await page.evaluate(() => {
    const { createObjectURL } = URL
    URL.createObjectURL = (file) => createObjectURL((window.offered = file))
    HTMLAnchorElement.prototype.click = () => {}
  })
  await act()
  const path = test.info().outputPath("download")
  writeFileSync(
    path,
    await page.evaluate(async () => new Uint8Array(await offered.arrayBuffer()).toBase64()),
    "base64",
  )
  return path
}

/** Opens the Export dialog on its page of pictures and videos. */
export async function openMedia(page, document) {
  const editor = await openEditor(page, document)
  await editor.button("Export").click()
  const dialog = page.getByRole("dialog", { name: "Export" })
  await dialog.getByRole("radio", { name: "Picture or video" }).click()
  const media = {
    ...editor,
    dialog,
    status: dialog.getByRole("status"),
    notes: dialog.getByRole("list", { name: "Notes" }),
    preview: dialog.getByRole("img", { name: "Preview" }),
    format: (name) => dialog.getByRole("radio", { name, exact: true }).click(),
    async download() {
      const button = dialog.getByRole("button", { name: "Download" })
      await expect(button).toBeEnabled({ timeout: 60_000 })
      const isFirefox = page.context().browser().browserType().name() === "firefox"
      return (isFirefox ? offeredFile : downloadOf)(page, () => button.click())
    },
    async render() {
      await editor.button("Render").click()
      return media.download()
    },
  }
  return media
}

/** What ffprobe says of a film, and its frames as ffmpeg decodes them. */
export function readFilm(path) {
  const entries = "stream=codec_name,width,height,nb_read_frames:format=duration"
  const report = execFileSync("ffprobe", [
    "-v",
    "error",
    "-count_frames",
    "-show_entries",
    entries,
    "-of",
    "json",
    path,
  ])
  const { streams, format } = JSON.parse(report)
  const [{ codec_name: codec, width, height, nb_read_frames: count }] = streams
  // ffmpeg's own VP9 decoder drops the transparency.
  const decoder = codec === "vp9" ? ["-c:v", "libvpx-vp9"] : []
  const output = ["-vsync", "passthrough", "-f", "rawvideo", "-pix_fmt", "rgba", "-"]
  const pixels = execFileSync("ffmpeg", ["-v", "error", ...decoder, "-i", path, ...output], {
    maxBuffer: 2 ** 30,
  })
  const size = width * height * 4
  const frames = Array.from({ length: pixels.length / size }, (_, index) =>
    pixels.subarray(index * size, (index + 1) * size),
  )
  const colorAt = (frame, x, y) => [...frames[frame].subarray(4 * (y * width + x), 4 * (y * width + x + 1))]
  return {
    facts: { codec, width, height, count: Number(count), duration: Number(format.duration) },
    frames,
    colorAt,
  }
}
