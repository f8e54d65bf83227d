import type { Node } from "@babel/types"
import type { ViewElement } from "../component/view.ts"
import type { Group } from "../place.ts"
import { createFields, isFields, Opaque, type Known } from "../values/known.ts"
import { countWays, sideOf } from "../ways.ts"
import type { State } from "./variants.ts"

/** A call of `start` on the controls that `useAnimation` gives. */
export interface Start {
  definition: Known
  transition: Known
  group: Group
}

/** The starts of each set of controls, by the call that made them. */
export type Starts = Map<Node, Start[]>

/** One thing that a prop may tell an element to do. */
export interface Goal {
  definition: Known
  /** What it may have been told before. */
  former?: Known
  /** Which way the conditions in the element's props go. */
  side: number
  /** The code that starts it, if it is not the prop itself. */
  group?: Group
}

function goalsOfStarts(starts: Start[]): Goal[] {
  // The same variant is often started from a handler and from a method for the parent. The handler says when.
  const isHandledElsewhere = (start: Start): boolean =>
    !start.group.event &&
    starts.some(({ definition, group }) => group.event && definition === start.definition)
  const kept = starts.filter((start) => !isHandledElsewhere(start))
  const definitions = kept.map(({ definition: given, transition }) => {
    const definition = sideOf(given, 0)
    return isFields(definition) && transition ? createFields(definition, { transition }) : definition
  })
  return kept.map(({ group }, index) => {
    // What a gesture starts, another undoes, so each begins where the other ends.
    const former = definitions[index - 1] ?? (group.event && definitions[index + 1])
    return { definition: definitions[index], former, side: 0, group }
  })
}

/** Everything that `element` may be told to do in `state`. */
export function goalsOf({ props }: ViewElement, state: State, starts: Starts): Goal[] {
  const { [state]: given, variants, initial } = props
  const started = given instanceof Opaque ? starts.get(given.node) : undefined
  if (started && !started.some(({ definition }) => definition instanceof Opaque))
    return goalsOfStarts(started)
  // A label that is computed could be any of the element's variants.
  const labels =
    given instanceof Opaque && state === "animate" && isFields(variants) ? Object.keys(variants) : undefined
  const definitions =
    labels?.filter((label) => label !== initial) ??
    Array.from({ length: countWays(given) }, (_, side) => sideOf(given, side))
  return definitions.map((definition, side) => ({ definition, side, former: definitions[side ? 0 : 1] }))
}
