import { clipDuration, play, type KeyspringDocument } from "keyspring"
import { CHANNELS } from "keyspring/studio"
import { mountScene, unmountScene } from "@/editor/scene/mount-scene.ts"
import { renderScene } from "@/formats/scene/html.ts"
import { indexLayers, sceneLayers } from "@/formats/scene/layers.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { withSafeClips } from "@/formats/scene/safe-clips.ts"
import { escapeHtml } from "@/formats/scene/safety.ts"
import { shownClip } from "@/formats/shown-clip.ts"
import { differenceOf, PAINTED, type Difference, type Reading } from "./difference.ts"
import { requestExport } from "./request-export.ts"

export type ComparedFormat = "css" | "waapi" | "html"

/** What is read on both sides. */
interface Survey {
  times: number[]
  /** Selectors, each with a pseudo-element or none. */
  elements: [selector: string, pseudoElement?: string][]
  properties: string[]
}

const ELEMENTS: Survey["elements"] = [
  ["[data-layer], [data-word], [data-letter], [data-layer] > path"],
  ["[data-layer-before]", "::before"],
  ["[data-layer-after]", "::after"],
]

/** Fewer moments are measured in a large scene, so that the page stays responsive. */
const MOMENTS = { most: 120, fewest: 12, budget: 2000 }

let fonts: Promise<object[]> | undefined

/** The stage's font, which a sandboxed frame cannot fetch by itself. Without it, text would differ in size. */
function loadFonts(): Promise<object[]> {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])
  const faces = rules
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => style.getPropertyValue("font-family").includes("Inter"))
  return Promise.all(
    faces.map(async ({ style, parentStyleSheet }) => {
      const [, address] = /url\("?([^")]+)/.exec(style.getPropertyValue("src")) ?? []
      const response = await fetch(new URL(address, parentStyleSheet?.href ?? location.href))
      const descriptors = {
        weight: style.getPropertyValue("font-weight"),
        unicodeRange: style.getPropertyValue("unicode-range"),
      }
      return { family: "Inter Variable", data: await response.arrayBuffer(), descriptors }
    }),
  )
}

/** `source` with one clip that plays on load, and with every layer selected by its `data-layer`. */
function isolateClip(source: KeyspringDocument, name: string): KeyspringDocument {
  const layers = structuredClone(sceneLayers(source))
  for (const { layer } of indexLayers(layers).values()) {
    const { id, pseudo } = layer
    layer.selector = pseudo
      ? `[data-layer-${pseudo}="${CSS.escape(id)}"]::${pseudo}`
      : `[data-layer="${CSS.escape(id)}"]`
  }
  const clip = shownClip(source, clipOf({ document: source, clip: name }))
  return withSafeClips({
    ...source,
    layers,
    states: undefined,
    clips: [{ ...clip, trigger: undefined, replaces: undefined }],
  })
}

function readElement(
  element: Element,
  pseudoElement: string | undefined,
  properties: string[],
  origin: DOMRect,
): Reading {
  const { left, top, right, bottom } = element.getBoundingClientRect()
  const style = getComputedStyle(element, pseudoElement)
  return {
    edges: [left - origin.x, top - origin.y, right - origin.x, bottom - origin.y],
    opacity: +style.opacity,
    paint: Object.fromEntries(properties.map((name) => [name, style[name as "color"]])),
  }
}

/** Plays the clip as the stage does, out of sight, and measures it as the frame does. */
async function measureStage(
  compared: KeyspringDocument,
  { times, elements, properties }: Survey,
): Promise<Reading[][]> {
  const holder = document.body.appendChild(document.createElement("div"))
  holder.style.cssText = "position: fixed; top: 0; left: 0; opacity: 0; pointer-events: none"
  const host = holder.appendChild(document.createElement("div"))
  try {
    const stage = mountScene(host, compared)
    const origin = stage.getBoundingClientRect()
    await document.fonts.ready
    const controls = play(compared, stage, { autoplay: false, reducedMotion: "never" })
    const measured = times.map((time) => {
      controls.time = time
      return elements.flatMap(([selector, pseudoElement]) =>
        [...stage.querySelectorAll(selector)].map((element) =>
          readElement(element, pseudoElement, properties, origin),
        ),
      )
    })
    controls.cancel()
    return measured
  } finally {
    unmountScene(host)
    holder.remove()
  }
}

async function pageFor(
  compared: KeyspringDocument,
  format: ComparedFormat,
): Promise<{ page: string; script: string }> {
  const { code } = await requestExport(compared, format, {})
  // The frame shows the animation itself, whatever the system's setting for motion.
  const full = code.replaceAll("(prefers-reduced-motion: reduce)", "not all")
  if (format === "html") return { page: full, script: "" }
  const { html, css, stageStyle } = renderScene(compared)
  const page = `<!doctype html><style>${css}\n${format === "css" ? full : ""}</style><div style="${escapeHtml(stageStyle)}">${html}</div>`
  return { page, script: format === "waapi" ? full : "" }
}

/** Runs the export of one clip in `frame`, which must be new, and measures how far it strays from the stage. */
export async function compareExport(
  frame: Window,
  source: KeyspringDocument,
  clip: string,
  format: ComparedFormat,
): Promise<Difference> {
  const compared = isolateClip(source, clip)
  const { most, fewest, budget } = MOMENTS
  const moments = Math.max(
    Math.min(Math.floor(budget / indexLayers(compared.layers ?? []).size), most),
    fewest,
  )
  const length = clipDuration(compared) * (compared.clips[0].repeat ? 2 : 1)
  // The odd offset keeps the moments off the instants of jumps, where either side is right.
  const times = Array.from({ length: moments }, (_, index) => (length * (index + 0.382)) / moments)

  const animated = compared.clips[0].tracks.map(({ property }) => property)
  const unlisted = animated.filter(
    (name) => !CHANNELS[name] && name !== "opacity" && name in document.body.style,
  )
  const survey: Survey = { times, elements: ELEMENTS, properties: [...new Set([...PAINTED, ...unlisted])] }
  const message = {
    ...(await pageFor(compared, format)),
    ...survey,
    fonts: await (fonts ??= loadFonts().catch(() => [])),
  }
  const { port1, port2 } = new MessageChannel()
  frame.postMessage(message, "*", [port2])
  const { frames, failure } = await new Promise<{ frames: Reading[][]; failure?: string }>(
    (resolve) => (port1.onmessage = ({ data }) => resolve(data)),
  )
  if (failure) throw new Error(failure)
  return differenceOf(await measureStage(compared, survey), frames)
}
