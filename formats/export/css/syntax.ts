import { createMemo, toCssName } from "keyspring/studio"
import { containedCss, cssIdentifier } from "../../css-text.ts"
import { quote } from "../../document/input-error.ts"
import { claimName } from "../../names.ts"
import type { Effect, EffectFrame, Registration } from "../plan/effects.ts"
import { headingOf, outlineOf } from "../plan/heading.ts"
import type { ClipPlan, Note, Plan, Styles } from "../plan/plan.ts"
import { indent, wrapLinear } from "../text.ts"

const WIDTH = 100

export const REDUCED_MOTION = "@media (prefers-reduced-motion: reduce)"

/** Words that would be read as something else in the `animation` shorthand. */
const KEYWORDS =
  "none auto default initial inherit unset revert revert-layer normal reverse alternate alternate-reverse forwards backwards both running paused infinite linear ease ease-in ease-out ease-in-out step-start step-end"

/** Gives out names for `@keyframes`, classes and variables, each once. */
export type Namer = (wanted: string) => string

export function createCssNamer(): Namer {
  const taken = new Set(KEYWORDS.split(" "))
  return (wanted) => claimName(/^\d/.test(wanted) ? `layer-${wanted}` : wanted, taken)
}

export function block(head: string, lines: string[]): string {
  return `${head} {\n${indent(lines.join("\n"))}\n}`
}

/** A block on one line if it is short. */
export function compactBlock(head: string, lines: string[]): string {
  const line = `${head} { ${lines.join(" ")} }`
  return line.length <= WIDTH - 4 && !line.includes("\n") ? line : block(head, lines)
}

/** Breaks a long `linear()` over several lines. */
export function wrapEasing(easing: string): string {
  return easing.length < 60 ? easing : wrapLinear(easing)
}

/** A declaration whose value is a list, with one entry to a line if there are several. */
export function listDeclaration(property: string, entries: string[]): string {
  return entries.length > 1 ? `${property}:\n${indent(entries.join(",\n"))};` : `${property}: ${entries[0]};`
}

const propertyNames = createMemo<string>()

export function propertyName(property: string): string {
  return propertyNames(property, () => cssIdentifier(toCssName(property)))
}

/** Text that is no CSS value is ignored by a browser, and here it could end the rule, so it is left out. */
export function declarations(styles: Styles, note: Note): string[] {
  const lines: string[] = []
  for (const [property, text] of Object.entries(styles)) {
    const value = containedCss(text)
    if (value) lines.push(`${propertyName(property)}: ${value};`)
    else note(`${quote(text)} is not a CSS value, and is left out.`)
  }
  return lines
}

export function registrationRule({ name, syntax, inherits, initialValue }: Registration): string {
  return block(`@property ${cssIdentifier(name)}`, [
    `syntax: "${syntax}";`,
    `inherits: ${inherits};`,
    `initial-value: ${initialValue};`,
  ])
}

/** The easing that belongs in the `animation` shorthand: the one that would take the most room elsewhere. */
export function mainEasing({ frames }: Effect): string {
  const room = new Map<string, number>()
  for (const { easing } of frames) if (easing) room.set(easing, (room.get(easing) ?? 0) + easing.length + 30)
  return [...room].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "linear"
}

/** CSS keeps one keyframe for each offset, so the sides of a jump are moved a hair apart. */
export function separateJumps(frames: EffectFrame[], canBeEarly: boolean): EffectFrame[] {
  const HAIR = 2e-6
  const isSeen = ({ offset }: EffectFrame, index: number): boolean =>
    frames[index + 1]?.offset !== offset ||
    (frames[index - 1]?.offset !== offset && (offset > 0 || canBeEarly))
  return frames.filter(isSeen).map((frame, index, all) => {
    // The frame after a jump is early too, so that seeking to that instant never lands before it by rounding.
    const opens = all[index + 1]?.offset === frame.offset
    const closes = all[index - 1]?.offset === frame.offset
    const shift = frame.offset === 0 ? +closes : frame.offset === 1 ? -opens : -2 * +opens - +closes
    return { ...frame, offset: frame.offset + shift * HAIR }
  })
}

/** `rules`, with the heading of `clip` above the first. */
export function underHeading(rules: string[], clip: ClipPlan, plan: Plan): string[] {
  return rules.map((rule, index) => (index ? rule : `/* ${headingOf(clip, plan)} */\n${rule}`))
}

/** The outline of `plan` as one piece of a style sheet, or as none. */
export function outlineComments(plan: Plan): string[] {
  const comments = outlineOf(plan).map((line) => `/* ${line} */`)
  return comments.length ? [comments.join("\n")] : []
}

/** Without scroll timelines an animation would play on load, and with reduced motion it is not wanted. */
export function whileScrolling(lines: string[]): string {
  const supported = block("@supports (animation-timeline: view())", lines)
  return block("@media (prefers-reduced-motion: no-preference)", [supported])
}

export function easingDeclarations(easings: Map<string, string>): string[] {
  return [...easings].map(([name, easing]) => `${name}: ${wrapEasing(easing)};`)
}
