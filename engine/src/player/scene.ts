// Finds the clips of a compiled document, and the elements that they move.
import { fail, warn } from "../errors.ts"
import type { Root, Targets } from "../timeline/targets.ts"
import { COMPILED_VERSION, type CompiledClip, type Place, type Program } from "./compiled.ts"

export type Finder = (place: Place) => Element[]

/** The clip called `name`, or the first. */
export function findClip({ clips }: Program, name?: string): CompiledClip {
  return clips.find((clip) => clip.name === (name ?? clip.name)) ?? fail(`the document has no clip "${name}"`)
}

function createFinder({ layers }: Program, root: Root, targets: Targets = {}): Finder {
  const select = (target: Targets[string]): Element[] => {
    if (typeof target !== "string") return target instanceof Element ? [target] : [...(target ?? [])]
    return (root as Element).matches?.(target) ? [root as Element] : [...root.querySelectorAll(target)]
  }
  return ({ layer, items }) => {
    let elements = select(Object.hasOwn(targets, layer) ? targets[layer] : [])
    for (const selector of layers[layer]) if (!elements.length) elements = select(selector)
    if (items) elements = elements.flatMap((element) => [...element.querySelectorAll(items)])
    if (!elements.length) warn(`the layer "${layer}" has no element`)
    return elements
  }
}

/** Gives the page what the motion depends on, and returns what finds the elements. */
export function openScene(program: Program, root: Root, targets?: Targets): Finder {
  if (program.compiled !== COMPILED_VERSION) fail("export the document with --to player")
  const find = createFinder(program, root, targets)
  for (const variable of program.variables) {
    try {
      CSS.registerProperty(variable)
    } catch {
      // It has been registered before.
    }
  }
  for (const need of program.needs)
    for (const element of find(need)) Object.assign((element as HTMLElement).style, need.styles)
  return find
}
