import { fail, warn } from "../errors.ts"

/** One element, a CSS selector, or a list of elements. */
export type ElementTarget = Element | string | Iterable<Element | null> | ArrayLike<Element | null>

/** Unlike `instanceof`, this holds for the elements of an iframe too. */
export function isElement(value: unknown): value is Element {
  return (value as Node | null)?.nodeType === 1
}

/** The elements that `target` stands for. A selector is looked up under `scope`. */
export function resolveElements(
  target: ElementTarget | null | undefined,
  scope?: ParentNode | null,
): Element[] {
  if (!target)
    fail(`expected an element, a selector or a list of elements, but got ${JSON.stringify(target)}`)
  if (isElement(target)) return [target]
  if (typeof target !== "string") return Array.from(target).filter(isElement)
  const elements = [...((scope ?? globalThis.document)?.querySelectorAll(target) ?? [])]
  if (!elements.length && globalThis.document) warn(`no element matches "${target}"`)
  return elements
}

/** The window that shows `element`, which may be an iframe's. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window
}

/** The element that `element` is drawn inside, across slots and shadow roots. */
export function parentOf(element: Element): Element | null {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null
  )
}
