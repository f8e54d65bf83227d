import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { InputError } from "../../document/input-error.ts"
import { readDocument } from "../../document/read.ts"
import { writeDocument } from "../../document/write.ts"
import { renderScene } from "../../scene/html.ts"
import { indexLayers } from "../../scene/layers.ts"
import { notesOf } from "../../testing/imports.ts"
import { mutations } from "../../testing/mutations.ts"
import { importText } from "../import.ts"

const read = async (html, css = "") => (await importText(`${html}<style>${css}</style>`)).document
const partsOf = ({ layers }) => [...indexLayers(layers).values()].slice(1).map(({ layer }) => layer)
const keysOf = ({ tracks }) =>
  Object.fromEntries(
    tracks.map(({ layer, property, keyframes }) => [
      `${layer} ${property}`,
      keyframes.map(({ time, value }) => `${time}:${value}`).join(" "),
    ]),
  )

describe("the cascade", () => {
  test("weighs layers, specificity, importance and inline styles", async () => {
    const { clips } = await read(
      '<div class="a" id="b" style="animation-duration: 4s; --to: 7px"></div>',
      `@layer low, high; @layer high { .a { animation: slide 1s } } @layer low { #b { animation: none } }
       :where(#b) { animation-delay: 9s } .a { animation-delay: 1s !important; animation-fill-mode: both } #b { animation-delay: 5s }
       @keyframes slide { to { margin-left: var(--to) } }`,
    )
    expect(keysOf(clips[0])).toEqual({ "b marginLeft": "1:0 5:7" })
  })

  test("compares longhands, and passes over what is not valid", async () => {
    const { clips } = await read(
      '<p class="a"></p>',
      `.a { background: red url(#x); border: 1px solid; padding: 4px; transition: background 1s, padding 2s, top 1s }
       .a:hover { background-color: blue; padding-inline: 8px; top: 10; border-color: green }`,
    )
    expect(keysOf(clips[0])).toEqual({
      "a backgroundColor": "0:red 1:blue",
      "a paddingRight": "0:4 2:8",
      "a paddingLeft": "0:4 2:8",
    })
  })

  test("gives the element its own value back where an animation does not fill", async () => {
    const { clips } = await read(
      '<p class="a"></p>',
      ".a { animation: dim 1s 2s } @keyframes dim { from { opacity: 0.2 } to { opacity: 0.4 } }",
    )
    expect(keysOf(clips[0])).toEqual({ "a opacity": "0:1 2:1 2:0.2 3:0.4 3:null" })
  })

  test("decides media queries for the stage", async () => {
    const css =
      "@keyframes k { to { opacity: 0 } } @media (width < 700px) { .a { animation: k 2s both } } @media (min-width: 48em) { .a { animation: k 3s } }"
    expect(keysOf((await read('<p class="a"></p>', css)).clips[0])).toEqual({ "a opacity": "0:1 2:0" })
  })
})

describe("a clip keeps what started it", () => {
  const FADE = ".knob { transition: 1s }"
  test.each([
    [
      '<input id="dark" type="checkbox"><p class="knob">',
      "#dark:checked + .knob",
      { type: "manual", layer: "knob", when: "#dark:checked + *" },
    ],
    [
      '<p class="knob" data-state="closed">',
      ".knob[data-state=open]",
      { type: "manual", layer: "knob", when: "[data-state=open]" },
    ],
    [
      '<div class="menu"><p class="knob">',
      ".menu.wide .knob",
      { type: "manual", layer: "menu", when: ".wide" },
    ],
    [
      '<p class="knob"><input type="radio">',
      ".knob:has(:checked)",
      { type: "manual", layer: "knob", when: ":has(input:checked)" },
    ],
    [
      '<a href="/" class="knob">',
      ".knob:focus-visible",
      { type: "focus", layer: "knob", when: ":focus-visible" },
    ],
    [
      '<label class="row"><input hidden><p class="knob">',
      "input:hover + .knob",
      { type: "hover", layer: "row" },
    ],
  ])("%s with %s", async (html, selector, trigger) => {
    const { clips } = await read(html, `${FADE} ${selector} { opacity: 0 }`)
    expect(clips[0].trigger).toEqual(trigger)
    expect(keysOf(clips[0])).toEqual({ "knob opacity": "0:1 1:0" })
    expect(clips[0].replaces).toEqual([{ kind: "declaration", name: "transition", selector: ".knob" }])
  })
})

test("the look keeps the author's text, less its motion", async () => {
  const css =
    ":root { --ink: teal }\n.a { border: 8px solid var(--ink); animation: k 1s; border-top-color: red }\n@keyframes k { to { top: 0 } }"
  const [layer] = (await read('<p class="a"></p>', css)).layers
  expect(layer.css).toBe(":scope { --ink: teal }\n.a { border: 8px solid var(--ink); border-top-color: red }")
  expect(layer.source.html).toContain(css)
})

test("a drawing's own entities are filled in", async () => {
  const { document } = await importText(
    '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ink "fill:teal">]><svg><circle style="&ink;"/></svg>',
  )
  expect(renderScene(document).html).toContain('style="fill:teal"')
  expect(renderScene(document).html).not.toContain("]")
})

test("what would run or fetch is left out, and listed", async () => {
  const html =
    '<div onclick="a()"><img src="https://x.test/a.png"><iframe src="/"></iframe><script>a()</script></div><style>div { background: url(//x.test/b) }</style>'
  const { html: drawn, css } = renderScene((await importText(html)).document)
  expect(drawn + css).not.toMatch(/x\.test|onclick|script|iframe/)
  expect(await notesOf(html)).toEqual([
    expect.stringContaining("onclick, outside addresses, <iframe>, <script>"),
  ])
})

describe("Tailwind", () => {
  test("a utility is never a name or a selector, and unknown classes are listed", async () => {
    const html =
      '<div class="group mt-4 flex bg-opacity-50"><b class="p-2 transition group-hover:opacity-50"></b></div>'
    const { document, notes } = await importText(html)
    expect(partsOf(document).map(({ name, selector }) => [name, selector])).toEqual([
      ["div", "div:has(> b)"],
      ["b", "div:has(> b) b"],
    ])
    expect(keysOf(document.clips[0])).toEqual({ "b opacity": "0:1 0.15:0.5" })
    expect(notes.map(({ message }) => message)).toContain("No CSS was found for these classes: bg-opacity-50")
  })

  test("a pasted theme and shadcn's tokens give colours", async () => {
    const { layers } = await read(
      '<p class="bg-brand text-muted-foreground"></p>',
      '@import "tailwindcss"; @theme { --color-brand: #123456 }',
    )
    expect(layers[0].css).toMatch(/--color-brand: #123456[^]*\.bg-brand[^]*\.text-muted-foreground/)
  })

  test("an author's own class is not taken for a utility", async () => {
    expect((await read('<div class="container ring"></div>')).layers[0].css).toBeUndefined()
  })
})

describe("SMIL", () => {
  const circle = (inner) => read(`<svg><circle r="1">${inner}</circle></svg>`)

  test("begins that follow one another in a ring are one loop", async () => {
    const { clips } = await circle(
      '<animate id="a" attributeName="r" values="2;4" dur="1s" begin="0;b.end+500ms"/><animate id="b" attributeName="opacity" to="0" dur="0:02" begin="a.end"/>',
    )
    expect(clips).toMatchObject([{ repeat: "infinite" }])
    expect(keysOf(clips[0])).toEqual({
      "circle r": "0:2 1:4 1:1 3.5:1",
      "circle opacity": "0:1 1:1 3:0 3:1 3.5:1",
    })
  })

  test.each([
    ['<animate attributeName="x1" to="2" dur="1s"/>', 'CSS cannot move "x1"'],
    ['<animate attributeName="r" values="1;2" keyTimes="0" dur="1s"/>', "its keyTimes do not fit"],
    ['<animate attributeName="r" to="2" dur="1s" begin="click"/>', "waits for an event"],
  ])("%s gets a note", async (inner, message) => {
    expect(await notesOf(`<svg><circle>${inner}</circle></svg>`)).toEqual([expect.stringContaining(message)])
  })
})

test("a script's tracks go to the elements that its selectors pick", async () => {
  const script =
    'gsap.to("li", { x: 10, duration: 1, stagger: 0.1 }); gsap.to("b", { y: 5, duration: 1 }); gsap.to(".gone", { y: 5, duration: 1 })'
  const { document, notes } = await importText(
    `<ul class="list"><li><b></b><li><b></b></ul><script>${script}</script>`,
  )
  expect(document.clips[0].tracks.map(({ layer, stagger }) => [layer, stagger?.each])).toEqual([
    ["list", 0.1],
    ["b", undefined],
    ["b-2", undefined],
    ["gone", undefined],
  ])
  expect(notes.map(({ message }) => message)).toContain(
    'The markup has no ".gone", so a box stands in for it',
  )
})

test("without markup, the loops of one loader are one clip, and a library's are not", async () => {
  const frames = "@keyframes spin { to { top: 1px } } @keyframes ping { to { left: 1px } }"
  const count = async (first, second) =>
    (
      await importText(
        `${first} { animation: spin 1s infinite } ${second} { animation: ping 1s infinite } ${frames}`,
      )
    ).document.clips.length
  expect([await count(".left", ".right"), await count(".animate-spin", ".animate-ping")]).toEqual([1, 2])
})

test.each([
  `<label class="a on"><input type="checkbox"><i style="--i: 2"></i></label><style>.a:hover i::after, :checked ~ i { content: ""; background: red 0 0 / 2px; border: 1px solid; scale: 2;
    transition: all 1s; animation: k 1s calc(var(--i) * 1s) 2 } .a:not(.on) { inset: 0 } @keyframes k { 50% { border-radius: 1px / 2px; x: 1px } }</style>`,
  `<svg><rect x="1"><animate id="a" attributeName="x" values="0;2" keyTimes="0;1" calcMode="spline" keySplines="0 0 1 1" dur="1s" begin="0;a.end+1s"/>
    <animateTransform attributeName="transform" type="rotate" by="9 1 1" dur="2s" repeatCount="2.5" fill="freeze"/><animateMotion values="0,0;3,4" dur="1s"/></rect></svg>`,
])("damaged markup gives a valid document or a named error (%#)", async (sample) => {
  const property = fc.asyncProperty(mutations(sample), async (text) => {
    const outcome = await importText(text).catch((error) => error)
    if (outcome instanceof InputError) expect(outcome.place.path).toBeUndefined()
    else if (outcome instanceof Error) throw outcome
    else expect(readDocument(writeDocument(outcome.document)).clips.length).toBeGreaterThan(0)
  })
  await fc.assert(property, { numRuns: Number(process.env.KEYSPRING_RUNS ?? 200) })
})

test("each of thousands of siblings gets a selector and a track", async () => {
  const document = await read(
    `<svg>${"<rect/>".repeat(3000)}</svg>`,
    "rect { animation: k 1s both } @keyframes k { to { opacity: 0 } }",
  )
  expect(document.clips[0].tracks).toHaveLength(3000)
  expect(partsOf(document).at(-1).selector).toBe("svg > rect:nth-of-type(3000)")
})

describe("states beside one another", () => {
  test("a state that only switches a value gets a jump where another state's transition moves it", async () => {
    const { clips } = await read(
      '<button class="a"></button>',
      `.a { box-shadow: 0 1px red; transition: box-shadow 1s }
       .a:active { box-shadow: inset 0 3px red } .a:hover:not(:active) { box-shadow: 0 2px red }`,
    )
    expect(clips.map(keysOf)).toEqual([
      { "a boxShadow": "0:0 1px red 1:0 2px red" },
      { "a boxShadow": "0:0 2px red 0:inset 0 3px red" },
    ])
  })

  test("a class beside a place among siblings is no state", async () => {
    const { clips } = await read(
      '<div class="card"><p class="line"></p></div>',
      ".card, .line { transition: opacity 1s } .card:hover { opacity: 0.5 } .line:last-child { opacity: 0 }",
    )
    expect(clips.map(({ name }) => name)).toEqual(["card-hover"])
  })

  test("`all` moves no variable, and a peer's marker class is not to be removed", async () => {
    const { document } = await importText(
      `<label><input type="checkbox" class="peer"><div class="peer duration-300 from-red-100 peer-checked:from-lime-100
        peer-checked:opacity-50 peer-checked:scale-90"></div></label>`,
    )
    expect(document.clips[0].tracks.map(({ property }) => property).sort()).toEqual(["opacity", "scale"])
    expect(document.clips[0].replaces.map(({ name }) => name)).not.toContain("peer")
  })

  test("a container query gets a note", async () => {
    const { notes } = await importText(
      '<p class="a"></p><style>@container (width > 9px) { .a { top: 0 } }</style>',
    )
    expect(notes.map(({ message }) => message).join()).toContain("@container")
  })
})

test.each([
  ["52px", "0px 0px", "52px 0px"],
  ["1px 2px 3px", "0px 0px 0px", "1px 2px 3px"],
])(
  "a translate of %s has the same axes at both ends, so that it can take a spring",
  async (moved, ...values) => {
    const { document } = await importText(
      `<p class="a"></p><style>.a { transition: 1s } .a:hover { translate: ${moved} }</style>`,
    )
    expect(document.clips[0].tracks[0].keyframes.map(({ value }) => value)).toEqual(values)
  },
)

test("an animation switches halfway between values that a browser does not mix", async () => {
  const { document } = await importText(
    '<p class="a"></p><style>.a { animation: go 1s linear both } @keyframes go { from { width: 10px } to { width: auto } }</style>',
  )
  const { keyframes } = document.clips[0].tracks[0]
  expect(keyframes.find(({ value }) => value === "auto").time).toBe(0.5)
})

test("a state gets no track for what an animation covers meanwhile", async () => {
  const { document } = await importText(`<button class="a"></button><style>
    .a { transition: color 1s } .a:hover { animation: glow 1s infinite } .a:focus { color: red } .a:active { color: blue }
    @keyframes glow { to { color: gold } }</style>`)
  expect(document.clips.map(({ trigger }) => trigger.type)).not.toContain("press")
})

test("a value that only browsers of the past took is ignored", async () => {
  const { document } = await importText(
    '<p class="a"></p><style>.a { width: 1px; transition: 1s } .a:hover { width: 9px; width: -moz-fit-content }</style>',
  )
  expect(document.clips[0].tracks[0].keyframes.at(-1).value).toBe(9)
})
