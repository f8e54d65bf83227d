import type { Values } from "../values/value.ts"
import { commitValues, readOwnTransform, stateOf } from "./element-state.ts"

/** Shows `values` on `element` at once, and takes those properties from any playback. */
export function setValues(element: Element, values: Values): void {
  const state = stateOf(element)
  const properties = Object.keys(values)
  const write = (): void => {
    const computed = getComputedStyle(element)
    for (const property of properties) readOwnTransform(state, property, computed)
    commitValues(state, values)
  }
  if (state.overrule) state.overrule(state, properties, write)
  else write()
}
