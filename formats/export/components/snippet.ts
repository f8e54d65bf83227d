// A component for the formats that have no file of their own for markup: its HTML, its styles and its script.
import { cssRules } from "../css/css.ts"
import { block } from "../css/syntax.ts"
import { writeTailwind } from "../css/tailwind.ts"
import type { Piece } from "../formats.ts"
import { lookOf, lookRules, type Look } from "../look/look.ts"
import { writeMarkup } from "../look/markup.ts"
import { withUtilities } from "../look/utilities.ts"
import type { Plan } from "../plan/plan.ts"
import { writePageScript, type ScriptModule } from "../script/module.ts"
import { playClassModule } from "../script/play-classes.ts"
import { initialAttributes } from "../state-props.ts"

/** Code that works as it is when pasted into a page, and the pieces that it is made of. */
export interface Snippet {
  code: string
  pieces: Piece[]
}

function assemble(
  plan: Plan,
  look: Look,
  rules: string[],
  module: ScriptModule | undefined,
  { hasSheet = false, styleType = "" } = {},
): Snippet {
  const html = writeMarkup(look.nodes, plan, {
    rootAttribute: hasSheet ? initialAttributes(plan) : undefined,
  })
  const css = rules.filter(Boolean).join("\n\n")
  const script = module && writePageScript(module, plan.selectorOf(plan.root!))
  const elements = [
    html,
    `<style${styleType}>\n${css}\n</style>`,
    script && `<script type="module">\n${script}\n</script>`,
  ]
  const pieces = [
    { label: "HTML", code: html },
    { label: "CSS", code: css },
    ...(script ? [{ label: "script", code: script }] : []),
  ]
  return { code: elements.filter(Boolean).join("\n\n"), pieces }
}

export function scriptSnippet(plan: Plan, module: ScriptModule): Snippet {
  const look = lookOf(plan)
  return assemble(plan, look, lookRules(look, plan), module)
}

export function cssSnippet(plan: Plan): Snippet {
  const look = lookOf(plan)
  return assemble(plan, look, [...lookRules(look, plan), ...cssRules(plan)], playClassModule(plan), {
    hasSheet: true,
  })
}

export function tailwindSnippet(plan: Plan): Snippet {
  const { code, classes } = writeTailwind(plan)
  const look = withUtilities(lookOf(plan), classes)
  const rules = lookRules(look, plan)
  plan.note(
    "Put the CSS in the style sheet that imports Tailwind. As it is, only Tailwind's browser build reads it.",
  )
  // In a layer, the look gives way to the utilities that animate it.
  const layered = rules.length ? block("@layer components", [rules.join("\n\n")]) : ""
  return assemble(plan, look, [layered, code], playClassModule(plan), {
    hasSheet: true,
    styleType: ' type="text/tailwindcss"',
  })
}
