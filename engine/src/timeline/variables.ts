import { readBrowserColor } from "../values/browser-color.ts"
import { splitIntoVariables, type SlotVariable } from "../values/variables.ts"
import type { ClipTools } from "./binding.ts"

function registerVariable(variable: SlotVariable): void {
  try {
    globalThis.CSS?.registerProperty({ ...variable, inherits: false })
  } catch {
    // It was registered before, and its name tells its syntax.
  }
}

/** `splitIntoVariables`, with the variables made known to the browser. */
export const throughVariables: ClipTools["throughVariables"] = (cssProperty, values) => {
  const split = splitIntoVariables(cssProperty, values, readBrowserColor)
  split?.variables.forEach(registerVariable)
  return split
}
