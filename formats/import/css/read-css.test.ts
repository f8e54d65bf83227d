import { expect, test } from "vitest"
import { notesOf, summary } from "../../testing/imports.ts"
import { importText } from "../import.ts"

test("each @keyframes is a clip, timed by its rule or else by 1 s of ease", async () => {
  const text = `@keyframes spin { to { transform: rotate(1turn) } } @keyframes "fade out" { to { opacity: 0 } }
      #icon { animation: spin 750ms linear infinite alternate }`
  expect(await summary(text)).toEqual({
    spin: { repeat: "infinite", alternate: true, "icon rotate": "0: 0, 0.75: 360" },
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

const SPIN = { spin: { repeat: "infinite", "icon rotate": "0: 0, 2: 90" } }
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

test("rules that share keyframes share a clip, unless they are one element's or cannot play together", async () => {
  const text = `@keyframes in { from { opacity: 0 } }
      .title { animation: in 1s linear both } .title { -webkit-animation: in 1s linear both }
      .lead { animation: in 0.5s 0.2s linear both }
      .title.slow { animation: in 3s }
      .icon:hover { animation: in 1s }
      .dot { animation: in 1s infinite }`
  expect(await summary(text)).toEqual({
    in: { "title opacity": "0: 0, 1: null", "lead opacity": "0.2: 0, 0.7: null" },
  })
  expect((await importText(text)).notes).toEqual(
    [".title.slow", ".icon:hover", ".dot"].map((selector, index) => ({
      line: 4 + index,
      message: `"in" plays as ".title" has it. Its use by "${selector}" is left out`,
    })),
  )
})

test("a delay by an index that the page sets is a stagger", async () => {
  const text =
    "@keyframes up { from { opacity: 0 } } ul > li { animation: up 1s both; animation-delay: calc(var(--i) * 80ms) }"
  const { document } = await importText(text)
  expect(document.clips[0].tracks).toMatchObject([{ property: "opacity", stagger: { each: 0.08 } }])
  expect(await notesOf(text)).toEqual(["1: --i is taken as each item's place in its list, counted from 0"])
})

test("a loop that is out of step ends on its own keyframe", async () => {
  const text = "@keyframes dim { 50% { opacity: 0.2 } } .dot { animation: dim 0.7s -0.35s infinite }"
  expect((await summary(text)).dim["dot opacity"]).toBe("0: 0.2, 0.35: null, 0.7: 0.2")
})

test("a state that is kept from disabled elements is still the same element's", async () => {
  const text =
    ".btn { transition: scale 1s } .btn:hover { scale: 1.1 } .btn:not(:disabled):active { scale: 0.9 }"
  expect((await importText(text)).document.layers.map(({ id }) => id)).toEqual(["btn"])
})

test("the cascade goes by !important, then by specificity, then by order", async () => {
  const timedBy = async (rules) =>
    (await summary(`@keyframes go { to { opacity: 0 } } .a.b { animation: go 1s } ${rules}`)).go
  expect(Object.values(await timedBy(".a { animation-duration: 2s }"))).toEqual(["0: null, 1: 0"])
  expect(Object.values(await timedBy(".b.a { animation-duration: 2s }"))).toEqual(["0: null, 2: 0"])
  expect(Object.values(await timedBy(".a { animation-duration: 3s !important }"))).toEqual(["0: null, 3: 0"])
})
