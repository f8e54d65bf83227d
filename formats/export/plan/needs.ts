// An export of the motion alone leaves the look to the user's page, but not what the motion itself depends on.
import type { Layer } from "keyspring"
import { cssPropertyOf, toCssValue, type SolvedTrack } from "keyspring/studio"
import type { LayerEntry } from "../../scene/layers.ts"
import { layerStyle } from "../../scene/style.ts"
import { itemsSuffix } from "../conventions.ts"
import { itemSuffix, splitOf } from "./items.ts"
import { layersOf } from "./layers.ts"
import { TRANSFORM_PROPERTIES } from "./own-transform.ts"
import { allTargets, elementKey, type Plan, type Styles, type Target } from "./plan.ts"

/** Styles that the elements at a layer's selector and `suffix` must have. */
export interface Need extends Pick<Target, "layer" | "suffix"> {
  styles: Styles
}

const FOR_TRANSFORMS = [
  "transformOrigin",
  "transformBox",
  "transformStyle",
  "backfaceVisibility",
  "offsetPath",
  "offsetRotate",
  "offsetAnchor",
  "offsetPosition",
]
const FOR_DEPTH = ["perspective", "perspectiveOrigin", "transformStyle"]
const SIDES = ["left", "top", "right", "bottom"]

function pick({ style = {} }: Layer, properties: string[]): Styles {
  const given = properties.filter((name) => name in style)
  return Object.fromEntries(given.map((name) => [name, toCssValue(name, style[name])]))
}

function neededStyles({ layer, isPart }: LayerEntry, tracks: SolvedTrack[]): Styles {
  const moved = tracks.map(({ property }) => cssPropertyOf(property))
  const transforms = moved.some((name) => TRANSFORM_PROPERTIES.includes(name) || name.startsWith("offset"))
  const { position, display } = layerStyle(layer, isPart)
  return {
    ...(display === "inline-block" && { display }),
    ...(position && moved.some((name) => SIDES.includes(name)) && { position: `${position}` }),
    ...(transforms && pick(layer, FOR_TRANSFORMS)),
  }
}

/** A 3D transform is seen through the perspective of the layers around it. */
function depthNeeds(around: LayerEntry | undefined, { tracks }: Target): Need[] {
  if (!tracks.some(({ property }) => cssPropertyOf(property) === "transform")) return []
  const needs: Need[] = []
  for (let entry = around; entry; entry = entry.parent)
    needs.push({ layer: entry.layer, suffix: "", styles: pick(entry.layer, FOR_DEPTH) })
  return needs
}

function itemNeeds(target: Target, plan: Plan): Need[] {
  const { layer, stagger, suffix, tracks } = target
  const split = splitOf(target)
  if (split) {
    const kinds = split === "letters" ? (["words", "letters"] as const) : [split]
    return kinds.map((by) => ({ layer, suffix: itemsSuffix(by), styles: { display: "inline-block" } }))
  }
  const entries = layersOf(plan.document)
  const needs = (stagger?.items ?? []).map((item): Need => {
    const entry = item.layer === undefined ? undefined : entries.get(item.layer)
    return { layer, suffix: itemSuffix(item), styles: entry ? neededStyles(entry, tracks) : {} }
  })
  const areAlike = new Set(needs.map(({ styles }) => JSON.stringify(styles))).size === 1
  return areAlike ? [{ ...needs[0], suffix }] : needs
}

/** A path layer is an `<svg>`, and the `<path>` in it takes the shape that is animated on the layer. */
function morphNeeds({ layer, tracks }: Target): Need[] {
  if (layer.d === undefined || !tracks.some(({ property }) => property === "d")) return []
  return [
    { layer, suffix: "", styles: { d: toCssValue("d", layer.d) } },
    { layer, suffix: " > path", styles: { d: "inherit" } },
  ]
}

function needsOf(target: Target, plan: Plan): Need[] {
  const { layer, suffix, tracks } = target
  const entry = plan.entryOf(layer)
  if (suffix) return [...itemNeeds(target, plan), ...depthNeeds(entry, target)]
  const styles = plan.document.layers ? neededStyles(entry, tracks) : {}
  return [{ layer, suffix, styles }, ...morphNeeds(target), ...depthNeeds(entry.parent, target)]
}

/** What the user's elements must be given, by `elementKey`. An export that brings its look has all of it already. */
export function planNeeds(plan: Plan): Map<string, Need> {
  const needs = new Map<string, Need>()
  for (const need of plan.root ? [] : allTargets(plan).flatMap((target) => needsOf(target, plan))) {
    const styles = { ...needs.get(elementKey(need))?.styles, ...need.styles }
    if (Object.keys(styles).length) needs.set(elementKey(need), { ...need, styles })
  }
  return needs
}
