import { describe, expect, test } from "vitest"
import { PRESETS } from "@/presets/index.ts"
import { track } from "../../testing/documents.ts"
import { exportDocument } from "../export.ts"

const part = (id, selector, children, more) => ({ id, type: "box", selector, children, ...more })

const SWITCH = {
  id: "markup",
  type: "markup",
  children: [
    part("switch", ".switch", [
      part("label", ".switch > b"),
      part("input", ".switch input"),
      part("slider", ".switch .slider", [
        part("knob", ".switch .slider::before", undefined, { pseudo: "before" }),
        part("icon", ".slider > svg"),
      ]),
    ]),
  ],
}

function exportOf(layer, trigger, more) {
  const slide = track(layer, "x", [
    [0, 0],
    [1, 9],
  ])
  const clips = [{ name: "on", trigger, tracks: [slide], ...more }]
  return exportDocument({ version: 1, name: "", layers: [SWITCH], clips }, "css")
}

describe("a clip plays under the user's own selectors", () => {
  const checked = { type: "manual", layer: "input", when: ":checked" }
  test.each([
    ["input", checked, ".switch input:checked"],
    ["slider", checked, ".switch input:checked ~ .slider"],
    ["knob", checked, ".switch input:checked ~ .slider::before"],
    ["icon", checked, ".slider > svg:is(.switch input:checked ~ * *)"],
    ["switch", checked, ".switch:has(:is(.switch input:checked))"],
    ["label", checked, ".switch > b:is(.switch:has(:is(.switch input:checked)) *)"],
    ["knob", { type: "hover" }, ".switch .slider:hover::before"],
    ["slider", { type: "hover", layer: "switch", when: ":not(.off)" }, ".switch:hover:not(.off) .slider"],
    ["switch", { type: "click", when: "#dark:checked + *" }, "#dark:checked + .switch"],
    ["switch", { type: "manual", when: ".a, .b" }, ".switch:is(.a, .b)"],
  ])("%s on %j", (layer, trigger, selector) => {
    const { code, notes } = exportOf(layer, trigger)
    expect(code).toContain(`\n${selector} {\n  translate: 9px 0;`)
    expect(notes).toEqual([])
  })
})

test("the code and its notes say what to remove from the user's page", () => {
  const replaces = [
    { kind: "declaration", name: "animation", selector: ".switch" },
    { kind: "keyframes", name: "spin */" },
    { kind: "class", name: "animate-spin", selector: ".switch" },
    { kind: "declaration", name: "animation", selector: ".switch" },
  ]
  const { code, notes } = exportOf("switch", undefined, { replaces })
  expect(notes).toEqual([
    "Remove animation from .switch.",
    "Remove @keyframes spin */.",
    "Remove the class animate-spin from .switch.",
  ])
  expect(code.slice(0, code.indexOf("*/"))).toContain("Remove the class animate-spin")
})

test("like layers share their keyframes and their rule", () => {
  const burst = PRESETS.Scenes.find(({ name }) => name === "Like burst")
  const { code } = exportDocument(burst, "css")
  expect(code.match(/^@keyframes spark/gm)).toHaveLength(2)
  expect(code.match(/^\.spark-\d+ \{ --translate-to: /gm)).toHaveLength(12)
})

test("a turn stays out of a transform that another clip animates", () => {
  const skew = track("box", "transform", [
    [0, "skewX(4deg)"],
    [1, "skewX(12deg)"],
  ])
  const clips = [
    { name: "rest", tracks: [track("box", "rotate", [[0, -12]])] },
    { name: "lean", trigger: { type: "hover" }, tracks: [skew] },
  ]
  const layers = [{ id: "box", type: "box", style: { transform: "skewX(4deg)" } }]
  const { code } = exportDocument({ version: 1, name: "", layers, clips }, "css")
  expect(code).toContain("rotate: -12deg;")
  expect(code).not.toContain("rotate(")
})

test("the rule for a press comes after that for a hover, whichever clip is first", () => {
  const clip = (type, to) => ({
    name: type,
    trigger: { type },
    tracks: [
      track("box", "x", [
        [0, 0],
        [1, to],
      ]),
    ],
  })
  const [hover, press] = [clip("hover", 5), clip("press", 9)]
  for (const clips of [
    [hover, press],
    [press, hover],
  ])
    expect(exportDocument({ version: 1, name: "", clips }, "css").code).toMatch(
      /\.box:hover \{[^]*\.box:active \{/,
    )
})

test("Tailwind gets no class for a style that depends on its order, or has a character that a class cannot hold", () => {
  const style = { border: "1px solid red", borderColor: "blue", fontFamily: "a_b", width: 40 }
  const clips = [
    {
      name: "main",
      tracks: [
        track("box", "x", [
          [0, 0],
          [1, 9],
        ]),
      ],
    },
  ]
  const document = { version: 1, name: "Box", layers: [{ id: "box", type: "box", style }], clips }
  const [markup, sheet] = exportDocument(document, "tailwind", { look: true }).code.split("<style")
  expect(markup).toContain("w-[40px]")
  expect(markup).not.toMatch(/border-\[|\[border|a_b/)
  expect(sheet).toMatch(/border: 1px solid red;\s+border-color: blue;[^]*a_b/)
})

test("the shape that morphs on a path layer is handed down to its path", () => {
  const layers = [{ id: "shape", type: "path", d: "M0 0H9V9Z" }]
  const clips = [
    {
      name: "main",
      tracks: [
        track("shape", "d", [
          [0, "M0 0H9V9Z"],
          [1, "M0 0H20V9Z"],
        ]),
      ],
    },
  ]
  expect(exportDocument({ version: 1, name: "", layers, clips }, "css").code).toMatch(
    /\.shape > path \{\s+d: inherit/,
  )
})

test("with its look, markup keeps the attributes of elements that are no layers", () => {
  const nodes = [{ tag: "p", attributes: { class: "hint", style: "color: red" }, children: ["Hi"] }]
  const clips = [
    {
      name: "main",
      tracks: [
        track("markup", "x", [
          [0, 0],
          [1, 9],
        ]),
      ],
    },
  ]
  const document = { version: 1, name: "", layers: [{ id: "markup", type: "markup", nodes }], clips }
  expect(exportDocument(document, "css", { look: true }).code).toContain(
    '<p class="hint" style="color: red">',
  )
})

test("a component says which of its names a second copy must change", () => {
  const nodes = [
    { tag: "input", attributes: { id: "tick", type: "radio", name: "size" } },
    { tag: "label", attributes: { for: "tick" } },
  ]
  const document = { version: 1, name: "", layers: [{ id: "markup", type: "markup", nodes }], clips: [] }
  expect(exportDocument(document, "css", { look: true }).notes).toEqual([
    expect.stringContaining('change "size", "tick"'),
  ])
})
