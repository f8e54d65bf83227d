import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { strFromU8, unzipSync } from "fflate"
import { JSDOM } from "jsdom"
import { cubicBezier, sample } from "keyspring"
import { describe, expect, test } from "vitest"
import { PRESETS } from "@/presets/index.ts"
import { importBytes } from "../import/import.ts"
import { EDGE_DOCUMENTS } from "../testing/edge-documents.ts"
import { ALONG_DOCUMENTS, SHAPE_DOCUMENTS } from "../testing/path-documents.ts"
import { exportPicture } from "./picture.ts"

const ALL_PRESETS = Object.values(PRESETS).flat()
const DOCUMENTS = [...ALL_PRESETS, ...SHAPE_DOCUMENTS, ...ALONG_DOCUMENTS, ...EDGE_DOCUMENTS]
const DOT =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg=="

const textOf = (document, format, options?) => strFromU8(exportPicture(document, format, options).bytes)
const box = {
  id: "a",
  type: "box",
  style: { left: 0, top: 0, width: 40, height: 40, backgroundColor: "red" },
}
const slide = (ease?) => ({
  layer: "a",
  property: "x",
  keyframes: [
    { time: 0, value: 0, ease },
    { time: 0.5, value: 200 },
  ],
})
const documentOf = (layers, ...clips) => ({
  version: 1,
  name: "Test",
  layers,
  clips: clips.length ? clips : [{ name: "main", tracks: [slide()] }],
})

describe("SVG", () => {
  const { DOMParser } = new JSDOM().window
  const parse = (text) => new DOMParser().parseFromString(text, "image/svg+xml")

  test("is well formed, has no script, and refers to nothing outside", () => {
    for (const document of DOCUMENTS) {
      const text = textOf(document, "svg")
      expect(parse(text).querySelector("parsererror, script")?.textContent, document.name).toBeUndefined()
      expect(text.replace(/xmlns="[^"]*"/g, ""), document.name).not.toMatch(/https?:|NaN|undefined/)
    }
  })

  test("is made of shapes for every preset that stays flat", () => {
    const embedding = ALL_PRESETS.filter((preset) => textOf(preset, "svg").includes("<foreignObject"))
    expect(embedding.map(({ name }) => name).sort()).toEqual([
      "Flip in",
      "Flip out",
      "Flipping tile",
      "Reveal in view",
      "Swing in",
    ])
  })

  test("keeps a user's words as text", () => {
    const words = `</text><script>alert(1)</script> & ]]>`
    const document = {
      ...documentOf([{ id: "a", type: "text", text: words, style: { left: 0 } }]),
      name: words,
    }
    const picture = parse(textOf(document, "svg"))
    expect(picture.querySelector("script, parsererror")).toBeNull()
    expect(picture.querySelector("title").textContent).toBe(words)
  })

  test("names the clips that it leaves out, and the layers that stay HTML", () => {
    const grid = { ...box, name: "Grid", style: { ...box.style, display: "grid" } }
    const clips = [
      { name: "main", tracks: [slide()] },
      { name: "lift", trigger: { type: "hover" }, tracks: [slide()] },
    ]
    expect(exportPicture(documentOf([grid], ...clips), "svg").notes).toEqual([
      expect.stringContaining('leaves out "lift"'),
      expect.stringContaining('"Grid" is kept as HTML, since it has display'),
    ])
  })

  test("can loop a clip that plays once, after a rest of half a second", () => {
    expect(textOf(documentOf([box]), "svg")).not.toContain("infinite")
    expect(textOf(documentOf([box]), "svg", { loops: true })).toMatch(/animation: \S+ 1s [^;]*infinite/)
  })

  test("can leave out the background", () => {
    const document = { ...documentOf([box]), stage: { width: 300, height: 100, background: "#123456" } }
    expect(textOf(document, "svg")).toContain("#123456")
    expect(textOf(document, "svg", { isTransparent: true })).not.toContain("#123456")
  })
})

describe("Lottie", () => {
  const specs = createRequire(import.meta.url).resolve("@lottie-animation-community/lottie-specs")
  const require = createRequire(specs)
  const { LottieValidator, get_schema_path: schemaPath } = require("./validator-node.js")
  const validator = new LottieValidator(
    require("ajv/dist/2020").Ajv2020,
    JSON.parse(readFileSync(schemaPath(), "utf8")),
  )
  const withPicture = documentOf([{ id: "a", type: "image", src: DOT, style: box.style }])

  test("passes the official schema", () => {
    expect(validator.validate({ layers: [{ ty: 4 }] }, false)).not.toEqual([])
    for (const document of [...DOCUMENTS, withPicture])
      expect(validator.validate(JSON.parse(textOf(document, "lottie")), false), document.name).toEqual([])
  })

  test.each([
    [170, 26],
    [260, 14],
    [500, 8],
  ])("a spring of stiffness %d and damping %d is a few keys, within half a pixel", (stiffness, damping) => {
    const tracks = [slide({ type: "spring", stiffness, damping })]
    const document = documentOf([box], { name: "main", tracks })
    const { layers, op, fr } = JSON.parse(textOf(document, "lottie"))
    const { a: anchor, p: position } = layers[0].ks
    const keys = position.k
    expect(keys.length).toBeLessThanOrEqual(25)
    for (let frame = 0; frame < op; frame += 0.25) {
      const index = keys.findLastIndex(({ t }) => t <= frame)
      const [{ t, s, o, i }, next] = keys.slice(index)
      const part = next ? cubicBezier(o.x[0], o.y[0], i.x[0], i.y[0])((frame - t) / (next.t - t)) : 0
      const x = s[0] + ((next?.s[0] ?? 0) - s[0]) * part - anchor.k[0]
      expect(Math.abs(x - sample(document, frame / fr).a.x)).toBeLessThan(0.5)
    }
  })

  test("names what cannot go, by layer", () => {
    const style = { ...box.style, boxShadow: "0 2px 8px black", filter: "blur(2px)" }
    const markup = { id: "b", name: "Form", type: "markup", nodes: [{ tag: "button", children: ["Go"] }] }
    expect(
      exportPicture(documentOf([{ ...box, name: "Card", style }, markup]), "lottie").notes.sort(),
    ).toEqual([
      '"Card": its filter cannot go into Lottie.',
      '"Card": its shadow cannot go into Lottie.',
      '"Form": its HTML cannot go into Lottie.',
    ])
  })

  test("an archive holds its pictures as files, is the same each time, and opens again", async () => {
    const { bytes, fileName } = exportPicture(withPicture, "dotlottie")
    expect(Object.keys(unzipSync(bytes))).toEqual(["manifest.json", "a/animation.json", "i/image_0.png"])
    expect(exportPicture(withPicture, "dotlottie").bytes).toEqual(bytes)
    const { document, notes } = await importBytes(bytes, fileName)
    expect([JSON.stringify(document).includes(DOT), notes]).toEqual([true, []])
  })
})
