// Many documents side by side in one empty page, each in a cell of its stage's size: as the stage shows them, or as
// their exports with their look do. Both are photographed at the same moments.
import { clipDuration } from "keyspring"
import { exportDocument } from "@/formats/export/export.ts"
import { renderScene } from "@/formats/scene/html.ts"
import { advance, librariesOf, openOnStoppedClock } from "./formats.ts"
import { buildSvelte, buildVue, tailwindSheet, toCommonJs } from "./frameworks.ts"
import { countPixels, photograph } from "./pixels.ts"

/** The part of a component's inked pixels that may differ from the stage's. */
export const MOST_DIFFERING = 0.01

const CELL = { width: 480, height: 300 }
const COLUMNS = 6

/** The page is this much taller than the viewport, and is scrolled by a part of that. */
const SCROLL = { range: 100, top: 40 }

/** Seconds from the triggers, and then from the start of a manual clip. */
const MOMENTS = { triggered: [0.083, 0.247, 2.513], manual: 0.117 }

const cellOf = (index) => ({
  x: (index % COLUMNS) * CELL.width,
  y: Math.floor(index / COLUMNS) * CELL.height,
  ...CELL,
})
const shownLayers = ({ layers }) => layers.filter(({ backdrop }) => !backdrop)
const manualClip = ({ clips }) => clips.find(({ trigger }) => trigger?.type === "manual")?.name

async function openCells(page, count, libraries) {
  const height = Math.ceil(count / COLUMNS) * CELL.height
  await page.setViewportSize({ width: COLUMNS * CELL.width, height })
  await openOnStoppedClock(page, ...libraries)
  await page.evaluate(
    ([cells, height, { range, top }]) => {
      document.documentElement.style.cssText = `height: ${height + range}px; scrollbar-width: none`
      window.cells = cells.map(({ x, y, width, height }) => {
        const cell = document.body.appendChild(document.createElement("div"))
        // In a layer of its own, text is smoothed in grey whether or not something near it is on the compositor.
        cell.style.cssText = `position: absolute; overflow: clip; will-change: opacity; left: ${x}px; top: ${y + top}px; width: ${width}px; height: ${height}px`
        return cell
      })
      scrollTo(0, top)
    },
    [Array.from({ length: count }, (_, index) => cellOf(index)), height, SCROLL],
  )
}

/** The stage's pictures, and for each document the point at which the user would start its first clip. */
export async function photographStages(page, documents) {
  await openCells(page, documents.length, [])
  const cases = documents.map((animation) => ({
    animation,
    scene: renderScene({ ...animation, layers: shownLayers(animation) }),
    duration: clipDuration(animation),
    manual: manualClip(animation),
  }))
  const points = await page.evaluate(
    ([cases, { range, top }]) => {
      window.stages = cases.map(({ animation, scene, duration, manual }, index) => {
        const stage = cells[index].appendChild(document.createElement("div"))
        stage.style.cssText = `${scene.stageStyle}; background: none`
        stage.innerHTML = `${scene.html}<style>${scene.css}</style>`
        const [{ trigger = {}, tracks }] = animation.clips
        const box = stage
          .querySelector(`[data-layer="${trigger.layer ?? tracks[0].layer}"]`)
          .getBoundingClientRect()
        const progress =
          trigger.source === "page" ? top / range : (innerHeight - box.top) / (innerHeight + box.height)
        const start = (clip) => keyspring.play(animation, stage, { clip, autoplay: false })
        const first = start()
        return {
          point: [box.x + box.width / 2, box.y + box.height / 2],
          seek: (time) => (first.time = trigger.type === "scroll" ? progress * duration : time),
          seekManual: (time) => manual && (start(manual).time = time),
        }
      })
      return stages.map(({ point }) => point)
    },
    [cases, SCROLL],
  )
  const pictures = []
  for (const time of [0, ...MOMENTS.triggered]) {
    await page.evaluate((time) => stages.forEach(({ seek }) => seek(time)), time)
    pictures.push(await photograph(page))
  }
  await page.evaluate(
    ([last, time]) => stages.forEach(({ seek, seekManual }) => (seek(last + time), seekManual(time))),
    [MOMENTS.triggered.at(-1), MOMENTS.manual],
  )
  return { points, pictures: [...pictures, await photograph(page)] }
}

const contentOf = (tag, code) => new RegExp(`<${tag}[^>]*>\\n([^]*)\\n</${tag}>`).exec(code)?.[1]

/** What a page needs to run `code`, an export with its look. */
export async function buildExport(code, format) {
  if (format === "vue") return buildVue(code)
  if (format === "svelte") return buildSvelte(code)
  if (format === "react" || format === "motion") return { script: await toCommonJs(code) }
  const script = contentOf("script", code)
  const css = contentOf("style", code)
  const html =
    format === "html"
      ? `<main>${contentOf("main", code)}</main><nav hidden>${contentOf("nav", code) ?? ""}</nav>`
      : code.slice(0, code.indexOf("<style"))
  return { html, css: css.replace(/^body \{[^}]*\}/, ""), script: script && (await toCommonJs(script)) }
}

/** One style sheet for all the exports that were built. */
export async function sheetOf(cases, format) {
  let css = cases.map((each) => each.css ?? "").join("\n")
  if (format === "tailwind") {
    const classes = cases.flatMap(({ html }) =>
      [...html.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(" ")),
    )
    css = await tailwindSheet(
      css,
      classes.map((name) => name.replaceAll("&amp;", "&").replaceAll("&gt;", ">")),
      true,
    )
  }
  return css
}

/** Runs in the page: puts each export where its layers stood on the stage, and keeps a way to play its manual clip. */
function mountExports([cases, css, format]) {
  document.head.appendChild(document.createElement("style")).textContent = css
  window.playManual = cases.map(({ html, script, corner }, index) => {
    const host = cells[index].appendChild(document.createElement("div"))
    host.style.cssText = `position: absolute; left: ${corner.left}px; top: ${corner.top}px`
    host.innerHTML = html ?? ""
    const page = {
      querySelector: (selector) => host.querySelector(selector),
      querySelectorAll: (selector) => host.querySelectorAll(selector.replace("body > ", "")),
    }
    const exported = script && evaluateModule(script, modules, format === "html" ? page : document)
    if (!html) {
      render(exported.default, host)
      return (clip) => render(exported.default, host, { clip })
    }
    const { clips } = host.firstChild
    if (format === "html") return () => host.querySelector("button").click()
    if (format === "gsap") return (clip) => clips.timelines[clip].restart()
    if (format === "waapi") return (clip) => clips[`play${clip[0].toUpperCase()}${clip.slice(1)}`]()
    return (clip) => clips.play(clip)
  })
  // ScrollTrigger takes its measures when a page has loaded.
  modules["gsap/ScrollTrigger"]?.ScrollTrigger.refresh()
  // GSAP writes its first values in the frame before the first paint, which a stopped clock never brings.
  modules.gsap?.gsap.ticker.tick()
}

/** Starts the clips that wait for the user. There is one pointer, so only one clip can be hovered or pressed. */
async function trigger(page, documents, points) {
  for (const [index, { clips }] of documents.entries()) {
    const { type } = clips[0].trigger ?? {}
    if (type === "click") await page.mouse.click(...points[index])
  }
  const pointed = documents.findIndex(({ clips }) => /hover|press/.test(clips[0].trigger?.type))
  if (pointed < 0) return
  await page.mouse.move(...points[pointed])
  if (documents[pointed].clips[0].trigger.type === "press") await page.mouse.down()
}

/** The pictures of the documents' exports. `points` are those that `photographStages` gave. */
export async function photographExports(page, format, documents, points) {
  const cases = await Promise.all(
    documents.map(async (animation) => {
      const least = (side) => Math.min(...shownLayers(animation).map(({ style }) => style[side]))
      const { code } = exportDocument(animation, format, { look: true })
      return { ...(await buildExport(code, format)), corner: { left: least("left"), top: least("top") } }
    }),
  )
  const css = await sheetOf(cases, format)
  await openCells(page, documents.length, librariesOf(format))
  await page.evaluate(mountExports, [cases, css, format])
  await advance(page, 0)
  const pictures = [await photograph(page)]

  await trigger(page, documents, points)
  for (const [index, time] of MOMENTS.triggered.entries()) {
    await advance(page, time - (MOMENTS.triggered[index - 1] ?? 0))
    pictures.push(await photograph(page))
  }
  await page.evaluate(
    (clips) => clips.forEach((clip, index) => clip && playManual[index](clip)),
    documents.map(manualClip),
  )
  await advance(page, MOMENTS.manual)
  pictures.push(await photograph(page))
  await page.mouse.up()
  return pictures
}

/** For each document, the most pixels that are inked at any moment, and the most that differ as a part of those. */
export function comparePictures(documents, expected, actual) {
  return documents.map(({ name }, index) => {
    const parts = expected.map((picture, moment) => countPixels(picture, actual[moment], cellOf(index)))
    const differing = Math.max(...parts.map((part) => part.differing))
    const moment = parts.findIndex((part) => part.differing === differing)
    const inked = Math.max(...parts.map((part) => part.inked))
    return { name, differing: differing / inked, moment, inked }
  })
}
