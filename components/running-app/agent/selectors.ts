// Finds a selector for an element that will still pick it after the app has been changed and built again.
import { slug } from "@/formats/names.ts"

export interface Naming {
  name: string
  selector: string
  advice?: string
}

/** Attributes that a person has written in order to name an element, the best first. */
const NAMING_ATTRIBUTES = ["data-layer", "id", "data-testid", "data-test", "data-slot", "name"]

/** What `useId`, CSS modules and CSS-in-JS make, which changes from build to build. */
const GENERATED =
  /[:«_]r\w*[:»_]|^(radix|headlessui|css|sc|jsx|svelte|astro)-|^_|__\w*\d|-module|\d{3}|[A-Z]\w*\d/

/** Tailwind's classes say how an element looks, and go when the look changes. */
const UTILITY =
  /[:[/]|^-?([mp][trblxyse]?|[wh]|size|m(in|ax)|bg|text|font|border|rounded|shadow|flex|grid|gap|items|justify|self|space|inline|z|top|left|right|bottom|inset|opacity|ring|outline|overflow|cursor|transition|duration|ease|animate|leading|tracking|col|row|scale|translate|rotate)(-|$)|^(block|hidden|relative|absolute|fixed|sticky|group|peer|container|underline|uppercase|truncate|antialiased)$/

const picksOnly = (selector: string, element: Element): boolean => {
  const found = document.querySelectorAll(selector)
  return found.length === 1 && found[0] === element
}

/** The names that the element's author has given it, each with its selector. */
function ownNames(element: Element): Naming[] {
  const byAttribute = NAMING_ATTRIBUTES.flatMap((attribute) => {
    const name = element.getAttribute(attribute)
    if (!name || GENERATED.test(name)) return []
    return {
      name,
      selector: attribute === "id" ? `#${CSS.escape(name)}` : `[${attribute}=${JSON.stringify(name)}]`,
    }
  })
  const classes = [...element.classList].filter((name) => !GENERATED.test(name) && !UTILITY.test(name))
  return [...byAttribute, ...classes.map((name) => ({ name, selector: `.${CSS.escape(name)}` }))]
}

/** The way to the element from the nearest one around it that has a name of its own. */
function selectorByPlace(element: Element): string {
  const parent = element.parentElement
  if (!parent || element === document.body) return element.localName
  const own = ownNames(element).find(({ selector }) => picksOnly(selector, element))
  if (own) return own.selector
  const twins = [...parent.children].filter(({ localName }) => localName === element.localName)
  const place = twins.length > 1 ? `:nth-of-type(${twins.indexOf(element) + 1})` : ""
  return `${selectorByPlace(parent)} > ${element.localName}${place}`
}

export function nameElement(element: Element): Naming {
  const own = ownNames(element).find(({ selector }) => picksOnly(selector, element))
  if (own) return own
  const words =
    element.getAttribute("aria-label") ?? element.textContent.trim().split(/\s+/).slice(0, 2).join(" ")
  const name = slug(words.slice(0, 24), element.localName)
  return { name, selector: selectorByPlace(element), advice: `data-layer="${name}"` }
}
