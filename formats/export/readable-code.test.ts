import { describe, expect, test } from "vitest"
import { STARTER } from "@/editor/scene/starter.ts"
import { spring, codeOf, TOAST, SWITCH, presetCalled, ids, codeIds } from "@/scripts/testing/exports.ts"
import { importText } from "../import/import.ts"
import { documentOf, FADE_AND_RISE, track } from "../testing/documents.ts"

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
