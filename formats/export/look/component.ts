// A scene as a component that stands by itself: no backdrop, one root that is as large as its content, and class
// names that nothing else on a page has.
import type { Clip, KeyspringDocument, Layer, Track } from "keyspring"
import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { claimName, slug, wordsOf } from "../../names.ts"
import { STAGE_TYPE } from "../../scene/html.ts"
import { indexLayers, sceneLayers, stageOf } from "../../scene/layers.ts"
import { sharedNames } from "../../scene/own-ids.ts"
import { withSafeClips } from "../../scene/safe-clips.ts"
import { isPlaced, type Style } from "../../scene/style.ts"
import { mapListenedLayers } from "../../states.ts"
import { dataLayerSelector, selectorOf } from "../plan/layers.ts"
import type { Note } from "../plan/plan.ts"

/** Keeps a component's classes clear of a page's own, such as Bootstrap's `.toast` and Tailwind's `.collapse`. */
const CLASS_PREFIX = "ks-"

/** The corner of the layers' content, on the stage. */
type Corner = Record<"left" | "top", number>

function prune(layers: Layer[]): Layer[] {
  return layers
    .filter(({ backdrop, hidden }) => !backdrop && !hidden)
    .map((layer) => (layer.children && !layer.nodes ? { ...layer, children: prune(layer.children) } : layer))
}

/** `document` without its backdrop and hidden layers, and without what moves them. */
export function withoutBackdrop(document: KeyspringDocument, note: Note): KeyspringDocument {
  const layers = prune(sceneLayers(document))
  const kept = indexLayers(layers)
  const clips = document.clips.map((clip): Clip => {
    const tracks = clip.tracks.filter(({ layer }) => kept.has(layer))
    const { layer: holder = clip.tracks[0]?.layer, ...trigger } = clip.trigger ?? { type: "load" }
    if (tracks.length < clip.tracks.length)
      note(`What ${quote(clip.name)} does to backdrop or hidden layers is left out.`)
    if (!clip.trigger || !tracks.length) return { ...clip, tracks, trigger: clip.trigger && trigger }
    if (kept.has(holder)) return { ...clip, tracks, trigger: { ...trigger, layer: holder } }
    note(`The layer that starts ${quote(clip.name)} is left out, so ${quote(tracks[0].layer)} starts it.`)
    return { ...clip, tracks, trigger }
  })
  const states = mapListenedLayers(document, (layer) => {
    if (kept.has(layer)) return layer
    note(`The transitions that ${quote(layer)} starts are left out with it.`)
  })
  return { ...document, layers, clips, states }
}

/** Whether a layer's place or size is reckoned from the stage's, so that only a box of that size can hold it. */
function dependsOnStage(layer: Layer, tracks: Track[]): boolean {
  const keyed = tracks.flatMap(({ property, keyframes }) =>
    keyframes.map(({ value }) => [property, value] as const),
  )
  return [...Object.entries(layer.style ?? {}), ...keyed].some(([property, value]) => {
    if (property === "left" || property === "top") return typeof value === "string"
    if (/^(right|bottom|inset|position|margin)/.test(property)) return true
    return /width|height/i.test(property) && `${value}`.includes("%")
  })
}

function coversStage({ style = {} }: Layer, document: KeyspringDocument): boolean {
  const { width, height } = stageOf(document)
  return !style.left && !style.top && +style.width >= width && +style.height >= height
}

const cornerOf = ({ style = {} }: Layer): Corner => ({ left: +(style.left ?? 0), top: +(style.top ?? 0) })

/** Layers lie over one another in one grid cell, each moved to its place by a margin. So the root fits them all. */
function stack(layers: Layer[]): Layer[] {
  const corners = layers.map(cornerOf)
  const [left, top] = (["left", "top"] as const).map((side) =>
    corners.reduce((least, corner) => Math.min(least, corner[side]), Infinity),
  )
  return layers.map((layer, index) => {
    const { left: _left, top: _top, ...style } = layer.style ?? {}
    const [marginLeft, marginTop] = [corners[index].left - left, corners[index].top - top]
    const place = { gridArea: "1 / 1", ...(marginLeft && { marginLeft }), ...(marginTop && { marginTop }) }
    return { ...layer, style: { position: "relative", ...(layers.length > 1 && place), ...style } }
  })
}

/** A stacked layer's `left` and `top` count from where its margins put it. */
function fromOwnCorner(track: Track, corner: Corner | undefined): Track {
  const { property, stagger } = track
  if (!corner || stagger || (property !== "left" && property !== "top")) return track
  const keyframes = track.keyframes.map((key) => ({
    ...key,
    value: key.value === null ? 0 : +key.value - corner[property],
  }))
  return { ...track, keyframes }
}

/** The root's style, the layers as they lie in it, and where those that were stacked had stood. */
function layOut(document: KeyspringDocument): {
  style: Style
  layers: Layer[]
  corners: Map<string, Corner>
} {
  const { layers = [], clips } = document
  const tracks = groupBy(
    clips.flatMap((clip) => clip.tracks).filter(({ stagger }) => !stagger),
    ({ layer }) => layer,
  )
  const needsStage = layers.some(
    (layer) => dependsOnStage(layer, tracks.get(layer.id) ?? []) || (layers.length > 1 && !isPlaced(layer)),
  )
  // A pinned layer travels beyond the place that it has on the stage.
  const cutOff = !clips.some(({ trigger }) => trigger?.pin) && { overflow: "clip" }
  if (needsStage) {
    const { width, height } = stageOf(document)
    return { style: { width, height, ...cutOff }, layers, corners: new Map() }
  }
  // What slides in from beyond a layer that fills the stage must not be seen waiting there.
  const clipping = layers.some((layer) => coversStage(layer, document)) && cutOff
  return {
    style: { display: "grid", placeItems: "start", width: "max-content", ...clipping },
    layers: stack(layers),
    corners: new Map(layers.map((layer) => [layer.id, cornerOf(layer)])),
  }
}

/** What the layers of one component share while they are given their classes. */
interface Naming {
  rootClass: string
  classes: Set<string>
  /** The new id of each markup layer. Its style sheet is confined by its id, which no other component may have. */
  ids: Map<string, string>
  note: Note
}

function scopePart(part: Layer, scope: string, naming: Naming): Layer {
  const children = part.children?.map((child) => scopePart(child, scope, naming))
  // The scene gives a part without a selector the class that is its id, which a scoped selector would not ask for.
  const selector = part.selector ? selectorOf(part, naming.note) : dataLayerSelector(part)
  return { ...part, selector: `${scope} ${selector}`, children }
}

function nameLayer(layer: Layer, naming: Naming): Layer {
  const { rootClass, classes, ids } = naming
  const words = wordsOf(layer.id)
    .join("-")
    .replace(new RegExp(`^${rootClass.slice(CLASS_PREFIX.length)}(-|$)`), "")
  const name = claimName(`${rootClass}-${words || "main"}`, classes)
  const selector = `.${name}`
  if (layer.type !== "markup")
    return { ...layer, selector, children: layer.children?.map((child) => nameLayer(child, naming)) }
  ids.set(layer.id, name)
  const shared = [...new Set(sharedNames(layer.nodes))].map(quote).join(", ")
  if (shared)
    naming.note(`In a second copy on one page, change ${shared}, or its controls will work the first copy.`)
  return {
    ...layer,
    id: name,
    selector,
    children: layer.children?.map((part) => scopePart(part, selector, naming)),
  }
}

/** `document` as a component, whose only layer is its root. */
export function componentOf(given: KeyspringDocument, note: Note): KeyspringDocument & { layers: [Layer] } {
  const document = withSafeClips(withoutBackdrop(given, note))
  const { style, layers, corners } = layOut(document)
  const rootClass = CLASS_PREFIX + slug(document.name, "animation")
  const entries = indexLayers(layers)
  const naming: Naming = { rootClass, classes: new Set([rootClass, ...entries.keys()]), ids: new Map(), note }
  const hasText = [...entries.values()].some(({ layer }) => layer.type === "text" || layer.type === "markup")
  const root: Layer = {
    id: claimName(rootClass, new Set(entries.keys())),
    type: "box",
    selector: `.${rootClass}`,
    style: { ...style, ...(hasText && STAGE_TYPE) },
    children: layers.map((layer) => nameLayer(layer, naming)),
  }
  const renamed = (id: string): string => naming.ids.get(id) ?? id
  const clips = document.clips.map(({ replaces: _replaces, trigger, tracks, ...clip }) => ({
    ...clip,
    trigger: trigger?.layer === undefined ? trigger : { ...trigger, layer: renamed(trigger.layer) },
    tracks: tracks.map((track) => ({
      ...fromOwnCorner(track, corners.get(track.layer)),
      layer: renamed(track.layer),
    })),
  }))
  return { ...document, layers: [root], clips, states: mapListenedLayers(document, renamed) }
}
