import { describe, expect, test } from "vitest"
import { STARTER } from "@/editor/scene/starter.ts"
import { spring, codeOf, OVERSHOOT, CORNER, ids } from "@/scripts/testing/exports.ts"
import { documentOf, track } from "../testing/documents.ts"
import { exportDocument } from "./export.ts"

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
