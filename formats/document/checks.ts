import type { Clip, KeyspringDocument, Layer } from "keyspring"
import { easeReference, findStateFault } from "keyspring/studio"
import { capitalise, slug } from "../names.ts"
import { InputError, quote, type Path } from "./input-error.ts"
import { MOST_JSON_LEVELS, TOO_DEEP } from "./json.ts"
import { EASE_NAME } from "./named-eases.ts"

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

/** `path` leads to the object that has `id` as its `layer`. */
function checkLayer(id: string | undefined, path: Path, ids?: Set<string>): void {
  if (id === undefined || !ids || ids.has(id)) return
  throw new InputError(`There is no layer with the id ${quote(id)}`, { path: [...path, "layer"] })
}

function checkClip({ tracks, trigger }: Clip, path: Path, ids?: Set<string>): void {
  const seen = new Set<string>()
  tracks.forEach(({ layer, property, stagger }, index) => {
    checkLayer(layer, [...path, "tracks", index], ids)
    // A staggered track moves the layer's parts, so the layer itself may have a track beside it.
    const key = JSON.stringify([layer, property, !stagger])
    const reason = (): string => `Two tracks of one clip animate ${property} on ${quote(layer)}`
    addOnce(seen, key, reason, [...path, "tracks", index])
  })
  checkLayer(trigger?.layer, [...path, "trigger"], ids)
}

function checkEases({ eases = {}, clips }: KeyspringDocument): void {
  const misnamed = Object.keys(eases).find((name) => !EASE_NAME.test(name))
  if (misnamed !== undefined) {
    const reason = `The name of the ease ${quote(misnamed)} may have only letters, digits, - and _`
    throw new InputError(reason, { path: ["eases", misnamed] })
  }
  clips.forEach(({ tracks }, clip) =>
    tracks.forEach(({ keyframes }, track) =>
      keyframes.forEach(({ ease }, keyframe) => {
        const name = easeReference(ease)
        if (name === undefined || Object.hasOwn(eases, name)) return
        const path = ["clips", clip, "tracks", track, "keyframes", keyframe, "ease"]
        throw new InputError(`There is no ease named ${quote(name)}`, { path })
      }),
    ),
  )
}

function checkStates({ states = [], clips }: KeyspringDocument, ids?: Set<string>): void {
  const [names, members] = [new Set<string>(), new Set<string>()]
  states.forEach((group, index) => {
    const path = ["states", index]
    // A group's name becomes an attribute, which knows no case.
    const twice = (): string => `Two groups of states are named ${quote(group.name)}`
    addOnce(names, slug(group.name, group.name), twice, [...path, "name"])
    group.clips.forEach((name, place) =>
      addOnce(members, name, () => `The clip ${quote(name)} is a state twice`, [...path, "clips", place]),
    )
    group.transitions?.forEach(({ layer }, place) => checkLayer(layer, [...path, "transitions", place], ids))
    const fault = findStateFault(group, clips)
    if (fault) throw new InputError(capitalise(fault.reason), { path: [...path, ...fault.path] })
  })
}

/** Checks what no single field can show: that names are unique, and that whatever is referred to exists. */
export function checkReferences(document: KeyspringDocument): void {
  const { layers, clips } = document
  const ids = layers && collectIds(layers, ["layers"], new Set())
  const names = new Set<string>()
  clips.forEach((clip, index) => {
    addOnce(names, clip.name, () => `Two clips are named ${quote(clip.name)}`, ["clips", index, "name"])
    checkClip(clip, ["clips", index], ids)
  })
  checkEases(document)
  checkStates(document, ids)
}
