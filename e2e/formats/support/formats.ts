import { exportDocument } from "@/formats/export/export.ts"
import { freezeTime } from "../../runtime/support/pages.ts"
import { bundle, openBlankPage } from "../../support/blank-page.ts"
import { harnessWith, momentsOf, openHarness, pageOf, withOwnIds } from "./cases.ts"
import { buildSvelte, buildTailwind, buildVue, toCommonJs } from "./frameworks.ts"

const LIBRARIES = {
  gsap: ["gsap"],
  motion: ["react", "motion"],
  react: ["react"],
  vue: ["vue"],
  svelte: ["svelte"],
}

export const librariesOf = (format) => LIBRARIES[format] ?? []

/** What a page needs to run one format's code: a style sheet, classes, a module or other markup. */
export async function prepare(document, format, options) {
  const { code } = exportDocument(document, format, options)
  if (format === "css") return { css: code }
  if (format === "tailwind") return buildTailwind(code)
  if (format === "vue") return buildVue(code)
  if (format === "svelte") return buildSvelte(code)
  if (format === "player") {
    const script = `import { attach } from "keyspring/player"; export default (root = document) => attach(${code}, root)`
    return { script: await toCommonJs(script) }
  }
  return format === "html" ? { page: code } : { script: await toCommonJs(code) }
}

/** Runs each document's export in a format that can be sought, and compares it with the stage. `change` alters what is exported. */
export async function compareBySeeking(
  page,
  format,
  documents,
  { options, change = (same) => same, moments } = {},
) {
  await openHarness(page, ...librariesOf(format))
  const cases = await Promise.all(
    documents.map(async (animation) => ({
      animation,
      scene: pageOf(animation),
      moments: [0.003, ...momentsOf(animation, moments)].sort((a, b) => a - b),
      ...(await prepare(change(animation), format, options)),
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
        const started = script && format !== "react" && exported.default(stage)
        const timelines =
          format === "gsap" && Object.values(started.timelines).map((timeline) => timeline.pause())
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
      look: pageOf(animation, { morphsAttribute: true }).css,
      ...(await prepare(animation, "motion")),
    })),
  )
  await openMotion(page)
  return page.evaluate(async (cases) => {
    const stages = cases.map(({ scene, look, script }) => {
      const stage = mount({
        ...scene,
        html: "",
        css: look.replace(/\[data-layer="(.*?)"\]/g, ':is([data-layer="$1"], [class="$1"])'),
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

/** Runs in the page. GSAP tells the time by the date, and Motion starts a late animation on a timer. */
function followClock() {
  const [start, clear] = [setTimeout, clearTimeout].map((native) => native.bind(window))
  Date.now = () => performance.now()
  window.clearTimeout = (timer) => (timer?.cancel ? timer.cancel() : clear(timer))
  window.setTimeout = (callback, delay) => {
    if (!(delay > 0)) return start(callback)
    const due = performance.now() + delay
    let frame = requestAnimationFrame(function check() {
      if (performance.now() >= due) callback()
      else frame = requestAnimationFrame(check)
    })
    return { cancel: () => cancelAnimationFrame(frame) }
  }
}

/** Opens the harness on a stopped clock, which the page's `clock` moves on. */
export async function openOnStoppedClock(page, ...libraries) {
  await openBlankPage(page, "", "")
  await freezeTime(page)
  // Libraries take hold of the time as they load, so they come after the clock.
  await page.evaluate(followClock)
  await page.addScriptTag({ content: await bundle(harnessWith(...libraries)) })
  await page.evaluate(() => modules.gsap?.gsap.ticker.lagSmoothing(0))
}

/** Lets what is due happen, and then moves a stopped clock on. */
export function advance(page, seconds) {
  return page.evaluate(async (seconds) => {
    await clock.settle()
    // The clock moves only the animations that it has seen played, which those of a style sheet never are.
    const declared = document.getAnimations().filter((animation) => animation.constructor !== Animation)
    for (const animation of declared) if (animation.playState === "running") animation.play()
    if (seconds) await clock.advance(seconds, seconds)
  }, seconds)
}

/** Puts an export of the motion alone into an open harness, on the user's `html` and after the user's `sheet`. */
export async function placeExport(page, document, format, { html, sheet = "", options }) {
  const built = await prepare(document, format, options)
  await page.evaluate(
    ({ html, sheet, css = "", classes = [], script, format }) => {
      const host = document.body.appendChild(document.createElement("main"))
      document.head.appendChild(document.createElement("style")).textContent = `${sheet}\n${css}`
      const exported = script && evaluateModule(script, modules).default
      if (format === "vue" || format === "svelte") return render(exported, host, {}, html)
      if (format === "motion") return render(exported, host)
      host.innerHTML = html
      for (const [selector, names] of classes) host.querySelector(selector).classList.add(...names)
      if (format !== "react") return void exported?.(host)
      // With one layer, the component's own element is that layer.
      const { className, innerHTML } = script.includes("targets") ? host : host.firstElementChild
      host.replaceChildren()
      render(exported, host, { className, dangerouslySetInnerHTML: { __html: innerHTML } })
    },
    { ...built, html, sheet, format },
  )
}

/** Opens the harness with Motion on a stopped clock. `record` then moves the clock on, and looks at each step. */
export async function openMotion(page) {
  await openOnStoppedClock(page, "react", "motion")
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
