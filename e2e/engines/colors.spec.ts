// `sample` reads colours by its own tables on a server, and through a canvas in a browser. The two must agree.
import { mix, sample } from "keyspring"
import { NAMED_COLORS } from "../../engine/src/values/color-names.ts"
import { documentOf, track } from "../support/editor.ts"
import { expect, test } from "./support/tab.ts"

const COLORS = [
  ...Object.keys(NAMED_COLORS),
  ...["#0f08", "#123456", "rgb(10 128 250)", "rgba(100%, 50%, 0%, 0.5)", "hsl(200 80% 40%)"],
  ...["hwb(0.25turn 10% 30% / 50%)", "hwb(40 70% 60%)", "lab(50 40 -20)", "lch(80% 30 140)"],
  ...["oklab(0.6 0.1 -0.1)", "oklch(0.7 0.15 30)", "color(display-p3 0.2 0.7 0.4)"],
  ...["color(xyz-d50 0.2 0.2 0.4 / 0.4)", "color(a98-rgb 0.3 0.7 0.4)", "color(prophoto-rgb 0.5 0.4 0.3)"],
]

const fadesTo = (end, starts) => starts.map((start) => track(start, "color", [0, start], [1, end]))

test("sample mixes every kind of colour as it does on a server, and switches what is no colour", async ({
  tab,
}) => {
  await tab.show("")
  for (const end of ["#808080", "oklch(0.5 0.1 250)"]) {
    const document = documentOf(fadesTo(end, [...COLORS, "currentcolor", "bluish"]), [])
    const inBrowser = await tab.evaluate((document) => keyspring.sample(document, 0.25), document)
    for (const [start, { color }] of Object.entries(sample(document, 0.25))) {
      const [ours, theirs] = [color, inBrowser[start].color].map((text) => text.split(/(-?[\d.]+)/))
      // The numbers of rgb() are whole, so a half may be rounded either way.
      const slack = (index) => (color.startsWith("rgb") && index < 7 ? 1 : 0.002)
      const isNear = (piece, index) =>
        index % 2 ? Math.abs(piece - theirs[index]) <= slack(index) : piece === theirs[index]
      expect.soft(ours.every(isNear), `${start}: ${color} and ${inBrowser[start].color}`).toBe(true)
    }
  }
})

test("a named colour is mixed to the very text that a server renders", async ({ tab }) => {
  await tab.show("")
  const names = [...Object.keys(NAMED_COLORS), "currentcolor", "bluish"]
  const inBrowser = await tab.evaluate(
    (names) => names.map((name) => keyspring.mix(name, "#808080")(0.25)),
    names,
  )
  expect(inBrowser).toEqual(names.map((name) => mix(name, "#808080")(0.25)))
})
