import type { KeyspringDocument } from "keyspring"
import { writeDocument } from "../../document/write.ts"
import { layersOf } from "../plan/layers.ts"
import type { Plan } from "../plan/plan.ts"
import { body, call, code, componentName, literal, string } from "./syntax.ts"

/** The runtime plays the document itself, so nothing has to be compiled. */
type Source = Pick<Plan, "document" | "selectorOf">

/** The document without its scene, which is all that the runtime needs. */
export function slimDocument({
  stage: _stage,
  layers: _layers,
  ...slim
}: KeyspringDocument): KeyspringDocument {
  return slim
}

const GETTING_THE_RUNTIME =
  "// Download the runtime's package from the editor's Export dialog,\n// then: npm install ./keyspring.tgz"

/** In the order and with the rounding of a saved file. */
function animationLiteral({ document }: Source): string {
  const { version, name, clips } = JSON.parse(writeDocument(slimDocument(document)))
  return literal({ version, name, clips })
}

function targetsOf({ document, selectorOf }: Source): Record<string, string> {
  const layers = layersOf(document)
  const ids = document.clips.flatMap(({ tracks, trigger }) => [
    ...tracks.map(({ layer }) => layer),
    trigger?.layer,
  ])
  return Object.fromEntries(
    ids.filter((id) => id !== undefined).map((id) => [id, selectorOf(layers.get(id)!.layer)]),
  )
}

function manualClips({ document }: Source): string[] {
  return document.clips.filter(({ trigger }) => trigger?.type === "manual").map(({ name }) => name)
}

export function writeKeyspring(plan: Source): string {
  const manual = manualClips(plan)
  const attach = call("attach", [code("animation"), code("document"), { targets: targetsOf(plan) }], 76)
  const isAlone = manual.length === 1 && plan.document.clips.length === 1
  const usage = manual.map((name) => `${isAlone ? "" : "// "}clips.play(${string(name)})`)
  return [
    `${GETTING_THE_RUNTIME}\nimport { attach } from "keyspring"`,
    `const animation = ${animationLiteral(plan)}`,
    [
      "// Each clip waits for its trigger. Reduced motion is honoured.",
      `export const clips = ${attach}`,
      ...usage,
    ].join("\n"),
  ].join("\n\n")
}

export function writeReact(plan: Source): string {
  const name = componentName(plan.document.name)
  const manual = manualClips(plan)
  const targets = targetsOf(plan)
  // With one layer and no element that carries it, the wrapper itself moves.
  const isWrapper =
    Object.keys(targets).length === 1 &&
    !plan.document.clips.some(({ tracks }) =>
      tracks.some(({ stagger, property }) => stagger?.by || /^(path|stroke|fill|d$)/.test(property)),
    )
  const hasTargets = !isWrapper && Object.keys(targets).length > 0
  const hook = `useClip<HTMLDivElement>(animation${hasTargets ? ", { targets }" : ""})`
  const initial = manual.length === 1 && plan.document.clips.length === 1 ? ` = ${string(manual[0])}` : ""
  const props = manual.length
    ? body('interface Props extends ComponentPropsWithoutRef<"div">', [
        "/** Plays this clip whenever it changes. */",
        `clip?: ${manual.map(string).join(" | ")}`,
      ])
    : 'type Props = ComponentPropsWithoutRef<"div">'
  const statements = manual.length
    ? [`const { ref, play } = ${hook}`, body("useEffect(() =>", ["if (clip) play(clip)"], ", [clip, play])")]
    : [`const { ref } = ${hook}`]
  return [
    '"use client"',
    [
      GETTING_THE_RUNTIME,
      'import type { KeyspringDocument } from "keyspring"',
      'import { useClip } from "keyspring/react"',
      `import ${manual.length ? "{ useEffect, type ComponentPropsWithoutRef }" : "type { ComponentPropsWithoutRef }"} from "react"`,
    ].join("\n"),
    `const animation: KeyspringDocument = ${animationLiteral(plan)}`,
    hasTargets && `const targets = ${literal(targets, 80)}`,
    props,
    `/** Animates ${hasTargets ? "the children that `targets` select" : "its children as one"}. Reduced motion is honoured. */\n` +
      body(
        `export default function ${name}(${manual.length ? `{ clip${initial}, ...props }` : "props"}: Props)`,
        [...statements, "return <div ref={ref} {...props} />"],
      ),
  ]
    .filter(Boolean)
    .join("\n\n")
}
