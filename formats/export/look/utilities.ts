// A component's look as Tailwind classes.
import type { Layer, MarkupNode } from "keyspring"
import { toCssName } from "keyspring/studio"
import type { Styles } from "../plan/plan.ts"
import { overlap, type Look } from "./look.ts"
import { isElement } from "./markup.ts"

/** The classes that say a whole declaration. */
const KEYWORDS = new Map([
  ["position: absolute", "absolute"],
  ["position: relative", "relative"],
  ["boxSizing: border-box", "box-border"],
  ["display: grid", "grid"],
  ["display: flex", "flex"],
  ["flexDirection: column", "flex-col"],
  ["gridArea: 1 / 1", "col-start-1 row-start-1"],
  ["placeItems: start", "place-items-start"],
  ["width: max-content", "w-max"],
  ["overflow: clip", "overflow-clip"],
  ["overflow: hidden", "overflow-hidden"],
  ["overflow: visible", "overflow-visible"],
  ["objectFit: cover", "object-cover"],
  ["textAlign: left", "text-left"],
  ["textAlign: center", "text-center"],
  ["whiteSpace: pre", "whitespace-pre"],
  ["whiteSpace: pre-wrap", "whitespace-pre-wrap"],
  ["fill: none", "fill-none"],
])

/** The utilities that take a plain length or colour in brackets. */
const PREFIXES = new Map(
  Object.entries({
    left: "left",
    top: "top",
    width: "w",
    height: "h",
    marginLeft: "ml",
    marginTop: "mt",
    gap: "gap",
    padding: "p",
    borderRadius: "rounded",
    backgroundColor: "bg",
    color: "text",
    fontSize: "text",
    fontWeight: "font",
    opacity: "opacity",
    fill: "fill",
    stroke: "stroke",
    strokeWidth: "stroke",
  }),
)

function utilityFor(property: string, value: string): string {
  const keyword = KEYWORDS.get(`${property}: ${value}`)
  if (keyword) return keyword
  const prefix = /^(-?[\d.]+(px|%)?|#[\da-f]+)$/i.test(value) && PREFIXES.get(property)
  const written = value.replaceAll(", ", ",").replaceAll(" ", "_").replaceAll('"', "'")
  return prefix ? `${prefix}-[${written}]` : `[${toCssName(property)}:${written}]`
}

/** Classes apply in an order of Tailwind's own, and cannot hold every character. */
function fitsInClass(property: string, styles: Styles): boolean {
  const dependsOnOrder = Object.keys(styles).some((other) => overlap(property, other))
  return !dependsOnOrder && /^[a-z]+$/i.test(property) && /^[\da-z #%.,()"/+*-]+$/i.test(styles[property])
}

/** `look` with its styles as classes where they can be, and with the classes in `more`. */
export function withUtilities(look: Look, more: Map<Layer, string[]>): Look {
  const classes = new Map<string, string[]>()
  const add = ({ id }: Layer, names: string[]): unknown =>
    classes.set(id, [...(classes.get(id) ?? []), ...names])
  const left: Look["styles"] = new Map()
  for (const [layer, styles] of look.styles) {
    const [fitting, rest] = [true, false].map((fits) =>
      Object.entries(styles).filter(([property]) => fitsInClass(property, styles) === fits),
    )
    add(
      layer,
      fitting.map(([property, value]) => utilityFor(property, value)),
    )
    if (rest.length) left.set(layer, Object.fromEntries(rest))
  }
  for (const [layer, names] of more) add(layer, names)

  const dress = (node: MarkupNode): MarkupNode => {
    if (!isElement(node)) return node
    const names = [node.attributes?.class, ...(classes.get(node.layer ?? "") ?? [])].filter(Boolean)
    const attributes = { ...node.attributes, ...(names.length && { class: names.join(" ") }) }
    return { ...node, attributes, children: node.children?.map(dress) }
  }
  return { ...look, nodes: look.nodes.map(dress), styles: left }
}
