import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { build } from "esbuild"
import { importText } from "@/formats/import/import.ts"
import { indexLayers } from "@/formats/scene/layers.ts"
import { expect, test } from "../support/test.ts"
import { expectFaithful, momentsOf, openHarness } from "./support/cases.ts"
import { openMotion } from "./support/formats.ts"
import { toCommonJs } from "./support/frameworks.ts"
import {
  ANIME_SNIPPETS,
  CSS_SNIPPETS,
  GSAP_SNIPPETS,
  MOTION_SNIPPETS,
  WAAPI_SNIPPETS,
} from "./support/snippets.ts"

const stageStyle = "position: relative; width: 640px; height: 400px"
const css =
  "main div { width: 200px; height: 120px; margin: 20px 100px } main div div { width: 40px; height: 20px; margin: 5px }"
const html =
  '<div class="a"></div><div class="b"></div><div class="list"><div class="item"></div><div class="item"></div><div class="item"></div></div>'

/** The document for `text`, with every clip as one, and the selectors that find its layers in the page. */
async function importAsOneClip(text) {
  const { document, notes } = await importText(text)
  const targets = [...indexLayers(document.layers)].map(([id, { layer }]) => [id, layer.selector ?? `.${id}`])
  const [first] = document.clips
  const animation = {
    ...document,
    clips: [{ ...first, tracks: document.clips.flatMap(({ tracks }) => tracks) }],
  }
  return { animation, notes, targets: Object.fromEntries(targets), moments: momentsOf(animation) }
}

async function casesOf(snippets, prepare = (text) => ({ text })) {
  const cases = []
  for (const [name, text] of Object.entries(snippets))
    cases.push({ name, ...(await importAsOneClip(text)), ...(await prepare(text)) })
  return cases
}

test("all 97 animations of animate.css play as they do in the browser", async ({ page }) => {
  const sheet = readFileSync(createRequire(import.meta.url).resolve("animate.css/animate.css"), "utf8")
  const { document } = await importText(sheet)
  expect(document.clips).toHaveLength(97)
  const cases = document.clips
    .map((clip) => ({ version: 1, clips: [clip] }))
    .map((animation) => ({ animation, moments: momentsOf(animation) }))

  await openHarness(page)
  await page.addStyleTag({ content: sheet })
  const results = await page.evaluate(
    ([cases, scene]) =>
      cases.map(({ animation, moments }) => {
        const [{ name, tracks }] = animation.clips
        const imported = measureStage(animation, { ...scene, html: '<div class="a"></div>' }, moments, {
          targets: { [tracks[0].layer]: ".a" },
        })
        const stage = mount({ ...scene, html: `<div class="animate__animated animate__${name}"></div>` })
        const original = moments.map((time) => (seekAll(time), measure(stage)))
        document.body.replaceChildren()
        return { name, ...compare(original, imported) }
      }),
    [cases, { css, stageStyle }],
  )
  expectFaithful("animate.css", results)
})

for (const [library, snippets] of Object.entries({
  CSS: CSS_SNIPPETS,
  "Web Animations": WAAPI_SNIPPETS,
  GSAP: GSAP_SNIPPETS,
})) {
  test(`imported ${library} plays as the original does`, async ({ page }) => {
    const cases = await casesOf(snippets, async (text) =>
      library === "CSS" ? { sheet: text } : { script: await toCommonJs(text) },
    )
    await openHarness(page, "gsap")
    const results = await page.evaluate(
      ([cases, scene]) =>
        cases.map(({ name, animation, targets, moments, sheet = "", script }) => {
          const { gsap } = modules.gsap
          const imported = measureStage(animation, scene, moments, { targets })
          const stage = mount({ ...scene, css: scene.css + sheet })
          // Within one task GSAP's clock stands still, so whatever the script makes starts at this time.
          const start = gsap.globalTimeline.time()
          window.gsap = gsap
          if (script) evaluateModule(script, modules)
          const original = moments.map(
            (time) => (gsap.globalTimeline.time(start + time), seekAll(time), measure(stage)),
          )
          gsap.globalTimeline.clear()
          gsap.defaults({ ease: "power1.out", duration: 0.5 })
          document.body.replaceChildren()
          return { name, ...compare(original, imported) }
        }),
      [cases, { html, css, stageStyle }],
    )
    expectFaithful(`imported ${library}`, results)
  })
}

test("imported anime.js 3 and 4 play as the originals do", async ({ page }) => {
  const cases = await casesOf(ANIME_SNIPPETS, async (text) => {
    const stdin = { contents: text, resolveDir: import.meta.dirname }
    const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: "snippet" })
    return { script: outputFiles[0].text }
  })
  await openHarness(page)
  const results = await page.evaluate(
    ([cases, scene]) =>
      cases.map(({ name, animation, targets, moments, script }) => {
        const imported = measureStage(animation, scene, moments, { targets })
        const stage = mount(scene)
        const { played } = new Function(`${script}; return snippet`)()
        played.pause()
        // Version 3 counts its loops only as it ticks, and version 4 is sought from the end of its first delay.
        const original = moments.map((time) => {
          if (played.tick) {
            played.restart()
            played.pause()
            for (let now = 0; now < time * 1000 && !played.completed; now++) played.tick(now + 1)
            if (!played.completed) played.tick(time * 1000 + 1)
          } else played.seek(time * 1000 - played._delay)
          return measure(stage)
        })
        document.body.replaceChildren()
        return { name, ...compare(original, imported) }
      }),
    [cases, { html, css, stageStyle }],
  )
  expectFaithful("imported anime.js", results)
})

test("imported Motion plays as the original does", async ({ page }) => {
  // All play at once, so each looks only within its own stage.
  const cases = await casesOf(MOTION_SNIPPETS, async (text) => ({ script: await toCommonJs(text) }))
  await openMotion(page)
  const results = await page.evaluate(
    async ([cases, scene]) => {
      const stages = cases.map(({ script }) => {
        const stage = mount(scene)
        const animate = modules.motion.createScopedAnimate({ scope: { current: stage, animations: [] } })
        const { default: Component } = evaluateModule(script, {
          ...modules,
          motion: { ...modules.motion, animate },
        })
        if (Component) render(Component, stage)
        return stage
      })
      const pages = stages.map((stage) => stage.innerHTML.replace(/ style="[^"]*"/g, ""))
      const { moments, frames } = await record(() => stages.map(measure))
      return cases.map(({ name, animation, targets }, index) => ({
        name,
        ...compare(
          frames.map((frame) => frame[index]),
          measureStage(animation, { ...scene, html: pages[index] }, moments, { targets }),
        ),
      }))
    },
    [cases, { html, css, stageStyle }],
  )
  expectFaithful("imported Motion", results)
})
