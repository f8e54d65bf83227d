import type { Clip, KeyspringDocument, StateGroup, StateTransition } from "keyspring"
import { firstLayerOf, statesOf, withOwnStart } from "keyspring/studio"
import { TRIGGERS } from "./triggers.ts"

type Stated = Pick<KeyspringDocument, "states">

/** The group that has the clip called `name` as a state. */
export function groupOf({ states }: Stated, name: string): StateGroup | undefined {
  return states?.find(({ clips }) => clips.includes(name))
}

/** Whether `clip` leads from the element's own look to another and back: on a gesture, a toggle or a condition. */
export function isHeldPose({ trigger }: Clip): boolean {
  if (!trigger || trigger.type === "inView") return false
  return Boolean(
    trigger.when || TRIGGERS[trigger.type].gesture || (trigger.type === "click" && trigger.toggle),
  )
}

/** `clip` with a start for each lone key that it leads to, as the runtime plays it. */
export function withOwnStarts(clip: Clip): Clip {
  return isHeldPose(clip) ? { ...clip, tracks: clip.tracks.map(withOwnStart) } : clip
}

/**
 * The groups of `document` with each transition on the layer that `change` gives for the one that it listens on.
 * Where that is none, the transition goes.
 */
export function mapListenedLayers(
  { states, clips }: Pick<KeyspringDocument, "states" | "clips">,
  change: (layer: string) => string | undefined,
): Stated["states"] {
  return states?.map((group) => {
    const move = (transition: StateTransition): StateTransition | [] => {
      const listened = transition.layer ?? firstLayerOf(statesOf(group, clips))
      if (transition.on === "finished" || listened === undefined) return transition
      const layer = change(listened)
      return layer === undefined ? [] : { ...transition, layer }
    }
    return group.transitions ? { ...group, transitions: group.transitions.flatMap(move) } : group
  })
}
