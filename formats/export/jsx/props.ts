import type { MarkupElement } from "keyspring"
import { camelCase } from "../../names.ts"
import type { Props } from "./syntax.ts"

const RENAMED = new Map([
  ["class", "className"],
  ["for", "htmlFor"],
  ["colspan", "colSpan"],
  ["rowspan", "rowSpan"],
  ["tabindex", "tabIndex"],
  ["readonly", "readOnly"],
  ["maxlength", "maxLength"],
  ["autocomplete", "autoComplete"],
  ["xlink:href", "href"],
  ["value", "defaultValue"],
  ["checked", "defaultChecked"],
])

const FLAGS = /^(checked|disabled|hidden|multiple|open|readonly|required|selected|data-word|data-letter)$/
const NUMBERS = /^(colspan|rowspan|tabindex|maxlength|rows|cols)$/

function styleObject(text: string): Props {
  const pairs = text.split(/;(?![^(]*\))/).flatMap((declaration) => {
    const [, name, value] = /^\s*([\w-]+)\s*:(.+)$/s.exec(declaration) ?? []
    if (!name || name === "d") return []
    const key = name.startsWith("--") ? name : camelCase(name.toLowerCase()).replace(/^webkit/, "Webkit")
    return [[key, value.trim()]]
  })
  return Object.fromEntries(pairs)
}

function propValue(name: string, value: string): unknown {
  if (name === "style") return styleObject(value)
  return NUMBERS.test(name) ? Number(value) || 0 : FLAGS.test(name) || value
}

/** An element's attributes as React takes them. */
export function attributeProps({ attributes = {} }: MarkupElement): Props {
  const props = Object.entries(attributes).map(([name, value]) => [
    RENAMED.get(name) ?? (/^(data|aria)-/.test(name) ? name : camelCase(name.replace(":", "-"))),
    propValue(name, value),
  ])
  return Object.fromEntries(props)
}
