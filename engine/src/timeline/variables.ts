import { commitValues } from "../element/write.ts"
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
export const throughVariables: ClipTools["throughVariables"] = (cssProperty, texts, inline) => {
  const split = splitIntoVariables(cssProperty, texts, readBrowserColor)
  if (!split) return
  split.variables.forEach(registerVariable)
  inline[cssProperty] = split.template
  return texts.map((_, index) =>
    Object.fromEntries(split.variables.map(({ name, values }) => [name, values[index]])),
  )
}

export const writeInline: ClipTools["writeInline"] = ({ state, undo }, inline) => {
  if (Object.keys(inline).length) undo.push(commitValues(state, inline))
}
