import type { Layer, MarkupNode, Value } from "keyspring"
import { asElement, CHANNELS, cssPropertyOf, toCssName, toCssValue, type SolvedTrack } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { slug } from "../../names.ts"
import { indexLayers } from "../../scene/layers.ts"
import { isMask } from "../../scene/masks.ts"
import { CHANNEL_VARIABLE_PREFIX, OWN_VALUE } from "../conventions.ts"
import { placeOf, renderOnTarget, TRANSFORM_PROPERTIES } from "./own-transform.ts"
import { allTargets, elementKey, type Plan, type Styles, type Target } from "./plan.ts"

/** How a library animates one element's tracks. */
export interface Carrier {
  /** The library's name for a track's property, and the value as it takes it. */
  carry(property: string, value: Value): [name: string, value: Value]
  /** What the element's style must hold, if any of them go through variables. */
  template?: Styles
  /** The library cannot style the element as CSS would, so the template must be in a style sheet. */
  needsRule?: boolean
}

export type CarrierOf = (target: Target) => Carrier

export interface Library {
  /** The CSS properties that it cannot set inline, so that the element's own values of them stay in effect. */
  leaves?: string[]
  /** The CSS properties that it sets at once where it should mix them, each with its initial value. */
  snaps?: Styles
  /** Whether its own transform, in its own order, shows these tracks as the engine does. */
  composes(tracks: SolvedTrack[]): boolean
  carry(property: string, value: Value, tracks: SolvedTrack[]): [name: string, value: Value]
}

export function usesOnly(tracks: SolvedTrack[], channels: string): boolean {
  return tracks.every(({ property }) => channels.split(" ").includes(property))
}

/** The ids of the layers that are, or hold, shapes inside an `<svg>`. Libraries turn those about origins of their own. */
function findSvgLayers(layers: Layer[]): { shapes: Set<string>; holders: Set<string> } {
  const found = { shapes: new Set<string>(), holders: new Set<string>() }
  const visit = (node: MarkupNode, isInSvg: boolean): void => {
    if (typeof node === "string") return
    const holdsShapes = isInSvg || node.tag === "svg"
    if (node.layer !== undefined && isInSvg) found.shapes.add(node.layer)
    if (node.layer !== undefined && holdsShapes) found.holders.add(node.layer)
    for (const child of node.children ?? []) visit(child, holdsShapes)
  }
  for (const layer of layers) visit(asElement(layer), false)
  for (const [id, { layer }] of indexLayers(layers)) if (isMask(layer)) found.shapes.add(id)
  return found
}

/** The value of a variable's property while no clip has set the variable. */
function fallbackOf(
  { property, keyframes }: SolvedTrack,
  { layer, suffix }: Target,
  library: Library,
): Value {
  const own = suffix ? undefined : layer.style?.[property]
  const known = keyframes.find(({ value }) => value !== OWN_VALUE)?.value
  return CHANNELS[property]?.[1] ?? own ?? library.snaps?.[property] ?? known ?? "initial"
}

function asVariableValue(property: string, value: Value): Value {
  if (value === "none" && property === "transform") return "scale(1)"
  return typeof value === "number" && property.startsWith("scale") ? value : toCssValue(property, value)
}

/** A carrier that animates a variable for each of the target's tracks, and leaves the rest to `native`. */
function throughVariables(
  target: Target,
  library: Library,
  native: Carrier["carry"],
  needsRule: boolean,
): Carrier {
  const { layer, tracks } = target
  // A pseudo-element inherits its variables from an element, which may have channels of its own.
  const nameOf = (property: string): string =>
    layer.pseudo
      ? `--${slug(`${layer.id} ${toCssName(property)}`, "value")}`
      : CHANNEL_VARIABLE_PREFIX + property
  const variables = Object.fromEntries(
    tracks.map((track) => {
      const fallback = toCssValue(track.property, fallbackOf(track, target, library))
      const written = CHANNELS[track.property] ? fallback.replace("none", "") : fallback
      return [track.property, `var(${nameOf(track.property)}, ${written})`]
    }),
  )
  const isKept = ([name]: [string, string]): boolean => needsRule || !library.leaves?.includes(name)
  const base = { ...target, own: Object.fromEntries(Object.entries(target.own).filter(isKept)) }
  const places = new Set(tracks.map(({ property }) => placeOf(property, target)))
  return {
    needsRule,
    template: Object.fromEntries([...places].map((name) => [name, renderOnTarget(name, variables, base)])),
    carry: (property, value) =>
      Object.hasOwn(variables, property)
        ? [nameOf(property), asVariableValue(property, value)]
        : native(property, value),
  }
}

/** `target` holds the tracks of all clips. */
function chooseCarrier(target: Target, library: Library, isShape: boolean): Carrier {
  const { tracks, own, layer } = target
  const native: Carrier["carry"] = (property, value) => library.carry(property, value, tracks)
  const channels = tracks.filter(
    ({ property }) => CHANNELS[property] && TRANSFORM_PROPERTIES.includes(cssPropertyOf(property)),
  )
  const composes = !isShape && !Object.keys(own).length && library.composes(channels)
  // On a shape, a library would take even an origin that stands still into a matrix of its own.
  const snapping = tracks.filter(
    ({ property, segments }) => Object.hasOwn(library.snaps ?? {}, property) && (isShape || segments.length),
  )
  const indirect = layer.pseudo ? tracks : [...(composes ? [] : channels), ...snapping]
  if (!indirect.length) return { carry: native }
  return throughVariables({ ...target, tracks: indirect }, library, native, isShape || Boolean(layer.pseudo))
}

/** Chooses, for each element and across all clips, between the library's own properties and CSS variables. */
export function createCarriers(plan: Plan, library: Library): CarrierOf {
  const { shapes, holders } = findSvgLayers(plan.document.layers ?? [])
  const carriers = new Map<string, Carrier>()
  for (const [key, targets] of groupBy(allTargets(plan), elementKey)) {
    const target = { ...targets[0], tracks: targets.flatMap(({ tracks }) => tracks) }
    carriers.set(key, chooseCarrier(target, library, (target.suffix ? holders : shapes).has(target.layer.id)))
  }
  return (target) => carriers.get(elementKey(target))!
}
