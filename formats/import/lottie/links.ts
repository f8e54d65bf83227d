// Finds the property that a link such as `thisComp.layer('Ball').transform.position` leads to.
import { fieldsIn, isFields, listIn, textIn, type Fields } from "./fields.ts"
import type { LinkStep } from "./patterns.ts"
import type { Composition, Scope } from "./scope.ts"

/** The fields that may hold each property of After Effects, by its name in lower case without spaces. */
const FIELDS: Record<string, string[] | undefined> = {
  transform: ["ks"],
  position: ["p"],
  anchorpoint: ["a"],
  scale: ["s"],
  rotation: ["rz", "r"],
  zrotation: ["rz", "r"],
  opacity: ["o"],
  skew: ["sk"],
  skewaxis: ["sa"],
  path: ["ks"],
  maskpath: ["pt"],
  maskshape: ["pt"],
  maskopacity: ["o"],
  color: ["c"],
  strokewidth: ["w"],
  size: ["s"],
  roundness: ["r"],
  radius: ["r"],
  start: ["s"],
  end: ["e"],
  offset: ["o"],
  copies: ["c"],
  startpoint: ["s"],
  endpoint: ["e"],
  timeremap: ["tm"],
}

/** The match names of After Effects that stand for one of the names above. */
const MATCH_NAME = /^adbe(vector)?(fill|stroke(?=color)|trim|rect|ellipse)?|group$/g
const MATCH_NAMES: Record<string, string | undefined> = { shape: "path", rotatez: "rotation" }

/** The steps that pick from a list, and the fields that may hold that list. */
const LISTS: Record<string, string[] | undefined> = {
  content: ["shapes", "it"],
  effect: ["ef"],
  mask: ["masksProperties"],
  "": ["ef", "shapes", "it"],
  param: ["ef"],
  property: ["ef", "shapes", "it"],
}

/** A place on the way: the fields that it has reached, and the layer that they belong to. */
interface Place {
  composition: Composition
  layer: Fields
  fields: Fields
  axis?: number
}

function pick(list: Fields[], argument: LinkStep["argument"]): Fields | undefined {
  if (typeof argument === "number") return list[argument - 1]
  return list.find(({ nm, mn }) => nm === argument || mn === argument)
}

function findComposition(name: LinkStep["argument"], { file }: Scope): Composition | undefined {
  if (file.main.name === name) return file.main
  const assets = [...file.assets.values()].filter(({ layers }) => layers)
  const uses = [file.main.layers, ...assets.map((asset) => listIn(asset, "layers"))].flat()
  const use = uses.find(({ nm, refId }) => nm === name && refId)
  const asset = assets.find(({ nm }) => nm === name) ?? (use && file.assets.get(textIn(use, "refId")))
  if (asset) return { name: `${name}`, layers: listIn(asset, "layers") }
  // Old files do not name their main composition.
  return file.main.name ? undefined : file.main
}

function propertyNamed(given: string, place: Place): Place | undefined {
  const plain = given.toLowerCase().replaceAll(" ", "").replace(MATCH_NAME, "")
  const name = MATCH_NAMES[plain] ?? plain
  const { fields, layer } = place
  if (/^(value|contents|rootvectors|s|effects|effectparade)$/.test(name)) return place
  if (name === "transform" && fields.it) {
    const transform = listIn(fields, "it").find(({ ty }) => ty === "tr")
    return transform && { ...place, fields: transform }
  }
  // A layer also answers for the properties of its transform.
  const holder = fields === layer && !/^(transform|timeremap)$/.test(name) ? fieldsIn(layer, "ks") : fields
  if (/^[xy]position$/.test(name))
    return { ...place, fields: fieldsIn(holder, "p"), axis: "xy".indexOf(name[0]) }
  const names = Object.hasOwn(FIELDS, name) ? FIELDS[name] : []
  const found = names?.map((field) => holder[field]).find(isFields)
  return found && { ...place, fields: found }
}

function takeStep(place: Place, { name, argument }: LinkStep, scope: Scope): Place | undefined {
  const onLayer = (layer?: Fields): Place | undefined => layer && { ...place, layer, fields: layer }
  const { layers } = place.composition
  if (name === "thisComp") return place
  if (name === "axis") return { ...place, axis: Number(argument) }
  if (name === "parent") return onLayer(layers.find(({ ind }) => ind === place.layer.parent))
  if (name === "layer")
    return onLayer(layers.find(({ ind }) => ind === argument) ?? layers.find(({ nm }) => nm === argument))
  if (name === "comp") {
    const composition = findComposition(argument, scope)
    return composition && { ...place, composition }
  }
  if (argument === undefined) return propertyNamed(name, place)
  const lists = Object.hasOwn(LISTS, name) ? LISTS[name]! : []
  const item = lists.map((field) => pick(listIn(place.fields, field), argument)).find(Boolean)
  if (item) return { ...place, fields: isFields(item.v) ? item.v : item }
  return typeof argument === "string" ? propertyNamed(argument, place) : undefined
}

export interface LinkTarget {
  property: Fields
  /** Where the property is, which its own expression counts from. */
  scope: Scope
  /** Set if the link takes only one of its numbers. */
  axis?: number
}

export function followLink(steps: LinkStep[], scope: Scope): LinkTarget | undefined {
  let place: Place | undefined = { composition: scope.composition, layer: scope.layer, fields: scope.layer }
  for (const step of steps) place &&= takeStep(place, step, scope)
  if (!place || !("k" in place.fields || place.fields.s === true)) return
  const { fields, composition, layer, axis } = place
  return { property: fields, scope: { ...scope, composition, layer }, axis }
}
