import fc from "fast-check"
import { clipDuration } from "keyspring"
import { isWithinPromise } from "@/components/code/difference.ts"
import { mapLayers, mapReferences, renameIds } from "@/editor/edits/layer-tree.ts"
import { STARTER } from "@/editor/scene/starter.ts"
import { lookOf, lookRules } from "@/formats/export/look/look.ts"
import { writeMarkup } from "@/formats/export/look/markup.ts"
import { dataLayerSelector } from "@/formats/export/plan/layers.ts"
import { planExport } from "@/formats/export/plan/plan.ts"
import { renderScene } from "@/formats/scene/html.ts"
import { EDGE_DOCUMENTS } from "@/formats/testing/edge-documents.ts"
import { documentOf, VARIED_DOCUMENTS } from "@/formats/testing/documents.ts"
import { PRESETS } from "@/presets/index.ts"
import { openBlankPage } from "../../support/blank-page.ts"
import { randomTracks } from "../../support/random-tracks.ts"
import { expect } from "../../support/test.ts"

const random = fc
  .sample(randomTracks, { seed: Number(process.env.KEYSPRING_SEED ?? 5), numRuns: 24 })
  .map((tracks, index) =>
    documentOf(`random ${index}`, tracks, { repeat: index % 3, alternate: index % 2 === 0 }),
  )

/** Documents of one clip that plays on load. */
export const DOCUMENTS = [
  ...VARIED_DOCUMENTS,
  ...EDGE_DOCUMENTS,
  { ...STARTER, clips: STARTER.clips.slice(0, 1) },
  ...random,
]

/** The presets whose clips play by themselves. States and pins have specs of their own. */
export const CLIP_PRESETS = Object.values(PRESETS)
  .flat()
  .filter(({ states, clips }) => !states && !clips[0].trigger?.pin)

/** Each of their clips, as a document in which it plays on load. */
export const PRESET_CLIPS = CLIP_PRESETS.flatMap((preset) =>
  preset.clips.map((clip) => ({
    ...preset,
    layers: preset.layers.filter(({ backdrop }) => !backdrop),
    name: `${preset.name}, ${clip.name}`,
    clips: [{ ...clip, trigger: undefined }],
  })),
)

/** `document` with ids that no other in the page has. */
export function withOwnIds(document, index) {
  const rename = (id) => `case${index}-${id}`
  const layers = mapLayers(renameIds(document.layers, rename), ({ selector: _selector, ...layer }) => layer)
  return { ...document, layers, clips: document.clips.map((clip) => mapReferences(clip, rename)) }
}

/** The scene as a user's page would have it: elements with classes, and a style sheet. */
export function pageOf(document, options) {
  const plan = planExport(document, { note() {}, selectorOf: dataLayerSelector })
  const look = lookOf(plan, options)
  return {
    html: writeMarkup(look.nodes, plan),
    css: lookRules(look, plan).join("\n"),
    stageStyle: renderScene(document).stageStyle,
  }
}

/** Moments through every play and a little beyond. None falls on a jump, where either side is right. */
export function momentsOf(document, count = 50) {
  const { repeat = 0 } = document.clips[0]
  const length = clipDuration(document) * (repeat === "infinite" ? 2.5 : repeat + 1) + 0.1
  return Array.from({ length: count }, (_, step) => (length * (step + 0.3819)) / count)
}

const LIBRARIES = {
  gsap: `import * as gsap from "gsap"
    import * as CustomEase from "gsap/CustomEase"
    import * as ScrollTrigger from "gsap/ScrollTrigger"
    Object.assign(modules, { gsap, "gsap/CustomEase": CustomEase, "gsap/ScrollTrigger": ScrollTrigger })`,
  react: `import * as react from "react"
    import * as jsx from "react/jsx-runtime"
    import * as runtime from "keyspring/react"
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    Object.assign(modules, { react, "react/jsx-runtime": jsx, "keyspring/react": runtime })
    export const render = (Component, host, props) => flushSync(() => (host.root ??= createRoot(host)).render(jsx.jsx(Component, props ?? {})))`,
  motion: `import * as motion from "motion/react"
    modules["motion/react"] = modules.motion = motion`,
  vue: `import * as vue from "vue"
    modules.vue = vue
    export const render = (Component, host, props, html) =>
      vue.render(vue.h(Component, props, html && (() => vue.h("div", { innerHTML: html }))), host)`,
  svelte: `import "svelte/internal/init-operations"
    import * as svelte from "svelte"
    import * as client from "svelte/internal/client"
    Object.assign(modules, { svelte, "svelte/internal/client": client })
    export function render(Component, host, props, html) {
      const children = html && svelte.createRawSnippet(() => ({ render: () => "<div>" + html + "</div>" }))
      if (host.props) Object.assign(host.props, props)
      else svelte.mount(Component, { target: host, props: (host.props = client.proxy({ ...props, children })) })
      svelte.flushSync()
    }`,
}

const HARNESS = `
  import * as keyspring from "keyspring"
  import * as player from "keyspring/player"
  import { measure } from "./e2e/formats/support/measure.js"
  export * from "./e2e/formats/support/measure.js"
  export { keyspring }
  export const modules = { keyspring, "keyspring/player": player }

  /** Adds a stage with the scene in it. */
  export function mount({ html, css, stageStyle }) {
    const stage = document.body.appendChild(document.createElement("main"))
    stage.style.cssText = stageStyle + "; position: absolute; top: 0"
    stage.innerHTML = html
    document.body.appendChild(document.createElement("style")).textContent = css
    return stage
  }

  /** What the editor's stage shows of a document at each of the moments. */
  export function measureStage(animation, scene, moments, options) {
    const stage = mount(scene)
    const controls = keyspring.play(animation, stage, { autoplay: false, ...options })
    const measured = moments.map((time) => ((controls.time = time), measure(stage)))
    controls.cancel()
    stage.nextSibling.remove()
    stage.remove()
    return measured
  }
`

/** The source of the measuring tools, with the runtime and the named libraries. */
export function harnessWith(...libraries) {
  return [HARNESS, ...libraries.map((name) => LIBRARIES[name])].join("\n")
}

export function openHarness(page, ...libraries) {
  return openBlankPage(page, "", harnessWith(...libraries))
}

/** Expects every comparison within the promise. KEYSPRING_REPORT prints the largest errors, for the docs. */
export function expectFaithful(label, results) {
  const largest = (name) => Math.max(...results.map((result) => result[name])).toFixed(4)
  if (process.env.KEYSPRING_REPORT)
    console.log(
      `${label}: ${largest("pixels")} px, ${largest("opacity")} of opacity, ${largest("color")} of colour`,
    )
  const isFaithful = (result) => result.moved && isWithinPromise(result)
  expect(results.length).toBeGreaterThan(0)
  expect(results.filter((result) => !isFaithful(result)).map((result) => JSON.stringify(result))).toEqual([])
}
