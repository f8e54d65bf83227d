import { groupBy } from "../../group-by.ts"
import type { Plan } from "../plan/plan.ts"
import { isKeyframeVariable } from "./keyframes.ts"
import { activeSelector } from "./selectors.ts"
import { planSheet, type Rule, type Section } from "./sheet.ts"
import {
  block,
  compactBlock,
  declarations,
  easingDeclarations,
  outlineComments,
  REDUCED_MOTION,
  underHeading,
  whileScrolling,
} from "./syntax.ts"

/** A rule under its selector. */
interface Block {
  selector: string
  lines: string[]
}

function selectorOf({ target, during }: Rule, plan: Plan): string {
  return during ? activeSelector(target, during, plan) : plan.selectorOf(target.layer) + target.suffix
}

/** Writes what several selectors have in common once. What is left to each is the variables of its keyframes. */
function writeBlocks(blocks: Block[]): string[] {
  const joined = [...groupBy(blocks, ({ selector }) => selector)].map(([selector, own]) => ({
    selector,
    lines: [...new Set(own.flatMap(({ lines }) => lines))],
  }))
  const sharedLines = ({ lines }: Block): string[] => lines.filter((line) => !isKeyframeVariable(line))
  return [...groupBy(joined, (each) => sharedLines(each).join()).values()].flatMap((alike) => {
    const [first] = alike
    if (alike.length === 1) return block(first.selector, first.lines)
    const variables = alike
      .map(({ selector, lines }) => ({ selector, lines: lines.filter(isKeyframeVariable) }))
      .filter(({ lines }) => lines.length)
      .map(({ selector, lines }) => compactBlock(selector, lines))
    const shared = block(alike.map(({ selector }) => selector).join(",\n"), sharedLines(first))
    return variables.length ? [shared, variables.join("\n")] : shared
  })
}

function writeSection({ clip, rules, keyframes, extras }: Section, plan: Plan): string[] {
  const blocksOf = (some: Rule[]): string[] =>
    writeBlocks(some.map((rule) => ({ selector: selectorOf(rule, plan), lines: rule.lines })))
  const [resting, playing] = [rules.filter(({ during }) => !during), rules.filter(({ during }) => during)]
  const isScrolled = clip.trigger.type === "scroll" && playing.length > 0
  const blocks = isScrolled
    ? [...blocksOf(resting), whileScrolling([blocksOf(playing).join("\n\n")])]
    : blocksOf([...resting, ...playing])
  return underHeading([...blocks, ...extras, ...keyframes.rules], clip, plan)
}

/** The style sheet that plays `plan`, as separate rules. */
export function cssRules(plan: Plan): string[] {
  const { needs, sections, closing, registrations, easings } = planSheet(plan, "--")
  const needed = needs.map(({ layer, suffix, styles }) => ({
    selector: plan.selectorOf(layer) + suffix,
    lines: declarations(styles, plan.note),
  }))
  const calmBlocks = sections
    .flatMap(({ rules }) => rules)
    .filter(({ calm, during }) => calm.length && during?.trigger.type !== "scroll")
    .map((rule) => ({ selector: selectorOf(rule, plan), lines: rule.calm }))
  const calm = [
    ...calmBlocks.map(({ selector, lines }) => compactBlock(selector, lines)),
    ...sections.flatMap(({ keyframes }) => keyframes.calmRules),
  ]
  return [
    ...outlineComments(plan),
    ...writeBlocks(needed),
    ...sections.flatMap((section) => writeSection(section, plan)),
    ...closing,
    ...registrations,
    ...(easings.size
      ? [block(plan.root ? plan.selectorOf(plan.root) : ":root", easingDeclarations(easings))]
      : []),
    ...(calm.length ? [block(REDUCED_MOTION, calm)] : []),
  ]
}
