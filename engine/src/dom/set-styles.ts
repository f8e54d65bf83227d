import type { Stop } from "./listen.ts"

/** Sets inline styles, named as in CSS, and returns the function that puts back what was there. */
export function setStyles(element: Element, styles: Record<string, string>, priority?: "important"): Stop {
  const { style } = element as HTMLElement
  const before = Object.keys(styles).map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  )
  for (const name in styles) style.setProperty(name, styles[name], priority)
  return () => before.forEach((declaration) => style.setProperty(...declaration))
}
