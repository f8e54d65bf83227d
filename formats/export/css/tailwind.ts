import type { Layer } from "keyspring"
import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { slug } from "../../names.ts"
import { TRIGGERS } from "../../triggers.ts"
import { classComment, RESTING_CLASS_SUFFIX } from "../conventions.ts"
import { isWithin, layersOf, splitPseudoElement } from "../plan/layers.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"
import { commonStem } from "./keyframes.ts"
import { activeSelector, isHeldAround } from "./selectors.ts"
import { planSheet, type Rule, type Section } from "./sheet.ts"
import {
  block,
  createCssNamer,
  declarations,
  easingDeclarations,
  outlineComments,
  REDUCED_MOTION,
  underHeading,
  whileScrolling,
  type Namer,
} from "./syntax.ts"

/** A theme, and the classes that each layer needs for it. */
export interface Tailwind {
  code: string
  classes: Map<Layer, string[]>
}

/** What the parts of one theme share as they are written. */
interface Theme extends Pick<Tailwind, "classes"> {
  plan: Plan
  claim: Namer
  /** The selectors of the layers. A utility that had the name of such a class would always apply. */
  selectors: Set<string>
}

/** Tailwind finds only plain letters in a class name. */
const plain = (name: string): string => name.replace(/[^\w-]+/g, "x")

function addClasses({ classes, plan }: Theme, layer: Layer, names: string[]): void {
  const owner = (layer.pseudo && plan.entryOf(layer).parent?.layer) || layer
  classes.set(owner, [...new Set([...(classes.get(owner) ?? []), ...names])])
}

/** The variant that makes a class on a layer's element apply to its items, or to its pseudo-element. */
function innerVariant({ layer, suffix }: Pick<Target, "layer" | "suffix">, plan: Plan): string {
  const inner = splitPseudoElement(plan.selectorOf(layer))[1] + suffix
  // Tailwind's own `before:` would also empty the content.
  return inner === " > *" ? "*:" : inner && `[&${inner.replaceAll(" > ", ">").replace(" ", "_")}]:`
}

/** Tailwind's `data-` variant for a state, if its condition is one plain attribute. In a class, `_` is a space. */
function dataVariant({ state, trigger }: ClipPlan): string | undefined {
  const [, name, , value] =
    /^\[data-([a-z\d-]+)=("?)([a-zA-Z][a-zA-Z\d-]*)\2\]$/.exec(trigger.when ?? "") ?? []
  return state && name ? `data-[${name}=${value}]` : undefined
}

/** The variant for the state in which `clip` plays, if Tailwind has one that reaches `target`. */
function stateVariant({ layer }: Target, clip: ClipPlan, theme: Theme): string | undefined {
  const { trigger, holder, playClass } = clip
  const { plan } = theme
  const native = trigger.when ? dataVariant(clip) : TRIGGERS[trigger.type].gesture?.tailwind
  const state = playClass ? `[.${playClass}]` : native
  if (!state) return trigger.when ? undefined : ""
  // No variant reaches both an element that has the attribute and one inside it, as a part that Radix mounts needs.
  if (isHeldAround(clip)) return clip.state!.group.exit ? undefined : `in-${state}:`
  const [own, holding] = [layer, holder].map((each) => splitPseudoElement(plan.selectorOf(each))[0])
  if (own === holding) return `${playClass ? `[&.${playClass}]` : state}:`
  if (!isWithin(plan.entryOf(layer), holder)) return
  // A named group does not answer to the groups that the page has around it.
  const group = plain(slug(holder.id, "layer"))
  addClasses(theme, holder, [`group/${group}`])
  return `group-${state}/${group}:`
}

function wantedName(rules: Rule[], { root }: Plan): string {
  const [{ during }] = rules
  const stem = commonStem(rules.map(({ target }) => target.name)) || rules[0].target.name
  const words = [root?.id ?? "", stem, during ? slug(during.name, "clip") : ""].join("-").split("-")
  return plain([...new Set(words.filter(Boolean))].join("-")) + (during ? "" : RESTING_CLASS_SUFFIX)
}

function bodyOf({ lines, calm, during }: Rule): string[] {
  if (during?.trigger.type === "scroll") return [whileScrolling(lines)]
  return calm.length ? [...lines, block(REDUCED_MOTION, calm)] : lines
}

/** One class for rules that declare the same, under a comment for each element that needs it. */
function writeClass(
  rules: Rule[],
  variants: Map<Rule, string>,
  theme: Theme,
): { text: string; isInTheme: boolean } {
  const body = bodyOf(rules[0])
  const isInTheme = body.length === 1 && body[0].startsWith("animation:") && Boolean(rules[0].during)
  const wanted = (isInTheme ? "animate-" : "") + wantedName(rules, theme.plan)
  const name = theme.claim(theme.selectors.has(`.${wanted}`) ? `${wanted}-playing` : wanted)
  const comments = rules.map((rule) => {
    const { layer } = rule.target
    const className = variants.get(rule) + innerVariant(rule.target, theme.plan) + name
    addClasses(theme, layer, [className])
    return `/* ${classComment(splitPseudoElement(theme.plan.selectorOf(layer))[0], className)} */`
  })
  const definition = isInTheme ? body[0].replace("animation", `--${name}`) : block(`@utility ${name}`, body)
  return { text: [...comments, definition].join("\n"), isInTheme }
}

function writeSection({ clip, rules, keyframes, extras }: Section, theme: Theme): string[] {
  const { plan } = theme
  const variants = new Map<Rule, string>()
  const selected: string[] = []
  for (const rule of rules) {
    const variant = rule.during ? stateVariant(rule.target, clip, theme) : ""
    if (variant === undefined) selected.push(block(activeSelector(rule.target, clip, plan), bodyOf(rule)))
    else variants.set(rule, variant)
  }
  if (selected.length)
    plan.note(`Tailwind has no variant for what starts ${quote(clip.name)}, so part of it is plain CSS.`)

  const alike = groupBy(variants.keys(), (rule) => JSON.stringify([!rule.during, bodyOf(rule)]))
  const written = [...alike.values()].map((same) => writeClass(same, variants, theme))
  const textsOf = (isInTheme: boolean): string[] =>
    written.filter((each) => each.isInTheme === isInTheme).map(({ text }) => text)
  const inTheme = textsOf(true).length ? [block("@theme inline", [textsOf(true).join("\n\n")])] : []
  // Tailwind moves the keyframes of a theme to the very end, where those for reduced motion could not replace them.
  return underHeading([...inTheme, ...textsOf(false), ...selected, ...extras, ...keyframes.rules], clip, plan)
}

export function writeTailwind(plan: Plan): Tailwind {
  const selectors = new Set(
    [...layersOf(plan.document).values()].map(({ layer }) => layer.selector ?? `.${layer.id}`),
  )
  const theme: Theme = { plan, claim: createCssNamer(), selectors, classes: new Map() }
  const { needs, sections, closing, registrations, easings } = planSheet(
    plan,
    `--ease-${plan.root ? `${plain(plan.root.id)}-` : ""}`,
  )
  const needed = needs.map(({ layer, suffix, styles }) =>
    block(plan.selectorOf(layer) + suffix, declarations(styles, plan.note)),
  )
  const written = sections.flatMap((section) => writeSection(section, theme))
  const groups = [...theme.classes].flatMap(([layer, names]) =>
    names
      .filter((name) => name.startsWith("group/"))
      .map((name) => `/* ${classComment(plan.selectorOf(layer), name)} */`),
  )
  const calm = sections.flatMap(({ keyframes }) => keyframes.calmRules)
  const code = [
    ...outlineComments(plan),
    ...needed,
    ...written,
    ...closing,
    groups.join("\n"),
    easings.size && block("@theme", easingDeclarations(easings)),
    ...registrations,
    calm.length && block(REDUCED_MOTION, calm),
  ]
  return { code: code.filter(Boolean).join("\n\n"), classes: theme.classes }
}
