// An arrow is what the editor calls a transition between two states.
import type { KeyspringDocument, Layer, StateGroup, StateTransition } from "keyspring"
import { firstLayerOf, statesOf } from "keyspring/studio"
import { sceneLayers, type LayerEntry } from "@/formats/scene/layers.ts"
import { holdsCentreOf } from "../scene/layer-box.ts"
import { withFields } from "./fields.ts"
import { setStyles } from "./layers.ts"
import { layerIndex, sequence, type Edit } from "./snapshot.ts"
import { editGroup, withTransitions } from "./state-references.ts"

type StateEvent = StateTransition["on"]

/** Seconds for which a state is seen before one that follows by itself. */
const USUAL_WAIT = 1

/** The event that leads back from where each one leads. */
const WAYS_BACK: Partial<Record<StateEvent, StateEvent>> = {
  click: "click",
  hover: "unhover",
  press: "release",
  focus: "blur",
}

const outermost = (entry: LayerEntry): LayerEntry => (entry.parent ? outermost(entry.parent) : entry)

/** The layer that a new arrow listens on: that of the group's other arrows, or else the one behind what it moves. */
function usualListener(group: StateGroup, document: KeyspringDocument): string | undefined {
  const listened = group.transitions?.find(({ layer }) => layer)?.layer
  if (listened) return listened
  const moved = layerIndex(document).get(firstLayerOf(statesOf(group, document.clips)) ?? "")
  const front = moved && outermost(moved).layer
  const candidates = sceneLayers(document).filter(({ backdrop, hidden }) => !backdrop && !hidden)
  const layer = candidates.find((other) => !front || other === front || holdsCentreOf(other, front))
  // Pasted markup is only a frame around the user's own element.
  return (layer?.type === "markup" && layer.children?.length === 1 ? layer.children[0] : layer)?.id
}

/** The likeliest event: the end of the one that led here, a click to leave the first state, and else a wait. */
function usualEvent({ initial, transitions = [] }: StateGroup, from: string, to: string): StateEvent {
  const isFree = (event: StateEvent): boolean =>
    !transitions.some((other) => other.from === from && other.on === event)
  const wayHere = transitions.find((other) => other.from === to && other.to === from)
  const likeliest = (wayHere && WAYS_BACK[wayHere.on]) ?? (from === initial ? "click" : "finished")
  return ([likeliest, "click", "hover", "press", "focus"] as const).find(isFree) ?? likeliest
}

/** Lets the pointer reach the layer `id` through those that lie on it, as a label does on a button. */
function exposeToPointer(id: string | undefined): Edit {
  return (state) => {
    const { document } = state
    const entry = layerIndex(document).get(id ?? "")
    if (!entry || entry.isPart || !document.layers) return {}
    const { layer, parent } = entry
    const listened = [
      ...document.clips.map(
        ({ trigger, tracks }) => trigger && trigger.type !== "manual" && (trigger.layer ?? tracks[0]?.layer),
      ),
      ...(document.states ?? []).flatMap(({ transitions = [] }) => transitions.map((each) => each.layer)),
    ]
    const siblings = parent?.layer.children ?? document.layers
    const covers = (other: Layer): boolean =>
      other.type !== "markup" && !listened.includes(other.id) && holdsCentreOf(layer, other)
    const styles = new Map<string, { pointerEvents?: string }>(
      siblings
        .slice(siblings.indexOf(layer) + 1)
        .filter(covers)
        .map((other) => [other.id, { pointerEvents: "none" }]),
    )
    if (layer.style?.pointerEvents === "none") styles.set(layer.id, { pointerEvents: undefined })
    return setStyles(styles)(state)
  }
}

/** Puts what `make` returns at `place` among the arrows of a group, on a layer that can hear its event. */
function putArrow(name: string, place: number, make: (group: StateGroup) => StateTransition): Edit {
  return (state) => {
    const group = state.document.states!.find((candidate) => candidate.name === name)!
    const made = make(group)
    const layer = made.on === "finished" ? undefined : (made.layer ?? usualListener(group, state.document))
    const transitions = (group.transitions ?? []).toSpliced(place, 1, withFields(made, { layer }))
    const isNewListener = layer !== group.transitions?.[place]?.layer
    return sequence(
      editGroup(name, () => ({ ...group, transitions })),
      exposeToPointer(isNewListener ? layer : undefined),
    )(state)
  }
}

/** Adds an arrow as the last of its group. */
export function addArrow(name: string, from: string, to: string): Edit {
  return putArrow(name, Infinity, (group) => {
    const on = usualEvent(group, from, to)
    return { from, to, on, ...(on === "finished" && { after: USUAL_WAIT }) }
  })
}

export function updateArrow(name: string, place: number, changes: Partial<StateTransition>): Edit {
  return putArrow(name, place, ({ transitions = [] }) => {
    const arrow = transitions[place]
    // The wait of a state that ends by itself would only make a click seem broken.
    const endsWait = arrow.on === "finished" && changes.on !== undefined && changes.on !== arrow.on
    return withFields(arrow, { ...(endsWait && { after: undefined }), ...changes })
  })
}

export function deleteArrow(name: string, place: number): Edit {
  return editGroup(name, (group) => withTransitions(group, group.transitions?.toSpliced(place, 1)))
}

/** Whether an earlier arrow always takes the event of the one at `place`. */
export function isNeverTaken({ transitions = [] }: StateGroup, place: number): boolean {
  const { from, on, layer } = transitions[place]
  return transitions
    .slice(0, place)
    .some(
      (other) =>
        from &&
        (other.from ?? from) === from &&
        other.to !== from &&
        other.on === on &&
        other.layer === layer,
    )
}
