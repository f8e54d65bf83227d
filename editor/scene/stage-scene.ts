// Pasted markup was written for a window of its own. In the editor it is in a shadow root, which would take its
// viewport and its media queries from the editor's window, and which ignores `@property` and `@font-face`.
import type { KeyspringDocument, Layer, Track } from "keyspring"
import { renderScene, type Scene } from "@/formats/scene/html.ts"
import { indexLayers, pastedLayerOf, sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { matchesMedia, resolveViewportUnits, type Viewport } from "@/formats/scene/media.ts"
import { mapAttributes } from "@/formats/scene/own-ids.ts"
import { rewriteCss } from "@/formats/scene/rewrite-css.ts"
import { safeTrack } from "@/formats/scene/safe-clips.ts"
import { mapLayers } from "../edits/layer-tree.ts"

/** The attribute that stands for a pseudo-class in a picture, where the real pointer and focus mean nothing. */
export const posedAttribute = (pseudoClass: string): string => `data-posed-${pseudoClass}`

/** A selector as a picture has it. */
export function posedSelector(selector: string): string {
  return selector.replace(
    /(?<![\\:]):(hover|active|focus-within|focus)(?:-visible)?(?![\w-])/g,
    (_, name: string) => `[${posedAttribute(name)}]`,
  )
}

function sheetOnStage(css: string, stage: Viewport, isPicture: boolean): string {
  return rewriteCss(css, {
    selector: isPicture ? posedSelector : undefined,
    declaration: (text) => resolveViewportUnits(text, stage),
    atRule: (text) =>
      text.replace(/^(\s*@media)\b([^]*)/i, (_, head: string, queries: string) =>
        matchesMedia(queries.replaceAll("/**/", " "), stage) ? `${head} all ` : `${head} not all `,
      ),
  })
}

function layerOnStage(layer: Layer, stage: Viewport, isPicture: boolean): Layer {
  const { source, css, nodes = [] } = layer
  if (!source) return layer
  const inStyle = (name: string, value: string): string =>
    /^(style|width|height)$/.test(name) ? resolveViewportUnits(value, stage) : value
  return { ...layer, css: css && sheetOnStage(css, stage, isPicture), nodes: mapAttributes(nodes, inStyle) }
}

/** A document's scene for a shadow root. In a picture, states such as `:hover` show only when they are posed. */
export function renderOnStage(document: KeyspringDocument, { isPicture = false } = {}): Scene {
  const layers = mapLayers(sceneLayers(document), (layer) =>
    layerOnStage(layer, stageOf(document), isPicture),
  )
  return renderScene({ ...document, layers })
}

/** `track` as the stage plays it. It is the same object if nothing in it had to change. */
export function trackOnStage(track: Track, document: KeyspringDocument): Track {
  const safe = safeTrack(track)
  if (!pastedLayerOf(indexLayers(sceneLayers(document)).get(track.layer))) return safe
  const keyframes = safe.keyframes.map((key) =>
    typeof key.value === "string"
      ? { ...key, value: resolveViewportUnits(key.value, stageOf(document)) }
      : key,
  )
  return keyframes.every(({ value }, index) => value === safe.keyframes[index].value)
    ? safe
    : { ...safe, keyframes }
}

/** `document` as it may be played beside its own scene. */
export function withStageClips(document: KeyspringDocument): KeyspringDocument {
  const clips = document.clips.map((clip) => ({
    ...clip,
    tracks: clip.tracks.map((track) => trackOnStage(track, document)),
  }))
  return { ...document, clips }
}
