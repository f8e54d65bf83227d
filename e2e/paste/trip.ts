// Shows a component three times and does the same to each with a real pointer: as its author wrote it, on the stage,
// and as its author's markup with the CSS export in place of the rules that the export says to remove.
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import parseSafely from "postcss-safe-parser"
import { compile } from "tailwindcss"
import { exportDocument } from "../../formats/export/export.ts"
import { formatSelector, parseSelectors } from "../../formats/import/css/selectors.ts"
import { importText } from "../../formats/import/import.ts"
import { stageStyle } from "../../formats/scene/html.ts"
import { layerStyle, styleText } from "../../formats/scene/style.ts"
import { bundle } from "../support/blank-page.ts"
import { difference, openFrozenPage } from "./frozen-page.ts"

/** Two pictures are the same if no more than this part of their ink differs. */
export const SAME_PICTURE = 0.025

const STAGE_SCRIPT = `
import { attach } from "keyspring"
import * as tools from "./components/stage/pasted-tools.ts"
import { createSceneView } from "./components/stage/scene-view.ts"
import { withStageClips } from "./editor/scene/stage-scene.ts"
let stop
export function showOnStage(pasted) {
  stop?.()
  const scene = createSceneView(document.querySelector("#host"), new Map(), { tools })
  scene.draw(pasted)
  const { detach } = attach(withStageClips(pasted), scene.root)
  stop = () => (detach(), scene.dispose())
}`

const STYLE = /(<style[^>]*>)([^]*?)(<\/style>)/gi

async function tailwindFor(html) {
  const read = (name) => readFileSync(createRequire(import.meta.url).resolve(name), "utf8")
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) =>
    list.replaceAll("&amp;", "&").split(/\s+/),
  )
  return (await compile(read("tailwindcss/index.css") + read("tw-animate-css"))).build(classes)
}

/** The page around a component: the stage's size, colour and font, with the component in the middle. */
function pageAround(html, pasted, siteCss) {
  const { background } = pasted.stage
  const [, type] = /(color: .*)/.exec(stageStyle(pasted))
  const base = `@layer page { html { background: ${background}; ${type}; overflow: hidden } body { margin: 0 } }`
  const place = styleText(layerStyle(pasted.layers[0], false))
  const calm = `* { caret-color: transparent !important }`
  return `<style>${base} ${calm} ${siteCss}</style><pasted-here style="display: block; ${place}">${html}</pasted-here>`
}

const tidy = (selectors) => parseSelectors(selectors).map(formatSelector)

/** A style sheet without the pieces that the clips replace. */
function withoutReplaced(css, pieces) {
  const root = parseSafely(css)
  root.walkAtRules(/keyframes$/, (rule) => {
    if (pieces.some(({ kind, name }) => kind === "keyframes" && name === rule.params.trim())) rule.remove()
  })
  root.walkDecls((declaration) => {
    const { parent } = declaration
    const isHere = ({ selector }) =>
      parent.parent?.type === "rule" || tidy(parent.selector ?? "").includes(selector)
    const name = declaration.prop.replace(/^-\w+-/, "").toLowerCase()
    if (pieces.some((piece) => piece.kind === "declaration" && piece.name === name && isHere(piece)))
      declaration.remove()
  })
  return root.toString()
}

/** Runs in the page, and takes the rest of the pieces out of the markup. */
function removeFromMarkup([html, pieces]) {
  const holder = new DOMParser()
    .parseFromString(`<pasted-here>${html}`, "text/html")
    .querySelector("pasted-here")
  const found = pieces.map(({ selector }) => (selector ? [...holder.querySelectorAll(selector)] : []))
  pieces.forEach(({ kind, name }, index) => {
    for (const element of found[index]) {
      const style = element.getAttribute("style")
      if (kind === "class") element.classList.remove(name)
      if (kind === "element") element.querySelectorAll(`:scope > ${name}`).forEach((child) => child.remove())
      if (kind === "declaration" && style)
        element.setAttribute("style", style.replace(new RegExp(`(^|;)\\s*${name}\\s*:[^;]*`), "$1"))
    }
  })
  return holder.innerHTML
}

/** Runs in the author's page. What to point at and click is decided there, and not by what the import found. */
function findTargets() {
  const holder = document.querySelector("pasted-here")
  const centreOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect()
    const point = { x: Math.round(x + width / 2), y: Math.round(y + height / 2) }
    return width && height && holder.contains(document.elementFromPoint(point.x, point.y)) ? [point] : []
  }
  const controls = [...holder.querySelectorAll("label, button, a, input")].flatMap(centreOf)
  const [root] = [...holder.querySelectorAll("*")].flatMap(centreOf)
  const css = [...document.querySelectorAll("style")].map(({ textContent }) => textContent).join()
  const reacts = /:(hover|active|focus|checked)/.test(css)
  return reacts ? (controls.at(Math.min(1, controls.length - 1)) ?? root) : undefined
}

/** The seconds after which every loop has started, as the author's page has it. */
function startUpTime() {
  const delays = globalThis
    .animations()
    .map(({ effect }) => effect.getTiming())
    .filter(({ iterations }) => iterations === Infinity)
  return Math.max(0, ...delays.map(({ delay }) => delay / 1000))
}

/** What a user does, each with the seconds after it at which the pages are compared. */
function stepsFor(point, start) {
  const load = ["load", undefined, [0.131, 0.377, 0.713, 1.619].map((time) => time + start)]
  if (!point) return [load]
  return [
    load,
    ["hover", ({ mouse }) => mouse.move(point.x, point.y), [0.071, 0.193, 3.011]],
    ["press", ({ mouse }) => mouse.down(), [0.083, 3.007]],
    ["click", ({ mouse }) => mouse.up(), [0.097, 3.001]],
    ["leave", ({ mouse }) => mouse.move(0, 0), [5.003]],
  ]
}

/** A loop starts at once, where its original may wait or open otherwise. The import says so in a note. */
const STARTS_OTHERWISE = /delay before an endless loop|first round of a loop/

export async function openTrips(context) {
  const script = await bundle(STAGE_SCRIPT)
  const [author, stage, back] = [
    await openFrozenPage(context),
    await openFrozenPage(context, script),
    await openFrozenPage(context),
  ]
  const all = [author, stage, back]

  /** The largest difference from the author's page, on the stage and after the trip back, and where it was. */
  return async function travel(source, { alter = (given) => given, onPictures } = {}) {
    const { document: imported, notes, source: kind } = await importText(source)
    const pasted = alter(imported)
    const site = kind.includes("Tailwind") ? await tailwindFor(source) : ""
    const pieces = pasted.clips.flatMap(({ replaces = [] }) => replaces)
    const moves = pasted.clips.some(({ tracks }) => tracks.length)
    const exported = moves ? exportDocument(pasted, "css", { look: false }).code : ""
    const stripped = await back.page.evaluate(removeFromMarkup, [
      source.replace(STYLE, (_, open, css, close) => open + withoutReplaced(css, pieces) + close),
      pieces.map((piece) => ({
        ...piece,
        selector: piece.selector?.includes("::") ? undefined : piece.selector,
      })),
    ])
    const frame = `<body style="margin: 0; overflow: hidden; caret-color: transparent"><div style='${stageStyle(pasted)}; contain: strict'><div id="host" style="position: absolute; inset: 0">`
    await Promise.all([
      author.show(pageAround(source, pasted, site), pasted.stage),
      stage
        .show(frame, pasted.stage)
        .then(() => stage.page.evaluate((given) => globalThis.showOnStage(given), pasted)),
      back.show(`${pageAround(stripped, pasted, site)}<style>${exported}</style>`, pasted.stage),
    ])
    for (const { page } of all)
      await page.evaluate(() => addEventListener("submit", (event) => event.preventDefault()))
    for (const { page } of [author, back])
      await page.evaluate(() =>
        addEventListener("click", (event) => event.target.closest("a") && event.preventDefault()),
      )

    const startsOtherwise = notes.some(({ message }) => STARTS_OTHERWISE.test(message))
    const start = startsOtherwise
      ? Math.max(await author.page.evaluate(startUpTime), /<(animate|set)/.test(source) ? 12 : 0)
      : 0
    const worst = { stage: { difference: 0 }, back: { difference: 0 } }
    let now = 0
    for (const [step, act, times] of stepsFor(await author.page.evaluate(findTargets), start)) {
      if (act) await Promise.all(all.map(({ page }) => act(page)))
      for (const time of times) {
        const [original, ...copies] = await Promise.all(
          all.map((each) => each.photograph((now + time) * 1000, Boolean(act))),
        )
        Object.keys(worst).forEach((side, index) => {
          const found = difference(original, copies[index])
          if (found <= worst[side].difference) return
          worst[side] = { difference: found, at: `${step} ${time.toFixed(2)}` }
          onPictures?.(side, original, copies[index])
        })
      }
      now += times.at(-1)
    }
    return { ...worst, notes: notes.map(({ message }) => message), pasted, exported }
  }
}
