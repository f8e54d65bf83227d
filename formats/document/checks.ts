import type { Clip, KeyspringDocument, Layer } from "keyspring"
import { InputError, quote, type Path } from "./input-error.ts"
import { MOST_JSON_LEVELS, TOO_DEEP } from "./json.ts"
import { LIMITS } from "./limits.ts"

/** Refuses a value that is too deep, too large or not finite, before the schema spends time or stack on it. */
export function checkLimits(document: unknown): void {
  const counts = { keyframes: 0, layers: 0 }
  const path: (string | number)[] = []

  const visit = (value: unknown, nesting: number, inMarkup: boolean): void => {
    if (typeof value === "number" && !Number.isFinite(value)) {
      throw new InputError(`Numbers must be finite, not ${value}`, { path })
    }
    if (!value || typeof value !== "object") return
    if (path.length > MOST_JSON_LEVELS) throw new InputError(TOO_DEEP)
    const key = path.at(-1)
    if (Array.isArray(value) && value.length) {
      if (key === "nodes") [nesting, inMarkup] = [0, true]
      const nests = key === "layers" || key === "nodes" || key === "children"
      if (nests && ++nesting > LIMITS.nesting) throw new InputError(TOO_DEEP)
      const counted = key === "keyframes" ? key : nests && !inMarkup ? "layers" : undefined
      if (counted && (counts[counted] += value.length) > LIMITS[counted]) {
        throw new InputError(`The document has more than ${LIMITS[counted].toLocaleString("en")} ${counted}`)
      }
    }
    for (const [childKey, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      path.push(childKey)
      visit(child, nesting, inMarkup)
      path.pop()
    }
  }
  visit(document, 0, false)
}

function addOnce(seen: Set<string>, key: string, reason: () => string, path: Path): void {
  if (seen.has(key)) throw new InputError(reason(), { path })
  seen.add(key)
}

function collectIds(layers: Layer[], path: Path, ids: Set<string>): Set<string> {
  layers.forEach(({ id, children }, index) => {
    addOnce(ids, id, () => `Two layers have the id ${quote(id)}`, [...path, index, "id"])
    if (children) collectIds(children, [...path, index, "children"], ids)
  })
  return ids
}

function checkClip({ tracks, trigger }: Clip, path: Path, ids?: Set<string>): void {
  const checkLayer = (id: string | undefined, ...place: Path): void => {
    if (id === undefined || !ids || ids.has(id)) return
    throw new InputError(`There is no layer with the id ${quote(id)}`, { path: [...path, ...place, "layer"] })
  }
  const seen = new Set<string>()
  tracks.forEach(({ layer, property, stagger }, index) => {
    checkLayer(layer, "tracks", index)
    // A staggered track moves the layer's parts, so the layer itself may have a track beside it.
    const key = JSON.stringify([layer, property, !stagger])
    const reason = (): string => `Two tracks of one clip animate ${property} on ${quote(layer)}`
    addOnce(seen, key, reason, [...path, "tracks", index])
  })
  checkLayer(trigger?.layer, "trigger")
}

/** Checks what no single field can show: that names are unique, and that every layer referred to exists. */
export function checkReferences({ layers, clips }: KeyspringDocument): void {
  const ids = layers && collectIds(layers, ["layers"], new Set())
  const names = new Set<string>()
  clips.forEach((clip, index) => {
    addOnce(names, clip.name, () => `Two clips are named ${quote(clip.name)}`, ["clips", index, "name"])
    checkClip(clip, ["clips", index], ids)
  })
}
