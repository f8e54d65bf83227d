// The runtime plays the document itself, so nothing has to be compiled.
import type { KeyspringDocument } from "keyspring"
import { writeDocument } from "../../document/write.ts"
import { groupOf } from "../../states.ts"
import { itemsSuffix } from "../conventions.ts"
import { layersOf } from "../plan/layers.ts"
import { planNeeds, type Need } from "../plan/needs.ts"
import type { Plan } from "../plan/plan.ts"
import { isOnDemand } from "../plan/triggers.ts"
import { createScript, finishScript, type ScriptModule } from "./module.ts"
import { setupSection, styleStatements } from "./setup.ts"
import { call, code, literal, string } from "./syntax.ts"

/** The document without its scene, which is all that the runtime needs. */
export function slimDocument({
  stage: _stage,
  layers: _layers,
  fonts: _fonts,
  ...slim
}: KeyspringDocument): KeyspringDocument {
  return { ...slim, clips: slim.clips.map(({ replaces: _replaces, ...clip }) => clip) }
}

export const GETTING_THE_RUNTIME =
  "// Download the runtime's package from the editor's Export dialog,\n// then: npm install ./keyspring.tgz"

/** In the order and with the rounding of a saved file. */
export function animationLiteral({ document }: Plan): string {
  const { version, name, eases, states, clips } = JSON.parse(writeDocument(slimDocument(document)))
  return literal({ version, name, eases, states, clips })
}

/** The selector of each layer that a clip names. */
export function targetsOf({ document, selectorOf }: Plan): Record<string, string> {
  const layers = layersOf(document)
  const ids = document.clips.flatMap(({ tracks, trigger }) => [
    ...tracks.map(({ layer }) => layer),
    trigger?.layer,
  ])
  const listened = (document.states ?? []).flatMap(({ transitions = [] }) =>
    transitions.map(({ layer }) => layer),
  )
  return Object.fromEntries(
    [...ids, ...listened]
      .filter((id) => id !== undefined)
      .map((id) => [id, selectorOf(layers.get(id)!.layer)]),
  )
}

export function manualClips({ document }: Plan): string[] {
  return document.clips
    .filter(({ trigger }) => trigger && isOnDemand(trigger))
    .map(({ name }) => name)
    .filter((name) => !groupOf(document, name))
}

/** What the elements must be given, beyond the words and letters that the runtime wraps by itself. */
export function runtimeNeeds(plan: Plan): Need[] {
  const wrapped = [itemsSuffix("words"), itemsSuffix("letters")]
  return [...planNeeds(plan).values()].filter(({ suffix }) => !wrapped.includes(suffix))
}

export function keyspringModule(plan: Plan): ScriptModule {
  const script = createScript(plan)
  script.imports.push(GETTING_THE_RUNTIME, 'import { attach } from "keyspring"')
  script.definitions.add(`const animation = ${animationLiteral(plan)}`)
  const [manual] = manualClips(plan).map(string)
  const [group] = plan.groups
  const options = {
    targets: targetsOf(plan),
    ...(group && { state: code("state"), onState: code("onState") }),
  }
  const attach = call("attach", [code("animation"), code("root"), options], 76)
  const playsAtOnce = manual && plan.document.clips.length === 1
  const statements = playsAtOnce
    ? [`const clips = ${attach}`, `clips.play(${manual})`, "return clips"]
    : [`return ${attach}`]
  const calls = [manual && `play(${manual})`, group && call("set", [group.name, group.states.at(-1)!.name])]
  const usage = manual || group ? ` Call ${calls.filter(Boolean).join(" or ")} on what it returns.` : ""
  const setup = setupSection(styleStatements(runtimeNeeds(plan), script))
  return finishScript(script, `Wires each clip to its trigger inside \`root\`.${usage}`, setup, [
    statements.join("\n"),
  ])
}
