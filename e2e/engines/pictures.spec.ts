import { PNG } from "pngjs"
import { exportPicture } from "@/formats/export/picture.ts"
import { importText } from "@/formats/import/import.ts"
import { box, documentOf, track } from "../support/editor.ts"
import { expect, test } from "./support/tab.ts"

const SPRING = { type: "spring", stiffness: 400, damping: 30 }
const path = (id, top, style) => ({
  id,
  type: "path",
  d: "M0 10 H20",
  style: { left: 0, top, width: 200, height: 20, ...style },
})

test("an exported SVG plays in an <img>", async ({ tab }) => {
  const { document: pasted } = await importText(
    `<svg width="200" height="20"><rect width="20" height="20" fill="#00f"/></svg>`,
  )
  const [drawing] = pasted.layers
  const part = (layer) => (layer.children ? part(layer.children[0]) : layer.id)
  const layers = [
    box("ball", 0, 0),
    { ...path("shape", 100, { fill: "#f00", stroke: "none" }), d: "M0 0 H20 V20 H0 Z" },
    { ...path("line", 130, { stroke: "#0f0", strokeWidth: 20 }), d: "M0 10 H200" },
    { ...drawing, style: { left: 0, top: 160 } },
    {
      id: "word",
      type: "text",
      text: "I",
      style: { left: 150, top: 180, fontSize: 100, fontWeight: 900, color: "#000" },
    },
  ]
  const wide = "M0 0 H200 V20 H0 Z"
  const tracks = [
    track("ball", "x", [0, 0, SPRING], [0.2, 120]),
    track("ball", "backgroundColor", [0, "#000"], [0.2, "#f0f"]),
    track("shape", "d", [0, null, SPRING], [0.2, wide]),
    track("line", "trimStart", [0, 0], [0.2, 0.5]),
    track(part(drawing), "d", [0, null], [0.2, wide]),
    track("word", "color", [0, "#000"], [0.2, "#0ff"]),
  ]
  const stage = { width: 300, height: 320, background: "#fff" }
  const { bytes } = exportPicture({ ...documentOf(tracks, layers), stage }, "svg")
  await tab.show(`<img src="data:image/svg+xml;base64,${Buffer.from(bytes).toString("base64")}">`, "")

  // Each place has its colour only once its track has played.
  const expected = {
    "160 40": "ff00ff",
    "180 110": "ff0000",
    "40 140": "ffffff",
    "160 140": "00ff00",
    "180 170": "0000ff",
    "164 245": "00ffff",
  }
  const colors = async () => {
    const { data, width } = PNG.sync.read(await tab.screenshot())
    const colorAt = ([x, y]) => data.toString("hex", 4 * (y * width + x), 4 * (y * width + x) + 3)
    return Object.fromEntries(
      Object.keys(expected).map((place) => [place, colorAt(place.split(" ").map(Number))]),
    )
  }
  await expect.poll(colors).toEqual(expected)
})

test("a frame of a film is drawn at any size, and can be read", async ({ tab }) => {
  const slide = documentOf([track("a", "x", [0, 0], [1, 200])], [box("a", 0, 0)])
  await tab.show("", 'export * from "@/editor/render/frames.ts"')
  const colors = await tab.evaluate(
    (document) =>
      withFrames(document, { format: "png", width: 600, height: 200, backing: "#fff" }, async ({ draw }) => {
        const context = (await draw(0.5)).getContext("2d")
        return [198, 202, 358, 362].map((x) => [...context.getImageData(x, 150, 1, 1).data].join())
      }),
    { ...slide, stage: { width: 300, height: 100, background: "#fff" } },
  )
  const [white, blue] = ["255,255,255,255", "102,115,245,255"]
  expect(colors).toEqual([white, blue, blue, white])
})
