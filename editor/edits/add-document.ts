import type { KeyspringDocument } from "keyspring"
import { isSameEase, mapKeyframes } from "@/formats/document/named-eases.ts"
import { claimName } from "@/formats/names.ts"
import { sceneLayers } from "@/formats/scene/layers.ts"
import { addClip } from "./clips.ts"
import { mapReferences, renameIds } from "./layer-tree.ts"
import { freeIds } from "./layers.ts"
import type { Edit, Snapshot } from "./snapshot.ts"
import { freeGroupName, renameListeners, renameStates, withGroups } from "./state-references.ts"

function fontsOfBoth(
  { fonts: own = [] }: KeyspringDocument,
  { fonts = [] }: KeyspringDocument,
): Partial<KeyspringDocument> {
  const added = fonts.filter(({ src }) => !own.some((font) => font.src === src))
  return added.length ? { fonts: [...own, ...added] } : {}
}

/** A name for each shared easing of `other`. It keeps its own unless `document` means another easing by that. */
function easeNames(
  { eases: own = {} }: KeyspringDocument,
  { eases = {} }: KeyspringDocument,
): Map<string, string> {
  const taken = new Set([...Object.keys(own), ...Object.keys(eases)])
  const isClash = (name: string): boolean => Object.hasOwn(own, name) && !isSameEase(own[name], eases[name])
  return new Map(Object.keys(eases).map((name) => [name, isClash(name) ? claimName(name, taken) : name]))
}

function easesOfBoth(
  document: KeyspringDocument,
  other: KeyspringDocument,
  names: Map<string, string>,
): Partial<KeyspringDocument> {
  const added = [...names].map(([name, free]) => [free, other.eases![name]])
  return added.length ? { eases: { ...document.eases, ...Object.fromEntries(added) } } : {}
}

/** Adds the layers, clips and states of `other` beside those that are there, under free names, and opens its first clip. */
export function addDocument(other: KeyspringDocument): Edit {
  return (state) => {
    const { document } = state
    const ids = freeIds(document, sceneLayers(other))
    const layers = renameIds(sceneLayers(other), (id) => ids.get(id) ?? id)
    const eases = easeNames(document, other)
    const clips = mapKeyframes(other.clips, (key) =>
      key.easeName ? { ...key, easeName: eases.get(key.easeName) } : key,
    )
    let next: Snapshot = {
      ...state,
      document: {
        ...document,
        ...fontsOfBoth(document, other),
        ...easesOfBoth(document, other, eases),
        layers: [...sceneLayers(document), ...layers],
      },
    }
    const names = new Map<string, string>()
    for (const clip of clips) {
      next = { ...next, ...addClip(mapReferences(clip, (id) => ids.get(id)))(next) }
      names.set(clip.name, next.clip)
    }
    let joined = next.document
    for (const group of other.states ?? []) {
      const renamed = renameListeners(
        renameStates(group, (name) => names.get(name)!),
        (id) => ids.get(id) ?? id,
      )
      joined = withGroups(joined, [
        ...(joined.states ?? []),
        { ...renamed, name: freeGroupName(joined, group.name) },
      ])
    }
    return { ...next, document: joined, clip: names.get(clips[0].name), layers: [] }
  }
}
