import type { MarkupElement } from "keyspring"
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
import { statePropsOf, type StateProp } from "../state-props.ts"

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
    plan.clips.some(({ holder, scroll }) => plan.entryOf(holder).isPart || scroll?.pin)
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

function propsType(manual: string[], states: StateProp[]): string {
  const fields = [
    ...(manual.length ? ["/** Plays this clip whenever it changes. */", `clip?: ${manual.join(" | ")}`] : []),
    ...states.flatMap(({ name, type }) => [
      "/** Enters this state whenever it changes. */",
      `${name}?: ${type}`,
    ]),
    ...(states.length ? ["onState?: (change: StateChange) => void"] : []),
  ]
  if (!fields.length) return 'type Props = ComponentPropsWithoutRef<"div">'
  // A group may be called as an attribute is, such as `hidden`.
  const omitted = states.map(({ name }) => string(name)).join(" | ")
  const base = omitted
    ? `Omit<ComponentPropsWithoutRef<"div">, ${omitted}>`
    : 'ComponentPropsWithoutRef<"div">'
  return body(`interface Props extends ${base}`, fields)
}

function hookCall(hasTargets: boolean, states: StateProp[]): string {
  const state = Object.fromEntries(states.map(({ group, name }) => [group.name, code(name)]))
  const options = {
    ...(hasTargets && { targets: code("targets") }),
    ...(states.length && { state, onState: code("onState") }),
  }
  return `useClip<HTMLDivElement>(animation${Object.keys(options).length ? `, ${literal(options)}` : ""})`
}

export function writeReact(plan: Plan): string {
  const { summary, takes, root, rules, hasTargets } = plan.root ? ownView(plan) : wrappingView(plan)
  const manual = manualClips(plan).map(string)
  const states = statePropsOf(plan.groups)
  const hook = hookCall(hasTargets, states)
  const initial = manual.length === 1 && plan.document.clips.length === 1 ? ` = ${manual[0]}` : ""
  const stateProps = states.length ? [...states.map(({ name }) => name), "onState"] : []
  const taken = [...(manual.length ? [`clip${initial}`] : []), ...stateProps, ...takes]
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
      `import type { KeyspringDocument${states.length ? ", StateChange" : ""} } from "keyspring"`,
      'import { useClip } from "keyspring/react"',
      `import ${fromReact} from "react"`,
    ].join("\n"),
    `const animation: KeyspringDocument = ${animationLiteral(plan)}`,
    hasTargets && `const targets = ${literal(targetsOf(plan), 80)}`,
    rules.length && `const styles = ${template(rules.join("\n\n"))}`,
    propsType(manual, states),
    `/** ${summary} Reduced motion is honoured. */\n${component}`,
  ]
    .filter(Boolean)
    .join("\n\n")
}
