import { SHEETS } from "#tailwind-sheets"
import { compile } from "tailwindcss"
import { quote } from "../../document/input-error.ts"
import { parseSheet } from "../css/parse.ts"
import type { Report } from "../draft.ts"
import { isShadcnClass, SHADCN_THEME } from "./shadcn.ts"

/** The stage is light, so `dark:` applies only where the markup asks for it. */
const DARK_BY_CLASS = "@custom-variant dark (&:is(.dark *));"

/** The sheet of a project, without what Tailwind would have to load or run. */
function withoutLoading(css: string, note: Report): string {
  const root = parseSheet(css, note, { isInPage: true })
  root.walkAtRules(/^(import|plugin|config|source|reference|tailwind)$/, (rule) => {
    const isBuiltIn =
      /^(tailwind|source)$/.test(rule.name) || /tailwindcss(-animate)?["'/]|tw-animate-css/.test(rule.params)
    if (!isBuiltIn)
      note(rule.source?.start?.line, `@${rule.name} ${quote(rule.params.replace(/["']/g, ""))} is left out`)
    rule.remove()
  })
  return root.toString()
}

/** The CSS of `classes`. `projectCss` is a pasted sheet with a `@theme` or the like, and is part of the result. */
export async function compileClasses(classes: string[], projectCss: string, note: Report): Promise<string> {
  const token = classes.find(isShadcnClass)
  if (token && !projectCss)
    note(undefined, `The colours of ${token} and its like are those of shadcn's default theme`)
  const theme = token || /@apply/.test(projectCss) ? SHADCN_THEME : ""
  const input = [SHEETS.tailwind, SHEETS.animate, DARK_BY_CLASS, theme, withoutLoading(projectCss, note)]
  // A compiler keeps every class that it was ever given, so each page has its own.
  const compiler = await compile(input.join("\n"))
  return compiler.build(classes)
}
