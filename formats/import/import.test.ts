import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { STARTER } from "@/editor/scene/starter.ts"
import { InputError } from "../document/input-error.ts"
import { readDocument } from "../document/read.ts"
import { writeDocument } from "../document/write.ts"
import { exportDocument } from "../export/export.ts"
import { track } from "../testing/documents.ts"
import { mutations } from "../testing/mutations.ts"
import { importBytes, importText } from "./import.ts"

describe("our own exports", () => {
  test.each(["css", "tailwind", "html", "waapi", "gsap", "motion"])(
    "%s gives back the clips, their triggers and their springs",
    async (format) => {
      const { document } = await importText(exportDocument(STARTER, format).code)
      expect(document.clips.map(({ trigger }) => trigger?.type)).toEqual(
        expect.arrayContaining([undefined, "hover"]),
      )
      const rise = document.clips[0].tracks.find(
        ({ layer, property }) => layer === "card" && property === "y",
      )
      expect(rise.keyframes[0]).toEqual({
        time: 0,
        value: 90,
        ease: { type: "spring", stiffness: 260, damping: 14 },
      })
      expect(document.clips[0].tracks.find(({ stagger }) => stagger).stagger).toEqual({
        each: 0.08,
        by: "words",
      })
    },
  )

  test.each(["css", "tailwind", "html", "waapi", "gsap", "motion"])(
    "%s gives back names and options",
    async (format) => {
      const triggers = [
        undefined,
        { type: "hover" },
        { type: "click", toggle: true },
        { type: "inView", once: true, amount: 0.4 },
        { type: "scroll" },
        undefined,
      ]
      const clips = triggers.map((trigger, index) => ({
        name: `clip ${index}`,
        trigger,
        tracks: [
          track(`box${index}`, "x", [
            [0, 0],
            [1, 9],
          ]),
        ],
      }))
      const { document } = await importText(exportDocument({ version: 1, name: "", clips }, format).code)
      const settings = (all) => Object.fromEntries(all.map(({ name, trigger }) => [name, trigger]))
      expect(settings(document.clips)).toEqual(settings(clips))
    },
  )

  test.each(["css", "tailwind"])("%s gives back the stagger of a hover", async (format) => {
    const rise = track(
      "list",
      "y",
      [
        [0, 0],
        [0.2, -9],
      ],
      { each: 0.1 },
    )
    const clips = [{ name: "lift", tracks: [rise], trigger: { type: "hover" } }]
    const { document } = await importText(exportDocument({ version: 1, name: "", clips }, format).code)
    expect(document.clips).toEqual(clips)
  })

  test("a linear() that is no spring stays as it is", async () => {
    const ease = "linear(0, 0.25, 1 36%, 0.75, 1 72%, 0.94, 1)"
    const { document } = await importText(
      `@keyframes a { to { translate: 100px } } .a { animation: a 1s ${ease} }`,
    )
    expect(document.clips[0].tracks[0].keyframes[0].ease).toBe(ease)
  })
})

describe("bad input", () => {
  const doubling = (first, next) =>
    [first, ...Array.from({ length: 60 }, (_, index) => next(index + 1, index))].join("\n")

  test.each(
    [
      [" ", "The input is empty"],
      ["Dear diary", "No animation was found"],
      [".a { color: red }", "No animation was found"],
      ["const a = 1", "No animation was found"],
      [".a { animation: gone 1s }", 'There is no @keyframes "gone" in this text (line 1)'],
      ["@keyframes a {\n to { opacity: 0", "The CSS is not valid: unclosed block (line 2)"],
      ['\ngsap.to(".a", { x: )', /The code is not valid: unexpected token.* \(line 2\)/],
      [`@keyframes a {} ${"a {".repeat(20_000)}${"}".repeat(20_000)}`, "nested"],
      [`const a = ${"[".repeat(50_000)}`, "nested too deeply"],
      [`${doubling("const a0 = [1]", (n, m) => `const a${n} = [...a${m}, ...a${m}]`)}`, "too large"],
    ].map((row, index) => [index, ...row]),
  )("case %i is refused by name", async (_, text, message) => {
    await expect(importText(text)).rejects.toThrow(message)
  })

  test("a fault in a file that is not UTF-8 names the encoding too", async () => {
    // In Shift JIS, the second byte of this character is a backslash.
    const bytes = Buffer.from('{ "version": 1, "name": "\x95\x5c", "clips": [] }', "latin1")
    await expect(importBytes(bytes)).rejects.toThrow(/\(line 1\)\. The file is not valid UTF-8/)
  })

  test("variables that double cannot hang it", async () => {
    const variables = doubling("--v0: 1px;", (n, m) => `--v${n}: var(--v${m}) var(--v${m});`)
    const { document } = await importText(
      `:root { ${variables} } @keyframes a { to { margin: var(--v25); opacity: 0 } }`,
    )
    expect(writeDocument(document).length).toBeLessThan(100_000)
  })

  const SAMPLES = {
    css: `:root { --t: .5s } @media screen { .a, #b:hover > i { animation: k var(--t) steps(2) -.1s 2.5 reverse; transition: all 1s; top: calc(1px * 2) } }
      @keyframes k { from, 50% { transform: rotate3d(0, 0, 1, 1turn) scale(2); animation-timing-function: ease } to { --x: 1; opacity: 50% } }`,
    motion: `const v = { a: { x: [0, 1], transition: { type: "spring", bounce: 0.2, repeat: 2, staggerChildren: 0.1 } } }
      const C = () => <motion.ul variants={v} animate="a">{l.map((_, i) => <motion.li variants={v} exit={{ y: i }} />)}</motion.ul>
      animate([[".a", { y: 2 }, { at: "<0.1", ease: [0, 0, 1, 1], times: [0, 1] }]], { repeat: 1 })`,
    styles: `const k = keyframes\`to { top: \${2}px }\`, A = styled.i\`animation: \${k} 1s; &:first-child { animation-delay: 1s } transition: 1s; &.open { top: 0 }\`
      const theme = { keyframes: { a: { to: { top: 1 } } }, animation: { a: "a 1s" } }, variants = { a: { x: 1 }, b: { x: 2 } }`,
    gsap: `gsap.timeline({ repeat: -1, yoyo: true, defaults: { ease: "back.out(2)" } }).from(".a", { x: "+=4", stagger: 0.1 }, "-=10%").to([".b"], { keyframes: [{ y: 1 }], repeat: 3 }, 1)
      el.animate([{ opacity: 0, offset: 0.2 }, { transform: "scale(2)" }], { duration: 9, delay: -2, easing: "ease", iterations: 2 })`,
  }

  test.each(Object.entries(SAMPLES))(
    "damaged %s gives a valid document or a named error",
    async (_, sample) => {
      const property = fc.asyncProperty(mutations(sample), async (text) => {
        const outcome = await importText(text).catch((error) => error)
        if (outcome instanceof InputError) expect(outcome.place.path).toBeUndefined()
        else if (outcome instanceof Error) throw outcome
        else expect(readDocument(writeDocument(outcome.document)).clips.length).toBeGreaterThan(0)
      })
      await fc.assert(property, { numRuns: Number(process.env.KEYSPRING_RUNS ?? 400) })
    },
  )
})
