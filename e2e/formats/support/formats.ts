import { exportDocument } from "@/formats/export/export.ts"
import { freezeTime } from "../../runtime/support/pages.ts"
import { bundle, openBlankPage } from "../../support/blank-page.ts"
import {
  buildTailwind,
  harnessWith,
  momentsOf,
  openHarness,
  pageOf,
  toCommonJs,
  withOwnIds,
} from "./cases.ts"

/** What a page needs to run one format's code: a style sheet, classes, a module or other markup. */
export async function prepare(document, format, options) {
  const { code } = exportDocument(document, format, options)
  if (format === "css") return { css: code }
  if (format === "tailwind") return buildTailwind(code)
  return format === "html" ? { page: code } : { script: await toCommonJs(code) }
}

/** Runs each document's export in a format that can be sought, and compares it with the stage. */
export async function compareBySeeking(page, format, documents) {
  await openHarness(page, ...({ gsap: ["gsap"], react: ["react"] }[format] ?? []))
  const cases = await Promise.all(
    documents.map(async (animation) => ({
      animation,
      scene: pageOf(animation),
      moments: momentsOf(animation),
      ...(await prepare(animation, format)),
    })),
  )
  return page.evaluate(
    ([cases, format]) =>
      cases.map(({ animation, scene, moments, css = "", classes = [], script, page }) => {
        document.body.replaceChildren()
        const parsed = page && new DOMParser().parseFromString(page, "text/html")
        const stage = mount(
          parsed
            ? {
                ...scene,
                html: parsed.querySelector("main").innerHTML,
                css: parsed.querySelector("style").textContent,
              }
            : { ...scene, css: scene.css + css },
        )
        for (const [selector, names] of classes) stage.querySelector(selector).classList.add(...names)
        const exported = script && evaluateModule(script, modules)
        if (format === "react") {
          stage.replaceChildren()
          // With one layer, the component's own element is that layer.
          const [only] = new DOMParser().parseFromString(scene.html, "text/html").body.children
          const isWrapper = !script.includes("targets")
          const own = isWrapper && { className: only.className, "data-layer": only.dataset.layer }
          render(exported.default, stage, {
            ...own,
            dangerouslySetInnerHTML: { __html: isWrapper ? only.innerHTML : scene.html },
          })
        }
        const timelines = format === "gsap" && Object.values(exported).map((timeline) => timeline.pause())
        const seek = (time) =>
          timelines ? timelines.forEach((timeline) => timeline.totalTime(time)) : seekAll(time)
        const actual = moments.map((time) => (seek(time), measure(stage)))
        stage.root?.unmount()
        // The stage comes second, so that the variables which it registers are no help to the export.
        document.body.replaceChildren()
        return { name: animation.name, ...compare(measureStage(animation, scene, moments), actual) }
      }),
    [cases, format],
  )
}

/** Motion cannot be sought, so all the components play at once on a clock that is moved by hand. */
export async function compareMotion(page, documents) {
  const cases = await Promise.all(
    documents.map(withOwnIds).map(async (animation) => ({
      animation,
      scene: pageOf(animation),
      ...(await prepare(animation, "motion")),
    })),
  )
  await openMotion(page)
  return page.evaluate(async (cases) => {
    const stages = cases.map(({ scene, script }) => {
      const stage = mount({
        ...scene,
        html: "",
        css: scene.css.replace(/\[data-layer="(.*?)"\] \{/g, ':is([data-layer="$1"], [class="$1"]) {'),
      })
      render(evaluateModule(script, modules).default, stage)
      return stage
    })
    const { moments, frames } = await record(() => stages.map(measure))
    for (const stage of stages) stage.root.unmount()
    document.body.replaceChildren()
    return cases.map(({ animation, scene }, index) => ({
      name: animation.name,
      ...compare(
        measureStage(animation, scene, moments),
        frames.map((frame) => frame[index]),
      ),
    }))
  }, cases)
}

/** Opens the harness with Motion on a stopped clock. `record` then moves the clock on, and looks at each step. */
export async function openMotion(page) {
  await openBlankPage(page, "", "")
  await freezeTime(page)
  // Motion takes hold of requestAnimationFrame as it loads, so it comes after the clock.
  await page.addScriptTag({ content: await bundle(harnessWith("react", "motion")) })
  await page.evaluate(() => {
    window.record = async (look) => {
      const steps = [7, ...Array(20).fill(50), ...Array(12).fill(170)]
      const [moments, frames] = [[], []]
      for (const step of steps) {
        await clock.advance(step / 1000, 1)
        moments.push((Math.round((moments.at(-1) ?? 0) * 1000) + step) / 1000)
        frames.push(look())
      }
      return { moments, frames }
    }
  })
}
