import type { Layer, MarkupElement, MarkupNode } from "keyspring"
import { toCssValue } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { renderScene, sceneNodes } from "../../scene/html.ts"
import type { LayerEntry } from "../../scene/layers.ts"
import { safeCss } from "../../scene/safe-css.ts"
import { layerStyle } from "../../scene/style.ts"
import { block, compactBlock, declarations } from "../css/syntax.ts"
import { layersOf } from "../plan/layers.ts"
import type { Plan, Styles } from "../plan/plan.ts"
import { withPinWrappers } from "../plan/scroll.ts"

/** A scene's elements, with their styles apart: inline, a style would outrank the rule that a transition leads to. */
export interface Look {
  nodes: MarkupNode[]
  styles: Map<Layer, Styles>
  /** For what is no drawn layer: words, letters, morphing paths and pasted markup. */
  rules: string[]
}

export interface LookOptions {
  /** The code morphs the `d` attribute of a path, which the CSS property would override. */
  morphsAttribute?: boolean
}

/** What `lookOf` collects on its way through the scene. */
interface Collector extends LookOptions {
  plan: Plan
  entries: ReadonlyMap<string, LayerEntry>
  /** The layers whose focus starts a clip or a transition. */
  focused: Set<string>
  styles: Look["styles"]
  rules: Set<string>
}

function stylesOf(layer: Layer): Styles {
  const entries = Object.entries(layerStyle(layer, false))
  return Object.fromEntries(entries.map(([name, value]) => [name, safeCss(toCssValue(name, value))]))
}

/** The attributes that an element keeps. `around` is the nearest layer that it is, or is in. */
function collectAttributes(
  element: MarkupElement,
  around: LayerEntry,
  collector: Collector,
): Record<string, string> {
  const { plan, styles, rules } = collector
  const { layer, isPart } = around
  const { style, "data-layer": id, ...attributes } = element.attributes ?? {}
  const selector = plan.selectorOf(layer)
  const naming = id !== undefined &&
    (layer.type === "markup" || selector.includes("[data-layer")) && { "data-layer": id }
  const split = ["data-word", "data-letter"].find((name) => name in attributes)

  if (split) rules.add(compactBlock(`${selector} [${split}]`, ["display: inline-block;"]))
  else if (isPart || (id === undefined && (layer.type === "markup" || element.tag === "svg")))
    return { ...attributes, ...naming, ...(style && { style }) }
  else if (id !== undefined) {
    const morphs = style?.startsWith("d:") && !collector.morphsAttribute
    styles.set(layer, { ...(morphs && { d: safeCss(toCssValue("d", layer.d ?? "")) }), ...stylesOf(layer) })
    if (morphs) rules.add(compactBlock(`${selector} > path`, ["d: inherit;"]))
    if (collector.focused.has(id)) attributes.tabindex = "0"
  }
  return { ...attributes, ...naming }
}

function collect(node: MarkupNode, around: LayerEntry | undefined, collector: Collector): MarkupNode {
  if (typeof node === "string") return node
  const entry = node.layer === undefined ? around! : collector.entries.get(node.layer)!
  return {
    ...node,
    attributes: collectAttributes(node, entry, collector),
    children: node.children?.map((child) => collect(child, entry, collector)),
  }
}

export function lookOf(plan: Plan, options: LookOptions = {}): Look {
  const { document, clips, groups } = plan
  const focused = [
    ...clips.filter(({ trigger }) => trigger.type === "focus"),
    ...groups.flatMap(({ transitions }) => transitions.filter(({ on }) => on === "focus")),
  ].map(({ holder }) => holder!.id)
  const collector: Collector = {
    ...options,
    plan,
    entries: layersOf(document),
    focused: new Set(focused),
    styles: new Map(),
    rules: new Set(),
  }
  const nodes = sceneNodes(document).map((node) => collect(node, undefined, collector))
  return {
    nodes: withPinWrappers(nodes, plan),
    styles: collector.styles,
    rules: [...collector.rules, renderScene(document).css].filter(Boolean),
  }
}

/** Whether setting one of two properties can undo the other, as `border` and `borderColor` do. */
export function overlap(one: string, other: string): boolean {
  const [short, long] = [one, other].sort((a, b) => a.length - b.length)
  if (short === "font" && long === "lineHeight") return true
  return long.startsWith(short) && /^[A-Z]/.test(long.slice(short.length)) && !/Radius$|^transform/.test(long)
}

/** The rules of like layers, such as `spark-1` and `spark-2`: what all have, and then what each has of its own. */
function writeAlike(alike: [Layer, Styles][], { selectorOf, note }: Plan): string[] {
  const [[, first]] = alike
  const shared = Object.keys(first).filter((name) =>
    alike.every(([, styles]) => styles[name] === first[name]),
  )
  const own = [...new Set(alike.flatMap(([, styles]) => Object.keys(styles)))].filter(
    (name) => !shared.includes(name),
  )
  const dependsOnOrder = own.some((name) =>
    shared.some((other) => other.length > name.length && overlap(name, other)),
  )
  if (alike.length < 2 || dependsOnOrder)
    return alike.map(([layer, styles]) => block(selectorOf(layer), declarations(styles, note)))

  const only = (styles: Styles, names: string[]): string[] =>
    declarations(Object.fromEntries(Object.entries(styles).filter(([name]) => names.includes(name))), note)
  const each = alike
    .filter(([, styles]) => own.some((name) => name in styles))
    .map(([layer, styles]) => compactBlock(selectorOf(layer), only(styles, own)))
  const selectors = alike.map(([layer]) => selectorOf(layer)).join(",\n")
  return [block(selectors, only(first, shared)), each.join("\n")].filter(Boolean)
}

/** All of a look as rules. */
export function lookRules({ styles, rules }: Look, plan: Plan): string[] {
  const families = groupBy(styles, ([{ id, type }]) => `${type} ${id.replace(/[\s-]*\d+$/, "")}`)
  return [...[...families.values()].flatMap((alike) => writeAlike(alike, plan)), ...rules]
}
