import type { Clip, Layer } from "keyspring"
import { round } from "keyspring/studio"
import { LIMITS } from "@/formats/document/limits.ts"
import { capitalise } from "@/formats/names.ts"
import { indexLayers, sceneLayers } from "@/formats/scene/layers.ts"
import { canMask } from "@/formats/scene/masks.ts"
import { boxOf } from "../scene/layer-box.ts"
import { ownChannel, ownChannelStyle } from "../tracks/own-channels.ts"
import { withFields } from "./fields.ts"
import { NO_KEYS, trackId } from "./key-selection.ts"
import { mapReferences, withLayers } from "./layer-tree.ts"
import { updateLayer } from "./layers.ts"
import { freeName } from "./names.ts"
import { layerIndex, sequence, type Edit, type Snapshot } from "./snapshot.ts"

/** The selected layers that share the first one's parent, in the scene's order. */
function siblingsSelected({ document, layers }: Snapshot): Layer[] {
  const first = layerIndex(document).get(layers[0])
  if (!first || first.isPart) return []
  return (first.parent?.layer.children ?? sceneLayers(document)).filter(({ id }) => layers.includes(id))
}

/** Puts the selected layers that share the first one's parent into a new box that fits around them. */
export function groupLayers(stem = "group"): Edit {
  return (state) => {
    const { document } = state
    const index = layerIndex(document)
    const members = siblingsSelected(state)
    if (!members.length) return {}
    const height = Math.max(...[...indexLayers(members).values()].map(({ depth }) => depth))
    const { depth, parent } = index.get(members[0].id)!
    if (depth + height + 1 >= LIMITS.nesting) return {}

    const boxes = members.map(boxOf)
    const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))]
    const size = {
      width: Math.max(...boxes.map((box) => box.left + box.width)) - left,
      height: Math.max(...boxes.map((box) => box.top + box.height)) - top,
    }
    const children = members.map((layer, place) => ({
      ...layer,
      style: { ...layer.style, left: boxes[place].left - left, top: boxes[place].top - top },
    }))
    const id = freeName(stem, index.keys(), "-")
    const style = parent?.layer.style?.display === "flex" ? size : { left, top, ...size }
    const group: Layer = { id, name: capitalise(id.replace("-", " ")), type: "box", style, children }
    const next = withLayers(document, (layer) =>
      layer.id === members[0].id ? group : members.some((member) => member.id === layer.id) ? [] : layer,
    )
    return { document: next, layers: [id], keys: NO_KEYS }
  }
}

/** The styles by which a group only places and arranges its children. */
const ARRANGING =
  /^(left|top|width|height|translate|rotate|scale|display|flex\w*|gap|padding|alignItems|justifyContent)$/

/** The tracks of a group that mean the same on each of its children. */
const HANDED_DOWN = /^(x|y|opacity)$/

/** `child` in the place of its `group`, where it looks as it did inside. */
function lifted(child: Layer, group: Layer): Layer {
  const [inner, outer] = [boxOf(child), boxOf(group)]
  const [x, y, turn, scale] = ["x", "y", "rotate", "scale"].map((channel) => ownChannel(group, channel)!)
  const [cos, sin] = [Math.cos, Math.sin].map((of) => scale * of((turn * Math.PI) / 180))
  // Both turn about their middles, so the child's middle is what the group's transform moves.
  const across = inner.left + (inner.width - outer.width) / 2
  const down = inner.top + (inner.height - outer.height) / 2
  const style = withFields(child.style ?? {}, {
    left: round(outer.left + x + (outer.width - inner.width) / 2 + across * cos - down * sin, 2),
    top: round(outer.top + y + (outer.height - inner.height) / 2 + across * sin + down * cos, 2),
    ...(turn && ownChannelStyle(child, "rotate", ownChannel(child, "rotate")! + turn)),
    ...(scale !== 1 && ownChannelStyle(child, "scale", ownChannel(child, "scale")! * scale)),
  })
  return withFields(child, { style, mask: undefined })
}

/** `clip` with the tracks of `group` on each of its children, where they fit and the child has none of its own. */
function handDown(clip: Clip, { id, children = [] }: Layer): Clip {
  const taken = new Set(clip.tracks.map(trackId))
  const copies = clip.tracks
    .filter(({ layer, property, stagger }) => layer === id && !stagger && HANDED_DOWN.test(property))
    .flatMap((track) => children.map((child) => ({ ...track, layer: child.id })))
  return { ...clip, tracks: [...clip.tracks, ...copies.filter((copy) => !taken.has(trackId(copy)))] }
}

/** Whether a group has a look or a motion that its children cannot take over. */
function hasOwnJob({ id, style = {} }: Layer, clips: Clip[]): boolean {
  const tracks = clips.flatMap((clip) => clip.tracks).filter(({ layer }) => layer === id)
  return (
    Object.keys(style).some((name) => !ARRANGING.test(name)) ||
    tracks.some(({ property, stagger }) => stagger || !HANDED_DOWN.test(property))
  )
}

export function canUngroup(layer: Layer | undefined): boolean {
  return layer?.type === "box" && Boolean(layer.children?.length)
}

/** Takes the children out of a box. A box with a look or a motion of its own stays behind them. */
function ungroup(id: string): Edit {
  return ({ document, layers }) => {
    const entry = layerIndex(document).get(id)
    if (!entry || entry.isPart || !canUngroup(entry.layer)) return {}
    const group = entry.layer
    const children = group.children!.map((child) => lifted(child, group))
    const stays = hasOwnJob(group, document.clips)
    const { width, height } = boxOf(group)
    const emptied = withFields(group, { children: undefined, style: { ...group.style, width, height } })
    const next = withLayers(document, (layer) =>
      layer.id === id ? [...(stays ? [emptied] : []), ...children] : layer,
    )
    const keep = (layer: string): string | undefined => (layer === id && !stays ? undefined : layer)
    const clips = document.clips.map((clip) => mapReferences(handDown(clip, group), keep))
    const selected = [...layers.filter((other) => other !== id), ...children.map((child) => child.id)]
    return { document: { ...next, clips }, layers: selected, keys: NO_KEYS }
  }
}

export const ungroupLayers: Edit = (state) => sequence(...state.layers.map(ungroup))(state)

/** The layers that masking would group, and the one among them that would be the mask: the one in front. */
export function maskPlan(state: Snapshot): { members: Layer[]; mask: Layer } | undefined {
  const selected = siblingsSelected(state)
  const mask = selected.at(-1)
  if (!mask || !canMask(mask)) return
  if (selected.length > 1) return { members: selected, mask }
  const siblings =
    layerIndex(state.document).get(mask.id)!.parent?.layer.children ?? sceneLayers(state.document)
  const behind = siblings[siblings.indexOf(mask) - 1]
  return behind && { members: [behind, mask], mask }
}

/** Makes the front one of the selected layers the mask of the others. One layer alone masks the layer behind it. */
export const maskLayers: Edit = (state) => {
  const plan = maskPlan(state)
  if (!plan) return {}
  const { members, mask } = plan
  return sequence(
    () => ({ layers: members.map(({ id }) => id) }),
    groupLayers("masked"),
    updateLayer(mask.id, { mask: "alpha" }),
    () => ({ layers: [mask.id] }),
  )(state)
}
