import type { MarkupElement } from "keyspring"
import { groupBy } from "../../group-by.ts"
import { TRIGGERS } from "../../triggers.ts"
import { statePropsOf, type StateProp } from "../state-props.ts"
import { pinRules } from "../css/scroll.ts"
import { block, declarations } from "../css/syntax.ts"
import { jsxElement, styleElement, type JsxChild, type Props } from "../jsx/syntax.ts"
import { lookOf, lookRules } from "../look/look.ts"
import { createCarriers } from "../plan/carriers.ts"
import { headingOf } from "../plan/heading.ts"
import { layersOf, splitPseudoElement } from "../plan/layers.ts"
import { planNeeds, type Need } from "../plan/needs.ts"
import { asFunction } from "../plan/own-transform.ts"
import { allTargets, elementKey, type ClipPlan, type Plan, type Styles } from "../plan/plan.ts"
import { isOnDemand } from "../plan/triggers.ts"
import { outlineLines } from "../script/module.ts"
import { asksForMotion, body, code, componentName, createNamer, string, template } from "../script/syntax.ts"
import { indent } from "../text.ts"
import { addCalledClips } from "./called.ts"
import { needsSequence } from "./calls.ts"
import { addToProp, setProp, type Component } from "./component.ts"
import { declareGestures, declareLoads, valuesByElement } from "./declarative.ts"
import { movedElement, sceneElements } from "./elements.ts"
import { easeConstants } from "./named-eases.ts"
import { renderElements } from "./render.ts"
import { needsMainThread } from "./sampling.ts"
import { addScrolledClips } from "./scrolled.ts"
import { addStates, isRunning, listenerOf } from "./states.ts"
import { AS_CSS, hasJump, MOTION } from "./values.ts"

const EXACTLY = `// Motion samples transforms coarsely for the compositor. With a template it computes each frame instead.
const exactly = (_: unknown, transform: string) => transform`

const RESERVED =
  "animate asCss clip endings exactly keepJumps motion part reduceMotion scope stagger styles useStates watch".split(
    " ",
  )

const FROM_REACT = ["Fragment", "useEffect", "useRef", "useState"]

/** The text layers whose words or letters all play alike, so that one `map` can render them. */
function findMapped(plan: Plan): Set<string> {
  const split = allTargets(plan).filter(
    ({ suffix, layer }) => suffix && layer.type === "text" && !layer.children?.length,
  )
  const alike = [...groupBy(split, ({ layer }) => layer.id)].filter(([, targets]) =>
    targets.every(({ stagger }) => stagger?.by && stagger.by === targets[0].stagger?.by),
  )
  return new Set(alike.map(([id]) => id))
}

/** Motion keeps `rotate`, `scale` and `transform` for itself, so those of a template go into its `transform`. */
function asInlineStyle({ rotate, scale, transform, ...rest }: Styles): Props {
  const functions = [rotate && asFunction("rotate", rotate), scale && asFunction("scale", scale), transform]
  return { ...rest, transform: functions.filter(Boolean).join(" ") || undefined }
}

/** Gives the elements what their motion depends on. Returns the rules for what an inline style cannot do. */
function addStyles(component: Component): string[] {
  const { plan, elements, carrierOf } = component
  const addInline = (all: (MarkupElement | undefined)[], prop: string, styles: Props): void => {
    for (const element of all) if (element) addToProp(component, element, prop, styles)
  }
  const rules: string[] = []
  const addRule = ({ layer, suffix, styles }: Need): void => {
    const selector = elements.selectorOf(layer.id) + splitPseudoElement(plan.selectorOf(layer))[1] + suffix
    rules.push(block(selector, declarations(styles, plan.note)))
  }
  for (const need of planNeeds(plan).values()) {
    // Words have their styles already, and Motion morphs a path by its attribute.
    if (need.suffix.includes("data-") || "d" in need.styles) continue
    if (need.suffix || need.layer.pseudo) addRule(need)
    else addInline([elements.ofLayer(need.layer.id)], "ownStyle", need.styles)
  }
  for (const [target] of groupBy(allTargets(plan), elementKey).values()) {
    const { template: styles, needsRule } = carrierOf(target)
    if (styles && needsRule) addRule({ ...target, styles })
    else if (styles) addInline(elements.ofTarget(target), "style", asInlineStyle(styles))
  }
  return rules
}

function keepOffCompositor(clip: ClipPlan, component: Component): void {
  const entries = layersOf(component.plan.document)
  const isSequence = needsSequence(clip, component)
  for (const [element, values] of valuesByElement(clip, component)) {
    const native = values.filter(({ name }) => !name.startsWith("--"))
    const sampled = native.map(({ track, transition }) => ({
      track,
      isExact: isSequence || transition.type === "spring",
      jumps: hasJump(transition),
    }))
    if (!needsMainThread(sampled, entries.get(element.layer ?? "")?.layer)) continue
    component.definitions.add(EXACTLY)
    setProp(component, element, "transformTemplate", code("exactly"))
  }
}

/** Left to itself, Motion starts a second dash at the end of a drawn path, where a round cap shows as a dot. */
function spaceDashes({ targets }: ClipPlan, component: Component): void {
  for (const target of targets) {
    const drawing = target.tracks.find(({ property }) => property === "pathLength")
    if (!drawing || target.tracks.some(({ property }) => property === "pathSpacing")) continue
    for (const outer of component.elements.ofTarget(target)) {
      const element = outer && movedElement(outer, target, drawing)
      if (element) addToProp(component, element, "initial", { pathSpacing: 1 })
    }
  }
}

/** Whether a state moves an element that `clip` does. The element's `animate` prop is then taken. */
function sharesElements({ targets }: ClipPlan, { clips }: Plan): boolean {
  const posed = clips.filter(({ state }) => state).flatMap((clip) => clip.targets.map(elementKey))
  return targets.some((target) => posed.includes(elementKey(target)))
}

/** How the component plays a clip. */
function kindOf(clip: ClipPlan, component: Component): "load" | "gesture" | "scrolled" | "called" | "state" {
  const { type, when } = clip.trigger
  if (clip.state) return "state"
  if (type === "scroll") return "scrolled"
  if (type === "load")
    return needsSequence(clip, component) || sharesElements(clip, component.plan) ? "called" : "load"
  return TRIGGERS[type].motionProp && !when ? "gesture" : "called"
}

/** Adds every clip to the component. Returns the comment that goes above its elements. */
function addClips(component: Component, states: StateProp[]): string {
  const { plan } = component
  const kinds = groupBy(plan.clips, (clip) => kindOf(clip, component))
  const loads = kinds.get("load") ?? []
  declareLoads(loads, loads.length > 1, component)
  declareGestures(kinds.get("gesture") ?? [], component)
  addCalledClips(kinds.get("called") ?? [], component)
  addScrolledClips(kinds.get("scrolled") ?? [], component)
  addStates(states, component)
  for (const clip of plan.clips) if (clip.trigger.type !== "scroll") keepOffCompositor(clip, component)
  for (const clip of plan.clips) spaceDashes(clip, component)
  if (plan.clips.some(({ plays }) => plays % 1)) plan.note("Motion repeats only whole plays.")
  return loads.length === 1 ? `// ${headingOf(loads[0], plan)}\n` : ""
}

function importLines(imports: Set<string>): string {
  const sources = groupBy([...imports].sort(), (name) =>
    FROM_REACT.includes(name) ? "react" : "motion/react",
  )
  const lines = [...sources].map(([source, names]) => `import { ${names.join(", ")} } from "${source}"`)
  return lines.sort((a, b) => Number(b.includes("motion/")) - Number(a.includes("motion/"))).join("\n")
}

function parametersOf({ clips }: Plan, states: StateProp[]): string {
  const manual = clips.filter(({ trigger }) => isOnDemand(trigger)).map(({ name }) => string(name))
  const props = [
    ...(manual.length ? [{ taken: "clip", type: `clip?: ${manual.join(" | ")}` }] : []),
    ...states.flatMap(({ name, type, group }) => [
      { taken: `${name} = ${string(group.initial)}`, type: `${name}?: ${type}` },
      ...(isRunning(group)
        ? [{ taken: listenerOf(name), type: `${listenerOf(name)}?: (state: ${type}) => void` }]
        : []),
    ]),
  ]
  if (!props.length) return ""
  const types = props.map(({ type }) => type)
  const taken = `{ ${props.map((prop) => prop.taken).join(", ")} }`
  return types.length > 1 ? body(`${taken}:`, types) : `${taken}: { ${types[0]} }`
}

export function writeMotion(plan: Plan): string {
  const states = statePropsOf(plan.groups)
  const eases = easeConstants(plan)
  const look = plan.root && lookOf(plan, { morphsAttribute: true })
  const component: Component = {
    plan,
    elements: sceneElements(plan, look),
    carrierOf: createCarriers(plan, MOTION),
    props: new Map(),
    resting: new Map(),
    mapped: findMapped(plan),
    statements: [],
    definitions: new Set(),
    imports: new Set(["MotionConfig"]),
    nameVariable: createNamer(...RESERVED, ...eases.keys(), ...states.map(({ name }) => name)),
  }
  const { elements, props, statements, definitions, imports } = component
  const rules = [...(look ? lookRules(look, plan) : []), ...addStyles(component), ...pinRules(plan)]
  const heading = addClips(component, states)

  const root = renderElements(component)
  const content: JsxChild[] = look || props.has(elements.root) ? [root] : root.children
  const children = rules.length ? [...content, styleElement()] : content
  const jsx = jsxElement({ tag: "MotionConfig", props: { reducedMotion: "user" }, children })
  const written = [statements.join("\n").trim(), `${heading}return (\n${indent(jsx)}\n)`]
    .filter(Boolean)
    .join("\n\n")
  if (asksForMotion(written)) imports.add("useReducedMotion")
  if (jsx.includes("<motion.")) imports.add("motion")
  if (written.includes("mixer: asCss")) definitions.add(AS_CSS)

  const parameters = parametersOf(plan, states)
  const usedEases = [...eases].filter(([name]) => new RegExp(`(\\.\\.\\.|ease: )${name}\\b`).test(written))
  return [
    '"use client"',
    importLines(imports),
    outlineLines(plan),
    usedEases.map(([, declaration]) => declaration).join("\n"),
    ...definitions,
    ...(rules.length ? [`const styles = ${template(rules.join("\n\n"))}`] : []),
    body(`export default function ${componentName(plan.document.name)}(${parameters})`, [
      ...(asksForMotion(written) ? ["const reduceMotion = useReducedMotion()"] : []),
      written,
    ]),
  ]
    .filter(Boolean)
    .join("\n\n")
}
