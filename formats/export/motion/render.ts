// The component's elements as JSX.
import type { MarkupElement, MarkupNode } from "keyspring"
import { withLists } from "../jsx/lists.ts"
import { jsxElement, type JsxNode, type Props } from "../jsx/syntax.ts"
import { toJsx } from "../jsx/tree.ts"
import { isElement } from "../look/markup.ts"
import { code, literal, type Code } from "../script/syntax.ts"
import { indent } from "../text.ts"
import type { Component } from "./component.ts"

/** The props that ask nothing of Motion. */
const PLAIN_PROPS = /^(ref|onClick|onFocus|onBlur|tabIndex|ownStyle|\/\/.*)$/

const textOf = (node: MarkupNode): string =>
  isElement(node) ? (node.children ?? []).map(textOf).join("") : node

function describe(element: MarkupElement, { elements, props }: Component): Pick<JsxNode, "tag" | "props"> {
  const own = elements.propsOf(element)
  const added = props.get(element) ?? {}
  const { ownStyle, transformTemplate, ...moving } = added
  const style = { ...(own.style as Props), ...(ownStyle as Props), ...(moving.style as Props) }
  const isMotion = Object.keys(added).some((name) => !PLAIN_PROPS.test(name))
  return {
    tag: isMotion ? `motion.${element.tag}` : element.tag,
    props: { ...own, ...moving, style: Object.keys(style).length ? style : undefined, transformTemplate },
  }
}

/** Words or letters as a list, each with the space that follows it. */
function mapText({ children = [] }: MarkupElement, component: Component): Code[] {
  const items = children.flatMap((word, place) => {
    const letters = isElement(word) ? (word.children?.filter(isElement) ?? []) : []
    const own = letters.length ? letters : [word].filter(isElement)
    const isSpaced = (index: number): boolean => index === own.length - 1 && Boolean(children[place + 1])
    return own.map((item, index) => ({ item, text: textOf(item) + (isSpaced(index) ? " " : "") }))
  })
  if (!items.length) return []
  component.imports.add("Fragment")
  const span = { ...describe(items[0].item, component), children: [code("part.trim()")] }
  const space = code('part.endsWith(" ") && " "')
  const fragment = jsxElement({ tag: "Fragment", props: { key: code("index") }, children: [span, space] })
  const texts = items.map(({ text }) => text)
  return [code(`${literal(texts, 70)}.map((part, index) => (\n${indent(fragment)}\n))`)]
}

/** The root element. The lists that it maps over are added to the component's definitions. */
export function renderElements(component: Component): JsxNode {
  const { plan, elements, mapped, nameVariable } = component
  const root = toJsx(elements.root, plan, (element) => {
    const isMapped = element.layer !== undefined && mapped.has(element.layer)
    return { ...describe(element, component), ...(isMapped && { children: mapText(element, component) }) }
  })
  const definitions: string[] = []
  const listed = withLists({ ...root, isFlow: false }, { nameVariable, definitions })
  for (const definition of definitions) component.definitions.add(definition)
  return listed
}
