// Edits of easings that reach beyond one key: those of a mixed selection, and those that are shared by name.
import type { Ease, Keyframe, KeyspringDocument } from "keyspring"
import { isSameEase, mapKeyframes, sharedEaseOf } from "@/formats/document/named-eases.ts"
import { easeKind } from "../tracks/ease-kind.ts"
import { withFields } from "./fields.ts"
import { selectedKeys, selectedSegments, selectWhere, type KeySelection } from "./key-selection.ts"
import { setEase, updateKeys } from "./keys.ts"
import { clipOf, sequence, type Edit, type Snapshot } from "./snapshot.ts"

const segmentsOf = (state: Snapshot): KeySelection => selectedSegments(clipOf(state), state.keys)

/** The keys that open the selected segments. */
export function selectedOpeners(state: Snapshot): Keyframe[] {
  return selectedKeys(clipOf(state), segmentsOf(state)).map(({ key }) => key)
}

/** The name of the easing that all of `keys` share, if they do. */
export function nameSharedBy(keys: Keyframe[], { eases }: KeyspringDocument): string | undefined {
  const names = new Set(keys.map((key) => sharedEaseOf(key, eases)))
  return names.size === 1 ? [...names][0] : undefined
}

/** Puts `next` in the place of the shared easing `name`, on every key that has it. Without `next` they keep a copy. */
function replaceShared(name: string, next?: [name: string, ease: Ease]): Edit {
  return ({ document }) => {
    const entries = Object.entries(document.eases ?? {}).flatMap((entry) =>
      entry[0] !== name ? [entry] : next ? [next] : [],
    )
    const clips = mapKeyframes(document.clips, (key) =>
      sharedEaseOf(key, document.eases) === name
        ? withFields(key, { easeName: next?.[0], ease: next?.[1] ?? key.ease })
        : key,
    )
    return {
      document: withFields(document, {
        clips,
        eases: entries.length ? Object.fromEntries(entries) : undefined,
      }),
    }
  }
}

export const tuneShared = (name: string, ease: Ease): Edit => replaceShared(name, [name, ease])

export const deleteShared = (name: string): Edit => replaceShared(name)

export function renameShared(name: string, next: string): Edit {
  return (state) => replaceShared(name, [next, state.document.eases![name]])(state)
}

/** Gives the selected segments the shared easing `name`. */
export function applyShared(name: string): Edit {
  return (state) => setEase(state.document.eases![name], name)(state)
}

export function addShared(name: string, ease: Ease): Edit {
  return ({ document }) => ({ document: { ...document, eases: { ...document.eases, [name]: ease } } })
}

/** Shares the easing of the first selected segment as `name`, with all the selected ones. */
export function shareEase(name: string): Edit {
  return (state) =>
    sequence(addShared(name, selectedOpeners(state)[0].ease ?? "linear"), applyShared(name))(state)
}

/** Leaves the selected segments with copies of their easings, which can then be tuned apart. */
export const detachEase: Edit = (state) =>
  updateKeys(segmentsOf(state), () => ({ easeName: undefined }))(state)

/** What the change from `before` to `after` makes of `ease`. A spring keeps its other settings if only one was moved. */
function tunedLike(ease: Ease | undefined, before: Ease | undefined, after: Ease): Ease {
  if (typeof ease !== "object" || typeof before !== "object" || typeof after !== "object") return after
  const fields = Object.keys({ ...before, ...after }) as (keyof typeof after)[]
  const [moved, ...others] = fields.filter((field) => before[field] !== after[field])
  const isAlike = "bounce" in ease === "bounce" in after
  return moved && !others.length && isAlike ? withFields(ease, { [moved]: after[moved] }) : after
}

/**
 * Makes `ease` that of the first selected segment. Tuning it reaches only the selected segments of its kind, and
 * whatever shares an easing with them. A change of kind reaches them all.
 */
export function tuneEase(ease: Ease): Edit {
  return (state) => {
    const { document } = state
    const keys = selectedOpeners(state)
    if (!keys.length) return {}
    const common = nameSharedBy(keys, document)
    if (common !== undefined) return tuneShared(common, ease)(state)
    const kind = easeKind(ease)
    if (kind !== easeKind(keys[0].ease)) return setEase(ease)(state)

    const tuned = (own: Ease | undefined): Ease => tunedLike(own, keys[0].ease, ease)
    const alike = keys.filter((key) => easeKind(key.ease) === kind)
    const names = new Set(alike.flatMap((key) => sharedEaseOf(key, document.eases) ?? []))
    const tuneOwn = (key: Keyframe): Partial<Keyframe> =>
      easeKind(key.ease) === kind && sharedEaseOf(key, document.eases) === undefined
        ? { ease: ease === "linear" ? undefined : tuned(key.ease), easeName: undefined }
        : {}
    return sequence(
      updateKeys(segmentsOf(state), tuneOwn),
      ...[...names].map((name) => tuneShared(name, tuned(document.eases![name]))),
    )(state)
  }
}

/** The keys of the open clip whose segments ease as `like` does. If that is shared, they share it. */
export function keysEasedLike(like: Pick<Keyframe, "ease" | "easeName">, state: Snapshot): KeySelection {
  const { eases } = state.document
  const name = sharedEaseOf(like, eases)
  return selectWhere(
    clipOf(state).tracks,
    (key, index, { keyframes }) =>
      index < keyframes.length - 1 &&
      (name === undefined ? isSameEase(key.ease, like.ease) : sharedEaseOf(key, eases) === name),
  )
}

/** How many segments of each clip have the shared easing `name`. Clips with none are left out. */
export function usesOf(name: string, { clips, eases }: KeyspringDocument): Map<string, number> {
  const counts = clips.map(({ name: clip, tracks }) => {
    const openers = tracks.flatMap(({ keyframes }) => keyframes.slice(0, -1))
    return [clip, openers.filter((key) => sharedEaseOf(key, eases) === name).length] as const
  })
  return new Map(counts.filter(([, count]) => count))
}
