import fc from "fast-check"
import { differenceOf, isWithinPromise } from "@/components/code/difference.ts"
import { exportDocument } from "@/formats/export/export.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { RANDOM_GROUPS, STATE_PRESETS } from "../support/state-documents.ts"
import { expect, test } from "../support/test.ts"
import { CODE_FORMATS, measureComponents, mountComponents } from "./support/components.ts"
import { advance, librariesOf, openOnStoppedClock } from "./support/formats.ts"

const placeOf = (index) => `left: ${(index % 5) * 500}px; top: ${Math.floor(index / 5) * 320}px`

/** Only the test changes their states. */
const WALKED = [...STATE_PRESETS, ...RANDOM_GROUPS].map((document) => ({
  ...document,
  states: document.states.map((group) => ({ ...group, transitions: undefined })),
}))

const isStill = (document) => (name) => !document.clips.find((clip) => clip.name === name).repeat

/** Three walks of five steps. Each step names a state for every group, and the last is one that comes to rest. */
const WALKS = fc
  .sample(
    fc.array(fc.record({ wait: fc.integer({ min: 1, max: 15 }), picks: fc.infiniteStream(fc.nat()) }), {
      minLength: 5,
      maxLength: 5,
    }),
    { seed: Number(process.env.KEYSPRING_SEED ?? 21), numRuns: 3 },
  )
  .map((steps) =>
    steps.map(({ wait, picks }, step) => ({
      wait: step < 4 ? wait * 0.02 : 4,
      states: WALKED.map((document) =>
        document.states.map(({ name, clips }) => {
          const choices = step < 4 ? clips : clips.filter(isStill(document))
          return [name, choices[picks.next().value % choices.length]]
        }),
      ),
    })),
  )

/** A state's pose is the end of its clip, played on a scene that no other state has touched. */
async function posesOf(page, states) {
  const documents = WALKED.map(({ states: _, ...document }, index) => ({
    ...document,
    clips: states[index].map(([, name]) => ({
      ...document.clips.find((clip) => clip.name === name),
      trigger: undefined,
    })),
  }))
  await openOnStoppedClock(page)
  await mountComponents(page, "keyspring", documents, placeOf)
  await advance(page, 4)
  return measureComponents(page)
}

const poses = []

for (const format of CODE_FORMATS) {
  test(`random walks through states end in the state's own pose in ${format}`, async ({ page }) => {
    for (const [index, walk] of WALKS.entries()) poses[index] ??= await posesOf(page, walk.at(-1).states)
    await openOnStoppedClock(page, ...librariesOf(format))
    await mountComponents(page, format, WALKED, placeOf)
    const misses = []
    for (const [index, walk] of WALKS.entries()) {
      for (const { states, wait } of walk) {
        await page.evaluate(
          (states) => states.forEach((own, place) => own.forEach((pair) => components[place].set(...pair))),
          states,
        )
        await advance(page, wait)
      }
      const shown = await measureComponents(page)
      const differences = WALKED.map(({ name }, place) => ({
        name: `${name} in ${walk.at(-1).states[place]}`,
        ...differenceOf([poses[index][place]], [shown[place]]),
      }))
      misses.push(...differences.filter((difference) => !isWithinPromise(difference)))
    }
    expect(misses.map((miss) => JSON.stringify(miss))).toEqual([])
  })

  test(`the submit button goes round its states on a click in ${format}`, async ({ page }) => {
    await openOnStoppedClock(page, ...librariesOf(format))
    await mountComponents(page, format, [STATE_PRESETS[0]], placeOf)
    const look = async (...waits) => {
      for (const wait of waits) await advance(page, wait)
      return page.evaluate(() => {
        const styleOf = (name) => getComputedStyle(document.querySelector(`.ks-submit-button-${name}`))
        const shown = ["label", "spinner", "tick"].filter((name) => styleOf(name).opacity > 0.5)
        return `${shown} ${Math.round(parseFloat(styleOf("pill").width))}`
      })
    }
    expect(await look(0.1)).toBe("label 200")
    await page.mouse.click(100, 30)
    expect(await look(0.7)).toBe("spinner 64")
    expect(await look(1.1, 0.7)).toBe("tick 64")
    expect(await look(1.3, 0.8)).toBe("label 200")
  })
}

test("the CSS of the dialog fades Radix's own dialog in, and out before it is unmounted", async ({
  page,
}) => {
  const { code } = exportDocument(
    STATE_PRESETS.find(({ name }) => name === "Dialog"),
    "css",
  )
  const source = `
    import * as Dialog from "radix-ui/dialog"
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    const root = createRoot(document.querySelector("main"))
    const parts = <><Dialog.Overlay className="scrim" /><Dialog.Content className="dialog"><Dialog.Title>Hello</Dialog.Title></Dialog.Content></>
    export function opacitiesAfter(open, milliseconds) {
      flushSync(() => root.render(<Dialog.Root open={open}>{parts}</Dialog.Root>))
      const playing = document.getAnimations()
      for (const each of playing) each.currentTime = milliseconds
      const opacities = [...document.querySelectorAll(".scrim, .dialog")].map((each) => +getComputedStyle(each).opacity)
      for (const each of playing) each.finish()
      return opacities
    }`
  await openBlankPage(page, `<style>${code}</style><main></main>`, source)
  for (const open of [true, false]) {
    const opacities = await page.evaluate((open) => opacitiesAfter(open, 80), open)
    expect(opacities.map((opacity) => opacity > 0.1 && opacity < 0.9)).toEqual([true, true])
  }
  await expect(page.locator(".scrim, .dialog")).toHaveCount(0)
})
