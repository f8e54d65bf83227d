// Every exported script is one function that takes the element to look in. Loading it touches nothing, and each
// copy of a component is animated by itself.
import { outlineOf } from "../plan/heading.ts"
import type { Plan } from "../plan/plan.ts"
import type { GroupPlan } from "../plan/states.ts"
import { body, componentName, createNamer, string } from "./syntax.ts"

/** A script as it is being written. */
export interface Script {
  plan: Plan
  nameVariable(...words: string[]): string
  /** The imports, constants and helper functions above the function. */
  imports: string[]
  definitions: Set<string>
  /** The variable and the query for each selector. */
  elements: Map<string, { name: string; query: string }>
}

/** The finished script, for whatever is to call its function. */
export interface ScriptModule {
  /** What comes before the function. */
  head: string[]
  name: string
  /** The function's comment. */
  summary: string
  statements: string[]
  /** It runs states, and so takes the one to begin in and a listener. */
  hasStates: boolean
}

const HELPER_NAMES =
  "createStates element entry hold observer onState play reduceMotion restart setStyles splitText state watch wrap".split(
    " ",
  )

const functionName = ({ document }: Plan): string => `animate${componentName(document.name, "")}`

/** `setStatus` for a group called `status`. */
export const setterOf = ({ name }: GroupPlan): string => createNamer()("set", name)

export function createScript(plan: Plan, ...reserved: string[]): Script {
  const nameVariable = createNamer(...HELPER_NAMES, ...reserved, functionName(plan))
  return { plan, nameVariable, imports: [], definitions: new Set(), elements: new Map() }
}

/** The variable that holds the element at `selector`, or with `isList` all of them. */
export function elementAt(script: Script, selector: string, wanted: string, isList = false): string {
  const query = isList
    ? `[...root.querySelectorAll(${string(selector)})]`
    : `root.querySelector(${string(selector)})`
  if (!script.elements.has(query))
    script.elements.set(query, { name: script.nameVariable(wanted, isList ? "list" : ""), query })
  return script.elements.get(query)!.name
}

/** `setup` prepares the markup, so it runs before the elements are looked up. */
export function finishScript(
  script: Script,
  summary: string,
  setup: string[],
  sections: string[],
  hasStates = script.plan.groups.length > 0,
): ScriptModule {
  const lookups = [...script.elements.values()].map(({ name, query }) => `const ${name} = ${query}`)
  return {
    head: [script.imports.join("\n"), ...script.definitions].filter(Boolean),
    name: functionName(script.plan),
    summary,
    hasStates,
    statements: [...setup, lookups.join("\n"), ...sections].filter(Boolean),
  }
}

/** The outline of `plan` as the comments of a script. */
export function outlineLines(plan: Plan): string {
  return outlineOf(plan)
    .map((line) => `// ${line}`)
    .join("\n")
}

/** The module, with `prefix` before its function. */
export function writeModule(
  { head, name, summary, statements, hasStates }: ScriptModule,
  prefix = "",
): string {
  const parameters = (prefix ? "root = document" : "root") + (hasStates ? ", { state, onState } = {}" : "")
  const declaration = body(`${prefix}function ${name}(${parameters})`, [statements.join("\n\n")])
  return [...head, `// ${summary}\n${declaration}`].join("\n\n")
}

/** The module as the script of a page, which starts every copy of the component at `selector`. */
export function writePageScript(module: ScriptModule, selector: string): string {
  const start = body(`for (const root of document.querySelectorAll(${string(selector)}))`, [
    `root.clips ??= ${module.name}(root)`,
  ])
  return `${writeModule(module)}\n\n// Each copy is started once, even if this script comes with every copy.\n${start}`
}
