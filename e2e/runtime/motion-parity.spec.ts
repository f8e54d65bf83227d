import { bundle, openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"
import { freezeTime } from "./support/pages.ts"

const LIBRARIES = { keyspring: "./engine/src/react/index.ts", motion: "motion/react" }

/** In pixels, or hundredths of opacity. Motion itself rests a spring half a pixel from its target. */
const TOLERANCE = 1

/** The paths at which two records differ. */
function differences(ours, theirs, path = "") {
  if (typeof ours === "number" && Math.abs(ours - theirs) <= TOLERANCE) return []
  if (!ours || !theirs || typeof ours !== "object")
    return ours === theirs ? [] : [`${path}: ${JSON.stringify(ours)}, Motion ${JSON.stringify(theirs)}`]
  return Object.keys({ ...ours, ...theirs }).flatMap((key) =>
    differences(ours[key], theirs[key], `${path}/${key}`),
  )
}

test("the same code moves the same on Keyspring and on Motion", async ({ page }) => {
  const style = "section { width: 400px; height: 20px } .box { width: 100px; height: 100px }"
  await openBlankPage(page, `<style>${style}</style>`, "")
  await freezeTime(page)
  for (const [name, library] of Object.entries(LIBRARIES)) {
    const source = `export { startScenarios as ${name} } from "./e2e/runtime/scenarios/stage.tsx"`
    await page.addScriptTag({ content: await bundle(source, { alias: { library }, jsx: "automatic" }) })
  }

  const [ours, theirs] = await page.evaluate(async () => {
    const runs = [keyspring(), motion()].map((run) => run.map((scenario) => ({ ...scenario, moments: {} })))
    let step = 0
    await clock.advance(1.5, 0.05, () => {
      const time = ++step / 20
      for (const { moments, look } of runs.flat()) moments[`${time} s`] = look()
      for (const { act } of runs.flat()) act(time)
      return clock.settle()
    })
    return runs.map((run) => run.map(({ name, moments, log }) => ({ name, moments, log })))
  })

  expect(ours.length).toBeGreaterThanOrEqual(25)
  ours.forEach(({ name, moments }, index) => {
    expect.soft(differences(ours[index], theirs[index]).slice(0, 4), name).toEqual([])
    const seen = new Set(Object.values(moments).map((moment) => JSON.stringify(moment)))
    expect.soft(seen.size, `${name} shows some change`).toBeGreaterThan(1)
  })
})
