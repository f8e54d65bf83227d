// A copy of a playing scene in which nothing is animated, and each value that was is written down.
import { toCssName } from "keyspring/studio"

const NOT_PROPERTIES = new Set(["offset", "computedOffset", "easing", "composite"])

/** The values that `effect` holds now, as declarations that outrank any rule. */
function declarationsOf(effect: KeyframeEffect): [name: string, value: string][] {
  const style = getComputedStyle(effect.target!, effect.pseudoElement)
  const names = new Set(effect.getKeyframes().flatMap(Object.keys))
  return [...names]
    .filter((name) => !NOT_PROPERTIES.has(name))
    .map((name) => (name.startsWith("--") ? name : toCssName(name)))
    .map((name) => [name, style.getPropertyValue(name)])
}

/** The state of a control is not in its markup. */
function copyControl(original: Element, copy: Element): void {
  if (original instanceof HTMLTextAreaElement) copy.textContent = original.value
  if (!(original instanceof HTMLInputElement)) return
  copy.toggleAttribute("checked", original.checked)
  copy.setAttribute("value", original.value)
}

/** `stage` as it looks now, as XML. */
export function snapshotOf(stage: HTMLElement): string {
  const copy = stage.cloneNode(true) as HTMLElement
  const copied = copy.querySelectorAll<HTMLElement | SVGElement>("*")
  const copies = new Map([...stage.querySelectorAll("*")].map((element, index) => [element, copied[index]]))
  for (const [original, twin] of copies) copyControl(original, twin)

  const rules: string[] = []
  for (const { effect } of stage.getAnimations({ subtree: true })) {
    if (!(effect instanceof KeyframeEffect)) continue
    const twin = copies.get(effect.target!)
    if (!twin) continue
    const declarations = declarationsOf(effect)
    if (!effect.pseudoElement) {
      for (const [name, value] of declarations) twin.style.setProperty(name, value, "important")
      continue
    }
    const mark = `data-still-${rules.length}`
    twin.setAttribute(mark, "")
    const body = declarations.map(([name, value]) => `${name}: ${value} !important`).join("; ")
    rules.push(`[${mark}]:not(#_#_#_)${effect.pseudoElement} { ${body} }`)
  }
  if (rules.length)
    copy.append(Object.assign(document.createElement("style"), { textContent: rules.join("\n") }))
  return new XMLSerializer().serializeToString(copy)
}
