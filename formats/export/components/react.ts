import type { MarkupElement } from "keyspring/studio"
import { attributeProps } from "../jsx/props.ts"
import { jsxElement, styleElement, type JsxNode } from "../jsx/syntax.ts"
import { toJsx } from "../jsx/tree.ts"
import { lookOf, lookRules } from "../look/look.ts"
import type { Plan } from "../plan/plan.ts"
import {
  animationLiteral,
  GETTING_THE_RUNTIME,
  manualClips,
  runtimeNeeds,
  targetsOf,
} from "../script/runtime.ts"
import { needRule } from "../script/setup.ts"
import { body, code, componentName, literal, SPREAD, string, template } from "../script/syntax.ts"
import { indent } from "../text.ts"

/** What the component renders. */
interface View {
  summary: string
  /** The props that it takes out of those for its root. */
  takes: string[]
  root: JsxNode
  rules: string[]
  hasTargets: boolean
}

const PASSED = { ref: code("ref"), [SPREAD]: code("props") }

function ownView(plan: Plan): View {
  const look = lookOf(plan)
  const root = toJsx(look.nodes[0] as MarkupElement, plan, (element) => ({ props: attributeProps(element) }))
  const className = code(`\`${root.props.className} \${className}\``)
  return {
    summary: "Brings its own markup and styles.",
    takes: ['className = ""'],
    root: { ...root, props: { className, ...PASSED }, children: [...root.children, styleElement()] },
    rules: lookRules(look, plan),
    hasTargets: true,
  }
}

function wrappingView(plan: Plan): View {
  const ids = Object.keys(targetsOf(plan))
  const needs = runtimeNeeds(plan)
  const tracks = plan.document.clips.flatMap((clip) => clip.tracks)
  const needsOwnElement =
    tracks.some(({ stagger, property }) => stagger?.by || /^(path|stroke|fill|d$)/.test(property)) ||
    needs.some(({ layer, suffix }) => suffix || layer.id !== ids[0]) ||
    plan.clips.some(({ holder }) => plan.entryOf(holder).isPart)
  // With one layer and no element that carries it, the wrapper itself moves.
  if (ids.length === 1 && !needsOwnElement) {
    const style = needs[0] && { ...needs[0].styles, [SPREAD]: code("props.style") }
    const root = { tag: "div", props: { ...PASSED, style }, children: [] }
    return { summary: "Animates its children as one.", takes: [], root, rules: [], hasTargets: false }
  }
  const wrapper = { tag: "div", props: PASSED, children: [] }
  return {
    summary: "Animates the children that `targets` select.",
    takes: [],
    root: needs.length ? { tag: "", props: {}, children: [wrapper, styleElement()] } : wrapper,
    rules: needs.map((need) => needRule(need, plan)),
    hasTargets: ids.length > 0,
  }
}

function propsType(manual: string[]): string {
  if (!manual.length) return 'type Props = ComponentPropsWithoutRef<"div">'
  return body('interface Props extends ComponentPropsWithoutRef<"div">', [
    "/** Plays this clip whenever it changes. */",
    `clip?: ${manual.join(" | ")}`,
  ])
}

export function writeReact(plan: Plan): string {
  const { summary, takes, root, rules, hasTargets } = plan.root ? ownView(plan) : wrappingView(plan)
  const manual = manualClips(plan).map(string)
  const hook = `useClip<HTMLDivElement>(animation${hasTargets ? ", { targets }" : ""})`
  const initial = manual.length === 1 && plan.document.clips.length === 1 ? ` = ${manual[0]}` : ""
  const taken = [...(manual.length ? [`clip${initial}`] : []), ...takes]
  const statements = manual.length
    ? [`const { ref, play } = ${hook}`, body("useEffect(() =>", ["if (clip) play(clip)"], ", [clip, play])")]
    : [`const { ref } = ${hook}`]
  const jsx = jsxElement(root)
  const component = body(
    `export default function ${componentName(plan.document.name)}(${taken.length ? `{ ${taken.join(", ")}, ...props }` : "props"}: Props)`,
    [...statements, jsx.includes("\n") ? `return (\n${indent(jsx)}\n)` : `return ${jsx}`],
  )
  const fromReact = manual.length
    ? "{ useEffect, type ComponentPropsWithoutRef }"
    : "type { ComponentPropsWithoutRef }"
  return [
    '"use client"',
    [
      GETTING_THE_RUNTIME,
      'import type { KeyspringDocument } from "keyspring"',
      'import { useClip } from "keyspring/react"',
      `import ${fromReact} from "react"`,
    ].join("\n"),
    `const animation: KeyspringDocument = ${animationLiteral(plan)}`,
    hasTargets && `const targets = ${literal(targetsOf(plan), 80)}`,
    rules.length && `const styles = ${template(rules.join("\n\n"))}`,
    propsType(manual),
    `/** ${summary} Reduced motion is honoured. */\n${component}`,
  ]
    .filter(Boolean)
    .join("\n\n")
}
