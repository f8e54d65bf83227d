import { readFileSync } from "node:fs"
import { compile } from "tailwindcss"
import { dragThrough, freezeTime } from "../runtime/support/pages.ts"
import { bundle, openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"
import { underAlias } from "./alias.ts"

const SOURCE = 'export * from "./e2e/drop-ins/libraries.tsx"'
const NAMES = ["modal", "drawer", "accordion", "tabs", "popover", "toast", "sheet"]

/** In pixels, or hundredths of opacity. Motion itself rests a spring half a pixel from its target. */
const TOLERANCE = 1

/** Opens and closes each component under a stopped clock, and gives what shows at four moments of each way. */
async function film(context, script, css) {
  const page = await context.newPage()
  await openBlankPage(page, `<style>${css}</style>`, "")
  await freezeTime(page)
  await page.addScriptTag({ content: script })
  const play = (name, on) =>
    page.evaluate(
      async ([name, on]) => {
        if (name) show(name, on)
        const moments = []
        for (const seconds of [0.05, 0.05, 0.1, 2]) {
          await clock.advance(seconds, seconds / 2 > 0.5 ? 0.5 : seconds)
          moments.push(look())
        }
        return moments
      },
      [name, on],
    )

  const films = {}
  for (const name of NAMES) {
    await page.evaluate((name) => (show(name, false), clock.settle()), name)
    films[name] = [...(await play(name, true)), ...(await play(name, false))]
  }
  await play("sheet", true)
  await dragThrough(page, [
    [700, 50],
    [700, 100],
  ])
  await page.evaluate("clock.settle()")
  await page.mouse.move(700, 750)
  const held = await page.evaluate("clock.advance(0.05).then(look)")
  await page.mouse.up()
  films["sheet, dragged shut"] = [held, (await play()).at(-1)]
  return films
}

test("HeroUI and react-modal-sheet behave under the alias as on Motion", async ({ context }) => {
  const [theirs, ours] = await Promise.all([bundle(SOURCE, { jsx: "automatic" }), bundle(SOURCE, underAlias)])
  expect(ours).not.toContain("node_modules/framer-motion")
  const tailwind = await compile(readFileSync("node_modules/tailwindcss/index.css", "utf8"))
  // A CSS transition would stand still under the stopped clock.
  const css = `${tailwind.build([...new Set(theirs.split(/[\s"`]+/))])} * { transition: none !important }`

  const expected = await film(context, theirs, css)
  const actual = await film(context, ours, css)
  for (const [name, moments] of Object.entries(expected)) {
    const rounded = actual[name].map((moment, index) =>
      moment.map((value, place) =>
        Math.abs(value - moments[index][place]) <= TOLERANCE ? moments[index][place] : value,
      ),
    )
    expect.soft(rounded, name).toEqual(moments)
    expect.soft(new Set(moments.map(String)).size, `${name} shows some change`).toBeGreaterThan(1)
  }
})
