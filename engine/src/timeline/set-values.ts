import type { Values } from "../values/channels.ts"
import { commitValues, readOwnTransform, stateOf } from "./element-state.ts"
import { refreshNeighbours, takeProperties } from "./ownership.ts"

/** Shows `values` on `element` at once, and takes those properties from any playback. */
export function setValues(element: Element, values: Values): void {
  const state = stateOf(element)
  const properties = Object.keys(values)
  const computed = getComputedStyle(element)
  takeProperties(state, properties)
  for (const property of properties) readOwnTransform(state, property, computed)
  commitValues(state, values)
  refreshNeighbours(state, properties)
}
