// Exports with their look, side by side in one page, each with a way to set its states.
import { exportDocument } from "@/formats/export/export.ts"
import { FORMATS } from "@/formats/export/formats.ts"
import { buildExport, sheetOf } from "./gallery.ts"

export const CODE_FORMATS = FORMATS.map(({ id }) => id).filter((id) =>
  /^(css|tailwind|html|waapi|gsap|keyspring|react|motion|vue|svelte)$/.test(id),
)

/** Runs in the page. Each of `components` has its `host`, and `set` enters a state as that format's user would. */
function mount([cases, css, format]) {
  document.head.appendChild(document.createElement("style")).textContent = css
  window.components = cases.map(({ html, script, place }) => {
    const host = document.body.appendChild(document.createElement("section"))
    host.style.cssText = `position: absolute; ${place}`
    host.innerHTML = html ?? ""
    const page = {
      querySelector: (selector) => host.querySelector(selector),
      querySelectorAll: (selector) => host.querySelectorAll(selector.replace("body > ", "")),
    }
    const exported = script && evaluateModule(script, modules, format === "html" ? page : document)
    const props = {}
    if (!html) render(exported.default, host)
    const set = (group, state) => {
      if (!html)
        return render(exported.default, host, Object.assign(props, { [group]: state }) && { ...props })
      if (format === "html") return host.querySelector(`button[value="${state}"]`).click()
      const { clips } = host.firstChild
      if (format === "keyspring") clips.set(group, state)
      else clips[`set${group[0].toUpperCase()}${group.slice(1)}`](state)
    }
    return { host, set }
  })
  modules["gsap/ScrollTrigger"]?.ScrollTrigger.refresh()
  modules.gsap?.gsap.ticker.tick()
}

/** Puts the export of each document in an open harness, at the CSS that `placeOf` gives for its index. */
export async function mountComponents(page, format, documents, placeOf) {
  const cases = await Promise.all(
    documents.map(async (animation, index) => ({
      ...(await buildExport(exportDocument(animation, format, { look: true }).code, format)),
      place: placeOf(index),
    })),
  )
  await page.evaluate(mount, [cases, await sheetOf(cases, format), format])
}

/** What each component shows, with edges from the corner of its host. The wrappers of pins are left out. */
export async function measureComponents(page) {
  const readings = await page.evaluate(() =>
    components.map(({ host }) => {
      const elements = measure(host, 'main, nav, nav *, [class*="-pin"], .pin-spacer')
      // A stroke is hidden while it has no length, and must show again. That is counted with the last element.
      for (const path of host.querySelectorAll("path"))
        elements.at(-1).opacity += +getComputedStyle(path).strokeOpacity
      return elements
    }),
  )
  // A stroke with no dashes is the same as one whose first dash is the whole path.
  for (const { paint } of readings.flat())
    if (paint.strokeDasharray === "none") paint.strokeDasharray = "1px, 1px"
  return readings
}
