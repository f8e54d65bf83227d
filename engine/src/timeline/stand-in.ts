const standIns = /* @__PURE__ */ new WeakMap<Element, Record<string, Element | undefined>>()
const sheets = /* @__PURE__ */ new WeakMap<Node, CSSStyleSheet>()

let lastMark = 0

/** Drops the rule of a pseudo-element once its host is gone. */
let cleaner: FinalizationRegistry<CSSRule> | undefined

function dropRule(rule: CSSRule): void {
  const sheet = rule.parentStyleSheet
  sheet?.deleteRule([...sheet.cssRules].indexOf(rule))
}

/** A pseudo-element has no `style` attribute, so it gets a rule of its own that outweighs the page's. */
function createStyle(host: Element, name: string): CSSStyleDeclaration {
  const root = (host.isConnected ? host.getRootNode() : host.ownerDocument) as Document | ShadowRoot
  if (!sheets.has(root)) sheets.set(root, new host.ownerDocument.defaultView!.CSSStyleSheet())
  const sheet = sheets.get(root)!
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  const attribute = `data-keyspring-${name.slice(2)}`
  host.setAttribute(attribute, `${++lastMark}`)
  const rule = sheet.cssRules[sheet.insertRule(`[${attribute}="${lastMark}"]:not(#_#_#_)${name} {}`)]
  ;(cleaner ??= new FinalizationRegistry(dropRule)).register(host, rule)
  return (rule as CSSStyleRule).style
}

/** The element that stands for the pseudo-element `name` of `host`. It is the same one each time. */
export function standInFor(host: Element, name: string): Element {
  if (!standIns.has(host)) standIns.set(host, {})
  const known = standIns.get(host)!
  if (known[name]) return known[name]
  const standIn = Object.defineProperties(host.ownerDocument.createElement("span"), {
    effect: { value: { target: host, pseudoElement: name } },
    style: { value: createStyle(host, name) },
  })
  return (known[name] = standIn)
}
