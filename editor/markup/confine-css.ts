import { safeCss } from "@/formats/scene/safe-css.ts"

const PAGE_ROOTS = /(^|,\s*)(:root|html\s+body|html|body)(?![\w-])/g

function confineRule(rule: CSSRule): void {
  if (rule instanceof CSSStyleRule) {
    rule.selectorText = rule.selectorText.replace(PAGE_ROOTS, "$1:scope")
    // The timeline moves things from now on.
    for (const name of ["animation", "transition"]) rule.style.removeProperty(name)
    // A page fills its window, but a layer is only as large as its content.
    if (rule.selectorText.includes(":scope")) {
      for (const name of ["width", "height", "min-height", "margin"]) rule.style.removeProperty(name)
    }
  }
  if ("cssRules" in rule) for (const inner of rule.cssRules as CSSRuleList) confineRule(inner)
}

/** A pasted page's CSS as a layer's own. The browser parses it, so what comes back is well formed. */
export function confineCss(css: string): string {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(safeCss(css))
  const rules = [...sheet.cssRules].filter(
    (rule) => !(rule instanceof CSSKeyframesRule || rule instanceof CSSFontFaceRule),
  )
  rules.forEach(confineRule)
  return rules.map((rule) => rule.cssText).join("\n")
}
