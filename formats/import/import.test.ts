import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { STARTER } from "@/editor/starter.ts"
import { InputError } from "../document/input-error.ts"
import { readDocument } from "../document/read.ts"
import { writeDocument } from "../document/write.ts"
import { exportDocument } from "../export/export.ts"
import { track } from "../testing/documents.ts"
import { mutations } from "../testing/mutations.ts"
import { importBytes, importText } from "./import.ts"

/** Each clip as its settings and a row of `time: value` for each track. */
async function summary(text) {
  const { document } = await importText(text)
  const row = ({ keyframes }) => keyframes.map(({ time, value }) => `${time}: ${value}`).join(", ")
  return Object.fromEntries(
    document.clips.map(({ name, tracks, ...settings }) => [
      name,
      {
        ...settings,
        ...Object.fromEntries(tracks.map((track) => [`${track.layer} ${track.property}`, row(track)])),
      },
    ]),
  )
}

const notesOf = async (text) =>
  (await importText(text)).notes.map(({ line, message }) => `${line}: ${message}`)

describe("CSS", () => {
  test("each @keyframes is a clip, timed by its rule or else by 1 s of ease", async () => {
    const text = `@keyframes spin { to { transform: rotate(1turn) } } @keyframes "fade out" { to { opacity: 0 } }
      #icon { animation: spin 750ms linear infinite alternate }`
    expect(await summary(text)).toEqual({
      spin: { duration: 0.75, repeat: "infinite", alternate: true, "icon rotate": "0: 0, 0.75: 360" },
      "fade out": { "box opacity": "0: null, 1: 0" },
    })
    const { document } = await importText(text)
    expect([document.layers[0].selector, document.clips[1].tracks[0].keyframes[0].ease]).toEqual([
      "#icon",
      "ease",
    ])
  })

  test("a transform is split only where its order is the engine's", async () => {
    const { split, kept } = await summary(
      "@keyframes split { to { transform: translateX(5px) scale(2) } } @keyframes kept { to { transform: scale(2) translateX(5px) } }",
    )
    expect(split).toEqual({ "box x": "0: 0, 1: 5", "box scale": "0: 1, 1: 2" })
    expect(kept).toEqual({ "box transform": "0: null, 1: scale(2) translateX(5px)" })
  })

  test("a transition with its :hover rule is a hover clip", async () => {
    const text =
      ".card img { opacity: .8; transition: transform .3s ease-out, opacity .2s .1s } .card { &:hover img { transform: scale(1.1); opacity: 1 } }"
    expect(await summary(text)).toEqual({
      "card-hover": {
        trigger: { type: "hover", layer: "card" },
        "img opacity": "0.1: 0.8, 0.3: 1",
        "img scale": "0: 1, 0.3: 1.1",
      },
    })
  })

  test("Tailwind's theme times its keyframes", async () => {
    const text =
      "@theme { --ease-soft: ease-in; --animate-nod: nod 2s var(--ease-soft); @keyframes nod { 50% { rotate: 3deg } } }"
    expect(await summary(text)).toEqual({ nod: { "animate-nod rotate": "0: null, 1: 3, 2: null" } })
  })

  test("timing that only some of the elements have is noted", async () => {
    const text =
      "@keyframes k { to { top: 1px } } .dot { animation: k 1s } .dot { animation-duration: 2s }\n.dot.late { animation-delay: .2s }"
    expect(await notesOf(text)).toEqual(['2: The animation-delay that only ".dot.late" has is left out'])
  })

  test("a transition into a class that a script switches is a manual clip", async () => {
    const text =
      ".menu li { opacity: 0; transition: .2s } .menu.is-open li { opacity: 1 } .menu.wide li { opacity: .5 }"
    expect(await summary(text)).toEqual({
      "menu-open": { trigger: { type: "manual", layer: "menu" }, "li opacity": "0: 0, 0.2: 1" },
    })
  })

  const SPIN = { spin: { duration: 2, repeat: "infinite", "icon rotate": "0: 0, 2: 90" } }
  test.each([
    [
      "a template string",
      "const css = `\n@keyframes spin { to { transform: rotate(${45 * 2}deg) } }\n.icon { animation: spin 2s infinite }`",
    ],
    [
      "styled-components",
      "const spin = keyframes`to { transform: rotate(90deg) }`\nconst icon = styled.i`animation: ${spin} 2s infinite;`",
    ],
  ])("CSS in %s is read", async (_, text) => expect(await summary(text)).toEqual(SPIN))

  test("so are the keyframes of a Tailwind 3 theme, with their lines", async () => {
    const text = `keyframes: {\n fold: { from: { height: 0 }, to: { height: "var(--full)" } } },\n animation: { fold: "fold 0.2s" },`
    expect(await summary(text)).toEqual({ fold: { "animate-fold height": "0: 0, 0.2: var(--full)" } })
    expect(await notesOf(text)).toEqual([expect.stringMatching(/^2: --full has no value/)])
  })

  test("a small element keeps its look on a small stage, and one clip names the document", async () => {
    const text =
      "@keyframes blink { to { opacity: 0 } } i { width: 8px; height: 8px; background: #333; animation: blink 1s }"
    expect((await importText(text)).document).toMatchObject({
      name: "blink",
      stage: { width: 256, height: 160 },
      layers: [{ style: { left: 124, top: 76, width: 8, backgroundColor: "#333" } }],
    })
  })

  test("a terminal's colours are passed over, and an SVG tag keeps its case", async () => {
    const { document } = await importText(
      "\x1b[1;35m@keyframes\x1b[0m k { to { top: 1px } } SVG textPath { animation: k 1s }",
    )
    expect(document.layers[0].selector).toBe("svg textPath")
  })

  test("frames need no rule around them", async () => {
    expect(await summary("0% { top: 0 } 100% { top: 9px }")).toEqual({ main: { "box top": "0: 0, 1: 9" } })
  })

  test("a slip is passed over, and so is what a copy from a page adds", async () => {
    const text = "```css\n.a { color }\n@keyframes\u00a0k {\n\u00a0\u00a0to { top: 1px } }\n```"
    expect(await summary(text)).toEqual({ k: { "box top": "0: null, 1: 1" } })
    expect(await notesOf(text)).toEqual([expect.stringMatching(/^2: The CSS is not valid here/)])
  })

  test("the style of a page is read, with its lines", async () => {
    expect(await notesOf("<p>\n<style>\n@keyframes a { to { top: 1px }\n120% { top: 0 } }</style>")).toEqual([
      expect.stringMatching(/^4: The keyframe "120%"/),
    ])
  })
})

describe("scripts", () => {
  test("each of Motion's states is a clip with its trigger", async () => {
    const text = `<motion.button className="cta" initial={{ opacity: 0 }} animate={{ opacity: 1 }} exit={{ opacity: 0 }} transition={{ duration: 0.2 }}
      whileHover={{ scale: 1.1 }} whileTap={{ scale: 0.9 }} whileInView={{ y: -4 }} viewport={{ once: true, amount: 0.5 }} />`
    expect(await summary(text)).toEqual({
      enter: { "cta opacity": "0: 0, 0.2: 1" },
      reveal: { trigger: { type: "inView", once: true, amount: 0.5 }, "cta y": "0: null, 0.2: -4" },
      hover: { trigger: { type: "hover" }, "cta scale": "0: null, 0.2: 1.1" },
      press: { trigger: { type: "press" }, "cta scale": "0: null, 0.2: 0.9" },
      exit: { trigger: { type: "manual" }, "cta opacity": "0: 1, 0.2: 0" },
    })
  })

  test("a choice of variants gives a clip for each", async () => {
    const text =
      'const v = { open: { x: 0 }, shut: { x: -9 } }; const Menu = ({ on }) => <motion.nav variants={v} animate={on ? "open" : "shut"} transition={{ duration: 1 }} />'
    expect(await summary(text)).toEqual({
      open: { "nav x": "0: -9, 1: 0" },
      shut: { trigger: { type: "manual" }, "nav x": "0: 0, 1: -9" },
    })
  })

  test("a listener gives its clip a trigger, and await puts calls in a row", async () => {
    const text =
      'button.addEventListener("click", async () => { await icon.animate({ opacity: [1, 0] }, 200).finished; icon.animate({ scale: [1, 2] }, 100) })'
    expect(await summary(text)).toEqual({
      click: {
        trigger: { type: "click", layer: "button" },
        "icon opacity": "0: 1, 0.2: 0",
        "icon scale": "0.2: 1, 0.3: 2",
      },
    })
  })

  test("variants need no element", async () => {
    const text =
      "const cardVariants = { hidden: { opacity: 0 }, shown: { opacity: 1, transition: { duration: 2 } } }"
    expect(await summary(text)).toEqual({ shown: { "box opacity": "0: 0, 2: 1" } })
  })

  test("Motion's hover, inView and scroll give their triggers", async () => {
    const text = `hover(".a", (element) => { animate(element, { opacity: 0.5 }); return () => animate(element, { opacity: 1 }) })
      inView(".b", (element) => { animate(element, { opacity: [0, 1] }) })
      scroll(animate(".c", { opacity: [0, 1] }))`
    expect(await summary(text)).toEqual({
      hover: { trigger: { type: "hover" }, "a opacity": "0: null, 0.3: 0.5" },
      inView: { trigger: { type: "inView", once: true }, "b opacity": "0: 0, 0.3: 1" },
      scroll: { trigger: { type: "scroll", source: "page" }, "c opacity": "0: 0, 0.3: 1" },
    })
  })

  test("a progress bar follows the scroll from its origin", async () => {
    const text =
      "const { scrollYProgress } = useScroll(); <motion.div style={{ scaleX: scrollYProgress, originX: 0 }} />"
    expect(await summary(text)).toEqual({
      scroll: {
        trigger: { type: "scroll", source: "page" },
        "box scaleX": "0: 0, 1: 1",
        "box transformOrigin": "0: 0% 50%",
      },
    })
  })

  test("a counted loop is a stagger", async () => {
    const { document } = await importText(
      'const dots = document.querySelectorAll(".dot"); for (let i = 0; i < 9; i++) dots[i].animate({ opacity: [0, 1] }, { duration: 9, delay: i * 50 })',
    )
    expect(document.clips[0].tracks).toMatchObject([{ layer: "dot-list", stagger: { each: 0.05 } }])
  })

  test("GSAP 2 is read", async () => {
    const text =
      'var tl; tl = new TimelineMax(); tl.to(".a", 2, { x: 5 }).add(TweenMax.to(".b", 1, { y: 5 }))'
    expect(await summary(text)).toEqual({ main: { "a x": "0: null, 2: 5", "b y": "2: null, 3: 5" } })
  })

  test("percent guides become tracks", async () => {
    const text =
      '[["opacity", { 0: 0, 100: 1 }, 200], ["transform", { 0: 40, 100: 0 }, 300, { valueMap: "translateX($vpx)", delay: 100 }]]'
    expect(await summary(text)).toEqual({
      enter: { "box opacity": "0: 0, 0.2: 1", "box x": "0.1: 40, 0.4: 0" },
    })
  })

  test("what cannot be carried over is listed by line, and the rest imports", async () => {
    const text =
      'let far = 1\nfar++\nanimate(".a", {\n x: far,\n y: 5,\n ...more }, {\n duration: 1,\n wobble: true })'
    expect(await notesOf(text)).toEqual([
      '4: "x" is computed, and is left out',
      "6: A part of this object is computed, and is left out",
      '8: The option "wobble" is left out',
    ])
    expect(await summary(text)).toEqual({ main: { "a y": "0: null, 1: 5" } })
  })

  test("code is never run", async () => {
    await importText(
      'globalThis.ran = true; gsap.to(".a", { x: 1, y: (globalThis.ran = 2), ease: (t) => { while (true); } })',
    )
    expect(globalThis.ran).toBeUndefined()
  })
})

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
