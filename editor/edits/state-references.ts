// Groups of states name clips and layers. These keep them true while those are renamed and deleted.
import type { KeyspringDocument, StateGroup, StateTransition } from "keyspring"
import { findStateFault } from "keyspring/studio"
import { slug } from "@/formats/names.ts"
import { indexLayers, sceneLayers } from "@/formats/scene/layers.ts"
import { withFields } from "./fields.ts"
import type { Edit } from "./snapshot.ts"

export function withGroups(document: KeyspringDocument, groups: StateGroup[] = []): KeyspringDocument {
  return withFields(document, { states: groups.length ? groups : undefined })
}

/** An edit of the group `name`. `change` returns what to put in its place. */
export function editGroup(name: string, change: (group: StateGroup) => StateGroup | []): Edit {
  return ({ document }) => ({
    document: withGroups(
      document,
      document.states?.flatMap((group) => (group.name === name ? change(group) : group)),
    ),
  })
}

export function withTransitions(group: StateGroup, transitions: StateTransition[] = []): StateGroup {
  return withFields(group, { transitions: transitions.length ? transitions : undefined })
}

/** Whether another group than `own` has this name. As an attribute, a name knows no case. */
export function isGroupNameTaken({ states = [] }: KeyspringDocument, name: string, own?: string): boolean {
  return states.some((group) => group.name !== own && slug(group.name, group.name) === slug(name, name))
}

export function freeGroupName(document: KeyspringDocument, wanted: string): string {
  let name = wanted
  for (let number = 2; isGroupNameTaken(document, name); number++) name = `${wanted} ${number}`
  return name
}

/** `group` with its states under the names that `rename` gives. */
export function renameStates(group: StateGroup, rename: (state: string) => string): StateGroup {
  const { initial, exit, clips, transitions } = group
  return withFields(group, {
    initial: rename(initial),
    exit: exit && rename(exit),
    clips: clips.map(rename),
    transitions: transitions?.map((each) =>
      withFields(each, { from: each.from && rename(each.from), to: rename(each.to) }),
    ),
  })
}

/** `group` with its arrows on the layers that `rename` gives. */
export function renameListeners(group: StateGroup, rename: (id: string) => string): StateGroup {
  return withTransitions(
    group,
    group.transitions?.map((each) => withFields(each, { layer: each.layer && rename(each.layer) })),
  )
}

/** `group` with only the states that `keeps` accepts, and the arrows between them. */
export function keepStates(group: StateGroup, keeps: (state: string) => boolean): StateGroup | [] {
  const clips = group.clips.filter(keeps)
  if (clips.length === group.clips.length) return group
  if (!clips.length) return []
  const { initial, exit, transitions } = group
  return withTransitions(
    withFields(group, {
      clips,
      initial: keeps(initial) ? initial : clips[0],
      exit: exit && keeps(exit) ? exit : undefined,
    }),
    transitions?.filter(({ from, to }) => keeps(to) && keeps(from ?? to)),
  )
}

/** `document` without the states whose clips are gone, and the arrows whose layers are. */
export function withoutLostStates(document: KeyspringDocument): KeyspringDocument {
  const { states, clips } = document
  if (!states) return document
  const layers = indexLayers(sceneLayers(document))
  const isHeard = ({ layer }: StateTransition): boolean => !layer || !document.layers || layers.has(layer)
  const groups = states
    .flatMap((group) => keepStates(group, (state) => clips.some(({ name }) => name === state)))
    .map((group) =>
      (group.transitions ?? []).every(isHeard)
        ? group
        : withTransitions(group, group.transitions?.filter(isHeard)),
    )
  const isSame = groups.length === states.length && groups.every((group, place) => group === states[place])
  return isSame ? document : withGroups(document, groups)
}

/** Why the states of `document` could not run, if they could not. */
export function faultOfStates({ states = [], clips }: KeyspringDocument): string | undefined {
  return states.map((group) => findStateFault(group, clips)).find(Boolean)?.reason
}
