import { parse } from "@babel/parser"
import postcss from "postcss"
import { describe, expect, test } from "vitest"
import { STARTER } from "@/editor/scene/starter.ts"
import { PRESETS } from "@/presets/index.ts"
import { typeErrors } from "@/scripts/testing/type-errors.ts"
import { importText } from "../import/import.ts"
import { documentOf, FADE_AND_RISE, HOSTILE_DOCUMENT, track, VARIED_DOCUMENTS } from "../testing/documents.ts"
import { exportDocument } from "./export.ts"
import { FORMATS } from "./formats.ts"

const spring = { type: "spring", stiffness: 260, damping: 14 }
const codeOf = (...args) => exportDocument(...args).code
const OVERSHOOT = track("box", "x", [
  [0, 0, "ease"],
  [0.2, 30],
  [0.4, 20],
])
const CORNER = [
  OVERSHOOT,
  track("box", "y", [
    [0.4, 0],
    [0.6, 20],
  ]),
]
const TOAST = documentOf("Toast", [
  track("box", "y", [
    [0, 120, spring],
    [0.4, 0],
    [2.5, 0, spring],
    [2.8, 120],
  ]),
])
const SWITCH = `<style>.knob::before { content: ""; transition: 1s } :checked + .knob::before { opacity: 0 }</style>
  <label for="dark" style="--size: 2px">Dark <b>mode</b> now</label><input id="dark" type="checkbox"><i class="knob"></i>`
const presetCalled = (wanted) =>
  Object.values(PRESETS)
    .flat()
    .find(({ name }) => name === wanted)
const ids = FORMATS.map(({ id }) => id)
const codeIds = FORMATS.filter(({ language }) => language !== "json").map(({ id }) => id)

describe("reads as if written by hand", () => {
  test("a fade and rise is a dozen lines of CSS", () => {
    expect(codeOf(FADE_AND_RISE, "css")).toBe(`/* Clip "main", on load */
.box {
  animation: box-main 0.4s ease-out both;
}

@keyframes box-main {
  from { opacity: 0; translate: 0 20px; }
  to { opacity: 1; translate: 0 0; }
}

@media (prefers-reduced-motion: reduce) {
  @keyframes box-main {
    from { opacity: 0; }
    to { opacity: 1; }
    from, to { translate: 0 0; }
  }
}
`)
  })

  test("a spring is written once, however far each thing travels", () => {
    const tracks = [
      track("box", "x", [
        [0, 0, spring],
        [0.4, 200],
      ]),
      track("box", "rotate", [
        [0.1, 0, spring],
        [0.3, 5],
      ]),
    ]
    const code = codeOf(documentOf("", tracks), "css")
    expect([code.match(/linear\(/g).length, code.match(/var\(--spring-260-14\)/g).length]).toEqual([1, 2])
  })

  test("each library gets its own construct", () => {
    const hover = documentOf(
      "",
      [
        track("box", "y", [
          [0, 0, spring],
          [0.3, -8],
        ]),
      ],
      { trigger: { type: "hover" } },
    )
    expect(codeOf(hover, "css")).toMatch(
      /transition: translate [\d.]+s var\(--spring-260-14\);[^]*\.box:hover/,
    )
    expect(codeOf(hover, "motion")).toMatch(
      /whileHover=\{\{\s+y: -8,\s+transition: \{ type: "spring", stiffness: 260, damping: 14/,
    )
    expect(codeOf(hover, "tailwind")).toMatch(
      /class="hover:box-main" \*\/\n@utility box-main \{\s+translate: 0 -8px;/,
    )
    expect(codeOf(hover, "gsap")).toContain("...spring(260, 14,")
  })

  test("a hover and a press of one property each keep their own timing", () => {
    const clips = [
      ["hover", 0.5],
      ["press", 0.1],
    ].map(([type, time]) => ({
      name: type,
      trigger: { type },
      tracks: [
        track("box", "scale", [
          [0, 1],
          [time, 1 + time],
        ]),
      ],
    }))
    expect(codeOf({ version: 1, name: "", clips }, "css")).toMatch(
      /\.box \{[^}]*scale 0\.5s[^]*\.box:active \{[^}]*scale 0\.1s/,
    )
  })

  test("a toast that comes and goes is a sequence of real springs in Motion", () => {
    const code = codeOf(TOAST, "motion")
    expect(code).toMatch(/\{ y: \[120, 0\] \},\s+\{ at: 0, type: "spring", stiffness: 260, damping: 14/)
    expect(code).toMatch(/\{ y: \[0, 120\] \},\s+\{ at: 2.5, type: "spring"/)
  })

  test("Motion maps like layers, and has a template only where it would stray", () => {
    expect(codeOf(presetCalled("Like burst"), "motion").match(/<motion\./g)).toHaveLength(3)
    const hasTemplate = (name) => codeOf(presetCalled(name), "motion").includes("transformTemplate")
    expect(["Heartbeat", "Spinner", "Fade in", "Toast"].map(hasTemplate)).toEqual([false, false, false, true])
  })

  test.each(["motion", "react"])(
    "%s stutters in no name, and needs no braces for a space",
    async (format) => {
      expect(codeOf(presetCalled("Toggle"), format, { look: true })).not.toMatch(/\b([a-z]{4,})\1\b/i)
      const code = codeOf((await importText(SWITCH)).document, format, { look: true })
      expect(code).toContain("Dark <b>mode</b> now")
      expect(code).not.toContain('{" "}')
    },
  )

  test("a Web Animations module can be loaded where there is no page", async () => {
    const module = await import(`data:text/javascript,${encodeURIComponent(codeOf(STARTER, "waapi"))}`)
    expect(module.default).toBeTypeOf("function")
  })

  test.each(codeIds)("%s with its look has no backdrop and no stage", (format) => {
    const code = codeOf(presetCalled("Toast"), format, { look: true })
    expect(code).toContain("Changes saved")
    expect(code).not.toMatch(/page-title|480px/)
  })

  test.each(ids)("%s never asks for an install by bare name", (format) => {
    expect(codeOf(STARTER, format)).not.toMatch(/npm i(nstall)? keyspring/)
  })
})

describe("what is exported", () => {
  test("one clip, some layers, or a preset without its scene", () => {
    expect(JSON.parse(codeOf(STARTER, "json", { clip: "exit", slim: true }))).toEqual({
      version: 1,
      name: STARTER.name,
      clips: [STARTER.clips[2]],
    })
    expect(codeOf(STARTER, "css", { layers: ["badge"] }).match(/^\.\w+/gm)).toEqual([".badge"])
    expect(() => codeOf(STARTER, "css", { clip: "nope" })).toThrow(
      'There is no clip "nope". The clips are "enter", "lift", "exit"',
    )
  })

  test("Motion's clips can share the element that starts them", () => {
    const clips = ["click", "click", "scroll", "scroll"].map((type, index) => ({
      name: "abcd"[index],
      trigger: { type },
      tracks: [
        track("box", ["x", "y", "scale", "rotate"][index], [
          [0, 0],
          [1, 2],
        ]),
      ],
    }))
    const code = codeOf({ version: 1, name: "", clips }, "motion")
    expect(code).toMatch(/function handleBoxClick\(\) \{\s+playA\(\)\s+playB\(\)/)
    expect(code.match(/(?<=target: |ref=\{)box\w+/g)).toEqual(["boxRef", "boxRef", "boxRef"])
  })

  test("leaving layers out does not shorten a loop", () => {
    const tracks = [
      track("a", "x", [
        [0, 0],
        [0.2, 9],
      ]),
      track("b", "x", [
        [0, 0],
        [2, 9],
      ]),
    ]
    expect(
      codeOf({ version: 1, name: "", clips: [{ name: "", repeat: 1, tracks }] }, "css", { layers: ["a"] }),
    ).toContain(" 2s ")
  })

  test("what a format cannot express is noted", () => {
    const marked = documentOf(
      "",
      [
        track("box", "x", [
          [0, 0],
          [0.1, 5],
          [0.2, 0],
        ]),
      ],
      { trigger: { type: "hover" }, markers: [{ time: 0, name: "go" }] },
    )
    expect(exportDocument(marked, "css").notes).toEqual([
      expect.stringContaining("markers"),
      expect.stringContaining("jumps back"),
    ])
    expect(exportDocument(marked, "keyspring").notes).toEqual([])
  })

  test.each(["motion", "gsap"])("%s says where it strays from the stage", (format) => {
    const notesOf = (property, from, to, ease) =>
      exportDocument(
        documentOf("", [
          track("box", property, [
            [0, from, ease],
            [0.4, to],
          ]),
        ]),
        format,
      ).notes.join()
    expect(notesOf("transform", "none", "perspective(400px) rotateY(40deg)")).toBe("")
    expect(notesOf("transform", "translateX(50%)", "rotate(40deg)")).toMatch(/transform of "box" jumps/)
    expect(notesOf("transform", "translateX(50%)", "rotate(40deg)", "step-end")).toBe("")
    expect(notesOf("transform", "translateX(50px)", "rotate(40deg)")).toBe("")
    expect(notesOf("filter", "drop-shadow(0 8px 12px red)", "none", spring)).toMatch(/on its spring/)
    expect(notesOf("letterSpacing", 0, 8, spring)).toMatch(/on its spring/)
    expect(notesOf("letterSpacing", 0, 8, "ease")).toBe("")
    expect(/from none/.test(notesOf("backgroundImage", "none", "linear-gradient(red, blue)"))).toBe(
      format === "motion",
    )
  })

  test.each(["css", "tailwind", "html"])("%s says which held clips jump back, and when", (format) => {
    const notesOf = (tracks, more) =>
      exportDocument(documentOf("", tracks, { trigger: { type: "hover" }, ...more }), format).notes.join()
    expect(notesOf([OVERSHOOT])).toBe("")
    expect(notesOf(CORNER)).toMatch(/^If "main" is let go before it ends, .* jumps back/)
    expect(notesOf([OVERSHOOT], { repeat: "infinite" })).toMatch(/^When "main" is let go, .* jumps back/)
    // As one easing this would swing out 50 times as far as it travels.
    expect(
      notesOf([
        track("box", "x", [
          [0, 0, spring],
          [0.1, 100, spring],
          [0.2, 2],
        ]),
      ]),
    ).toMatch(/^If /)
  })

  test.each(ids)("%s of an empty document is not an error", (format) => {
    expect(
      codeOf({ version: 1, name: "", layers: [], clips: [{ name: "main", tracks: [] }] }, format).length,
    ).toBeGreaterThan(20)
  })

  test.each(ids)("%s stays small for springs that never rest", (format) => {
    const eases = [
      { ...spring, damping: 0 },
      { ...spring, stiffness: 1e9, damping: 1e-3 },
      { ...spring, damping: 1e9 },
      "steps(100000000)",
    ]
    for (const ease of eases) {
      const code = codeOf(
        documentOf("", [
          track("box", "x", [
            [0, 0, ease],
            [1e5, 5000],
          ]),
        ]),
        format,
      )
      expect(code.length).toBeLessThan(600_000)
      expect(code).not.toMatch(/NaN|undefined/)
    }
  })
})

describe("users' text stays text", () => {
  const triggers = ["hover", "click", "manual", "scroll", "inView", "load"]
  const hostile = {
    ...HOSTILE_DOCUMENT,
    clips: HOSTILE_DOCUMENT.clips.map((clip, index) => ({ ...clip, trigger: { type: triggers[index] } })),
  }

  test.each(["css", "tailwind"])("in %s", (format) => {
    const code = codeOf(hostile, format)
    const properties = []
    postcss.parse(code).walkDecls(({ prop }) => void properties.push(prop))
    expect(properties).not.toContain("display")
    expect(code).not.toMatch(/<\/style|<!--/)
  })

  test.each(["waapi", "gsap", "motion", "keyspring", "react"])("in %s", (format) => {
    const code = codeOf(hostile, format)
    expect(parse(code, { sourceType: "module", plugins: ["typescript", "jsx"] }).errors).toEqual([])
    expect(code).not.toMatch(/<\/script|<!--/)
  })

  test.each(codeIds)("in %s with its look", (format) => {
    const code = codeOf(hostile, format, { look: true })
    const count = (pattern) => code.match(pattern)?.length ?? 0
    expect([count(/<\/style/g), count(/<\/script/g), count(/<!--/g)]).toEqual([
      count(/<style/g),
      count(/<script/g),
      0,
    ])
  })

  test.each([...codeIds, "json"])("and clip names come back from %s", async (format) => {
    const { document } = await importText(codeOf(hostile, format))
    expect(document.clips.map(({ name }) => name).sort()).toEqual(
      hostile.clips.map(({ name }) => name).sort(),
    )
  })
})

test("a compiled document names what the player leaves to the page, and is refused as an import", async () => {
  const notesOf = (name) => exportDocument(presetCalled(name), "player").notes.join("\n")
  expect(notesOf("Pinned story")).toMatch(/Wrap .* in <div class=".*-pin">[^]*position: sticky/)
  const words = Object.values(PRESETS)
    .flat()
    .find(({ clips }) => clips[0].tracks[0]?.stagger?.by === "words")
  expect(notesOf(words.name)).toContain("Wrap each word")
  await expect(importText(codeOf(STARTER, "player"))).rejects.toThrow("compiled for the player")
})

test("the TypeScript exports type-check", async () => {
  const { document: pasted } = await importText(SWITCH)
  const documents = [
    STARTER,
    HOSTILE_DOCUMENT,
    TOAST,
    pasted,
    ...VARIED_DOCUMENTS,
    ...Object.values(PRESETS).flat(),
  ]
  const files = documents.flatMap((document, index) =>
    ["react", "motion"].flatMap((format) =>
      [false, true].map((look) => [`${format}-${index}-${look}.tsx`, codeOf(document, format, { look })]),
    ),
  )
  expect(typeErrors(Object.fromEntries(files))).toEqual([])
}, 180_000)
