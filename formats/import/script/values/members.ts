import type { Node } from "@babel/types"
import {
  changing,
  Choice,
  EACH_ITEM,
  initialOf,
  isCertain,
  isFields,
  isValue,
  Opaque,
  PerItem,
  type Known,
} from "./known.ts"

export const CONSTANTS = new Map<string, Known>([
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Math.PI", Math.PI],
])

const STYLE_SHEET = /\.(css|s[ac]ss|less)$/

/** A path grows with each link of a chain, and only its end says anything. */
const LONGEST_PATH = 200

function memberOfUnknown(object: Opaque, key: string | number, node: Node): Known {
  if (object.isBox && key === "value") return object
  // A CSS module gives each class under its own name.
  if (!object.origin && STYLE_SHEET.test(object.module ?? "")) return `${key}`
  const [query] = object.args ?? []
  // The version for reduced motion is not the animation itself.
  if (key === "matches" && typeof query === "string" && query.includes("prefers-reduced-motion"))
    return query.includes("no-preference")
  const path = `${object.path.slice(-LONGEST_PATH)}.${key}`
  const member = new Opaque(path, node, object)
  if (object.initial) member.initial = { value: initialOf(memberOf(object.initial.value, key, node)) }
  return CONSTANTS.get(path) ?? member
}

/** `object[key]`. */
export function memberOf(object: Known, key: Known, node: Node): Known {
  if (object instanceof Choice)
    return new Choice(
      object.options.map((option) => memberOf(option, key, node)),
      memberOf(object.initial, key, node),
    )
  if (key instanceof Choice && isCertain(object))
    return new Choice(
      key.options.map((option) => memberOf(object, option, node)),
      memberOf(object, key.initial, node),
    )
  if (key instanceof PerItem && object instanceof Opaque)
    return new Opaque(EACH_ITEM, node, undefined, [object])
  if (key instanceof Opaque && key.initial) return changing(memberOf(object, key.initial.value, node), node)
  if (object === undefined) return
  if (!isValue(key)) return new Opaque("", node)
  if (isFields(object)) return object[key]
  if (Array.isArray(object) || typeof object === "string") {
    if (typeof key === "number") return object[key]
    if (key === "length") return object.length
  }
  return object instanceof Opaque ? memberOfUnknown(object, key, node) : new Opaque("", node)
}
