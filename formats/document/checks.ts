import type { Clip, KeyspringDocument, Layer } from "keyspring"
import { InputError, quote, type Path } from "./input-error.ts"
import { MOST_JSON_LEVELS, TOO_DEEP } from "./json.ts"

/** Refuses a value that is too deep or not finite, before anything spends its stack on it. */
export function checkValues(value: unknown, path: (string | number)[] = []): void {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new InputError(`Numbers must be finite, not ${value}`, { path })
  }
  if (!value || typeof value !== "object") return
  if (path.length > MOST_JSON_LEVELS) throw new InputError(TOO_DEEP)
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    path.push(key)
    checkValues(child, path)
    path.pop()
  }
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
