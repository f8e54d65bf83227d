// `@property` and `@font-face` count only in a document's own sheets, so a scene's are copied there.

/** How many scenes show each rule. */
const users = new Map<string, number>()

let sheet: CSSStyleSheet | undefined

function namingRules(rules: CSSRuleList): CSSRule[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSPropertyRule || rule instanceof CSSFontFaceRule) return rule
    return "cssRules" in rule ? namingRules(rule.cssRules as CSSRuleList) : []
  })
}

function count(texts: string[], change: number): void {
  for (const text of texts) {
    const total = (users.get(text) ?? 0) + change
    if (total) users.set(text, total)
    else users.delete(text)
  }
  if (!sheet) document.adoptedStyleSheets.push((sheet = new CSSStyleSheet()))
  sheet.replaceSync([...users.keys()].join("\n"))
}

/** Whether registering `rule` could change how the editor itself looks. */
function isEditors(rule: CSSRule): boolean {
  const own = getComputedStyle(document.body)
  if (rule instanceof CSSFontFaceRule)
    return /(Inter|JetBrains Mono) Variable/i.test(rule.style.getPropertyValue("font-family"))
  const { name } = rule as CSSPropertyRule
  const isRegistered = [...users.keys()].some((text) => text.startsWith(`@property ${name} `))
  return (
    /^--(radix|ks)-/.test(name) ||
    (!name.startsWith("--tw-") && !isRegistered && own.getPropertyValue(name) !== "")
  )
}

/** A variable that cannot be registered still gets its initial value, though it will not move smoothly. */
function initialValueRule({ name, inherits, initialValue }: CSSPropertyRule): string {
  return `@layer { ${inherits ? ":host" : "*, ::before, ::after"} { ${name}: ${initialValue ?? "initial"} } }`
}

/** Makes the variables and fonts that a scene's `<style>` declares work. Returns the function that undoes it. */
export function registerNames(style: HTMLStyleElement): () => void {
  if (!style.sheet || !/@(property|font-face)/i.test(style.textContent)) return () => {}
  const rules = namingRules(style.sheet.cssRules)
  const refused = rules.filter(isEditors)
  for (const rule of refused)
    if (rule instanceof CSSPropertyRule) style.sheet.insertRule(initialValueRule(rule))
  const texts = rules.filter((rule) => !refused.includes(rule)).map(({ cssText }) => cssText)
  count(texts, 1)
  return () => count(texts.splice(0), -1)
}
