import type { KeyspringDocument, Layer, Stage, Track } from "keyspring"

export const DEFAULT_STAGE: Stage = { width: 640, height: 400, background: "#f4f5fa" }

export function stageOf(document: Pick<KeyspringDocument, "stage">): Stage {
  return document.stage ?? DEFAULT_STAGE
}

/** A layer and its place in the tree. */
export interface LayerEntry {
  layer: Layer
  parent?: LayerEntry
  depth: number
  /** It stands for an element inside a markup layer, which decides where it is. */
  isPart: boolean
}

const indexes = new WeakMap<readonly Layer[], Map<string, LayerEntry>>()

/** Every layer by id, parents before their children. */
export function indexLayers(layers: readonly Layer[]): ReadonlyMap<string, LayerEntry> {
  let index = indexes.get(layers)
  if (index) return index
  indexes.set(layers, (index = new Map()))
  const visit = (layer: Layer, parent?: LayerEntry): void => {
    const isPart = parent?.layer.type === "markup" || !!parent?.isPart
    const entry = { layer, parent, depth: parent ? parent.depth + 1 : 0, isPart }
    index.set(layer.id, entry)
    for (const child of layer.children ?? []) visit(child, entry)
  }
  for (const layer of layers) visit(layer)
  return index
}

/** The markup layer that `entry` is, or is a part of. */
export function markupLayerOf(entry: LayerEntry | undefined): Layer | undefined {
  if (entry?.isPart) return markupLayerOf(entry.parent)
  return entry?.layer.type === "markup" ? entry.layer : undefined
}

/** Whether `entry` has markup to edit. The still copies of a running app's elements have theirs in the app. */
export function hasSource(document: KeyspringDocument, entry: LayerEntry | undefined): boolean {
  const markup = markupLayerOf(entry)
  return markup !== undefined && markup.id !== document.app?.layer
}

/** The markup layer of `entry`, if it has its author's source. Markup without one is drawn as it was stored, and no more. */
export function pastedLayerOf(entry: LayerEntry | undefined): Layer | undefined {
  const markup = markupLayerOf(entry)
  return markup?.source && markup
}

export function layerName(layer: Layer): string {
  return layer.name || layer.id
}

const STAND_IN_SIZE = 120
const STAND_IN_COLOR = "#6673f5"

type StandInKind = "box" | "path" | "text" | "row"

function standInKind({ property, stagger }: Track): StandInKind {
  if (stagger) return stagger.by ? "text" : "row"
  return /^(path|trim|stroke|d$)/.test(property) ? "path" : "box"
}

function standIn(id: string, kind: StandInKind, place: Layer["style"]): Layer {
  const fill = { backgroundColor: STAND_IN_COLOR, borderRadius: 16 }
  if (kind === "box") return { id, type: "box", style: { ...place, ...fill } }
  if (kind === "path") {
    const style = { ...place, fill: "none", stroke: STAND_IN_COLOR, strokeWidth: 8, strokeLinecap: "round" }
    return { id, type: "path", d: "M16 64 L48 96 L104 28", style }
  }
  if (kind === "text") {
    return {
      id,
      type: "text",
      text: "One word at a time",
      style: { ...place, fontSize: 26, fontWeight: 700 },
    }
  }
  const children = [1, 2, 3].map((number): Layer => ({
    id: `${id} item ${number}`,
    type: "box",
    style: { ...fill, flex: 1 },
  }))
  return { id, type: "box", style: { ...place, display: "flex", flexDirection: "column", gap: 8 }, children }
}

let lastStandIns: { key: string; layers: Layer[] } | undefined

/** The document's scene. Without one, something stands in for each layer that a track or trigger names. */
export function sceneLayers(document: KeyspringDocument): Layer[] {
  if (document.layers) return document.layers
  const kinds = new Map<string, StandInKind>()
  for (const { tracks, trigger } of document.clips) {
    for (const track of tracks)
      if ((kinds.get(track.layer) ?? "box") === "box") kinds.set(track.layer, standInKind(track))
    if (trigger?.layer !== undefined && !kinds.has(trigger.layer)) kinds.set(trigger.layer, "box")
  }
  for (const { layer } of (document.states ?? []).flatMap(({ transitions = [] }) => transitions))
    if (layer !== undefined && !kinds.has(layer)) kinds.set(layer, "box")
  const { width, height } = stageOf(document)
  // The same list comes back until the stand-ins differ, so that editing a keyframe redraws no scene.
  const key = JSON.stringify([width, height, ...kinds])
  if (lastStandIns?.key === key) return lastStandIns.layers

  const columns = Math.min(kinds.size, Math.ceil(Math.sqrt((kinds.size * width) / height)))
  const rows = Math.ceil(kinds.size / columns)
  const cell = Math.min(STAND_IN_SIZE * 1.25, width / columns, height / rows)
  const size = Math.round(cell * 0.8)
  const layers = [...kinds].map(([id, kind], index) => {
    const left = Math.round(width / 2 + ((index % columns) - (columns - 1) / 2) * cell - size / 2)
    const top = Math.round(height / 2 + (Math.floor(index / columns) - (rows - 1) / 2) * cell - size / 2)
    return standIn(id, kind, { left, top, width: size, height: size })
  })
  lastStandIns = { key, layers }
  return layers
}
