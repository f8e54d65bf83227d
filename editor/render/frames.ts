// Draws any moment of a document on a canvas. The scene is played out of sight and seeked, so that no frame depends
// on how fast the machine is. Each is then drawn by the browser itself, as HTML inside an SVG picture.
import { play, type KeyspringDocument } from "keyspring"
import { picturedPart, playingClips } from "@/formats/export/drawing/clips.ts"
import { withoutBackdrops } from "@/formats/scene/backdrops.ts"
import { STILL_RULE } from "@/formats/scene/html.ts"
import { sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { escapeHtml } from "@/formats/scene/safety.ts"
import { mountScene, unmountScene } from "../scene/mount-scene.ts"
import { pose } from "../scene/pose.ts"
import { withStageClips } from "../scene/stage-scene.ts"
import { appFontRules } from "./app-fonts.ts"
import { lossesOn } from "./losses.ts"
import { mediaFormatOf } from "./media-formats.ts"
import { onBacking, type MediaRequest } from "./request.ts"
import { snapshotOf } from "./snapshot.ts"

export interface Frames {
  /** What will not be drawn. */
  notes: string[]
  /** Always gives the same canvas. */
  draw(time: number): Promise<HTMLCanvasElement>
}

/** A jump at the very time of a frame belongs to that frame, however the two times were rounded. */
const NUDGE = 1e-5

/**
 * Each picture is a whole document, which only a full garbage collection frees, and Chromium does not count its size
 * when it decides on one. It does count buffers that live for a while, and one that is never written takes no memory.
 */
const BALLAST = { bytes: 8e6, frames: 16 }

function sceneOf(given: KeyspringDocument, request: MediaRequest): KeyspringDocument {
  const layers = sceneLayers(given)
  const shown = request.background === "transparent" ? withoutBackdrops(layers) : layers
  return picturedPart(onBacking({ ...given, layers: shown }, request), request)
}

/** Starts the clips that a picture plays, paused. Returns the function that seeks them all. */
function startClips(scene: KeyspringDocument, stage: HTMLElement, notes: string[]): (time: number) => void {
  const marks = [...stage.querySelectorAll<HTMLElement>("*")].map(({ dataset }) => dataset)
  const shown = new Set(
    marks.flatMap(({ layer, layerBefore, layerAfter }) => [layer, layerBefore, layerAfter]),
  )
  const clips = playingClips(withStageClips(scene), (note) => notes.push(note)).map((clip) => ({
    ...clip,
    tracks: clip.tracks.filter(({ layer }) => shown.has(layer)),
  }))
  const playing = clips.map(({ name }) => {
    pose(
      scene.clips.find((clip) => clip.name === name)!,
      scene,
      stage,
      true,
    )
    return play({ ...scene, clips, states: undefined }, stage, {
      clip: name,
      autoplay: false,
      reducedMotion: "never",
    })
  })
  return (time) => {
    for (const controls of playing) controls.time = time + NUDGE
  }
}

/** The scene is scaled by CSS, since Safari does not apply a `viewBox` to HTML. Letters keep their exact widths, to scale well. */
function frameAround(css: string, scene: KeyspringDocument, { width, height }: MediaRequest): string[] {
  const stage = stageOf(scene)
  const scale = `scale(${width / stage.width}, ${height / stage.height})`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><foreignObject width="100%" height="100%">` +
      `<div xmlns="http://www.w3.org/1999/xhtml" style="transform-origin: 0 0; transform: ${scale}; text-rendering: geometricPrecision"><style>${escapeHtml(css)}</style>`,
    "</div></foreignObject></svg>",
  ]
}

/** A `blob:` address would taint the canvas in Chromium. `decode()` would wait while the tab is hidden. */
function load(image: HTMLImageElement, encoded: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    image.onload = resolve
    image.onerror = () => reject(new Error("The browser could not draw the scene"))
    image.src = `data:image/svg+xml,${encoded}`
  })
}

async function openFrames(
  host: HTMLElement,
  scene: KeyspringDocument,
  request: MediaRequest,
): Promise<Frames> {
  const stage = mountScene(host, scene)
  const sheet = host.shadowRoot!.querySelector("style")!
  sheet.append(STILL_RULE)
  const notes = lossesOn(stage, scene)
  const seek = startClips(scene, stage, notes)

  const words =
    stage.textContent + (/content:|<(input|textarea)/.test(sheet.textContent + stage.innerHTML) ? "a" : "")
  const fonts = await appFontRules(sheet.textContent + stage.outerHTML, words)
  const css = [...fonts, sheet.textContent].join("\n")
  const [opening, closing] = frameAround(css, scene, request).map(encodeURIComponent)
  const { width, height } = request
  const canvas = Object.assign(document.createElement("canvas"), { width, height })
  const context = canvas.getContext("2d")!
  const image = new Image()
  const ballast: ArrayBuffer[] = []
  let drawn: string | undefined

  async function draw(time: number): Promise<HTMLCanvasElement> {
    seek(time)
    const snapshot = snapshotOf(stage)
    if (snapshot === drawn) return canvas
    ballast.push(new ArrayBuffer(BALLAST.bytes))
    if (ballast.length > BALLAST.frames) ballast.shift()
    await load(image, opening + encodeURIComponent(snapshot) + closing)
    context.fillStyle = "white"
    if (mediaFormatOf(request.format).isOpaque) context.fillRect(0, 0, width, height)
    else context.clearRect(0, 0, width, height)
    context.drawImage(image, 0, 0)
    drawn = snapshot
    return canvas
  }
  return { notes, draw }
}

/** Lends `work` the frames of `document`. */
export async function withFrames<Result>(
  document: KeyspringDocument,
  request: MediaRequest,
  work: (frames: Frames) => Promise<Result>,
): Promise<Result> {
  const holder = window.document.body.appendChild(window.document.createElement("div"))
  holder.style.cssText = "position: fixed; inset: 0 auto auto 0; contain: strict"
  holder.inert = true
  const host = holder.appendChild(window.document.createElement("div"))
  try {
    return await work(await openFrames(host, sceneOf(document, request), request))
  } finally {
    unmountScene(host)
    holder.remove()
  }
}
