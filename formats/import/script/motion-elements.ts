import type { JSXElement, Node } from "@babel/types"
import { cssIdentifier } from "../../css-text.ts"
import { dataLayerSelector } from "../../export/plan/layers.ts"
import type { Subject } from "../draft.ts"
import { subjectAt } from "../subjects.ts"
import { evaluate } from "./evaluate.ts"
import { createFields, fieldLines, isFields, lineOf, type Fields } from "./known.ts"
import type { Place } from "./walk.ts"

/** A JSX element that is, or holds, a `motion` element. */
export interface JsxElement {
  node: JSXElement
  /** Its selector, so that a call on that selector moves the same layer; or its node, if another had that first. */
  key: unknown
  tag: string
  isMotion: boolean
  props: Fields
  /** It is written once and shown for each item of a list. */
  isRepeated: boolean
  parent?: JsxElement
  children: JsxElement[]
}

const TELLING_PROPS = ["animate", "variants", "whileHover", "whileTap", "whileFocus", "whileInView"]

function tagOf({ name }: JSXElement["openingElement"]): string {
  if (name.type !== "JSXMemberExpression") return name.type === "JSXIdentifier" ? name.name : ""
  return `${"name" in name.object ? name.object.name : ""}.${name.property.name}`
}

function readProps({ openingElement }: JSXElement, { scope }: Place): Fields {
  let props = createFields()
  for (const attribute of openingElement.attributes) {
    if (attribute.type === "JSXSpreadAttribute") {
      const spread = evaluate(attribute.argument, scope)
      if (isFields(spread)) props = createFields(props, spread)
    } else if (attribute.name.type === "JSXIdentifier") {
      props[attribute.name.name] = attribute.value ? evaluate(attribute.value, scope) : true
      fieldLines.get(props)?.set(attribute.name.name, lineOf(attribute))
    }
  }
  return props
}

function ownSelector({ "data-layer": layer, id, className }: Fields): string | undefined {
  if (typeof layer === "string") return dataLayerSelector({ id: layer })
  if (typeof id === "string" && id) return `#${cssIdentifier(id)}`
  // Several classes are usually utilities, which say nothing about what an element is.
  return typeof className === "string" && /^\S+$/.test(className) ? `.${cssIdentifier(className)}` : undefined
}

/** Collects elements, which arrive children first, into trees. */
export function createJsxCollector(): {
  add(node: JSXElement, place: Place): JsxElement
  roots: JsxElement[]
} {
  const waiting = new Map<Node, JsxElement[]>()
  const roots: JsxElement[] = []
  const selectors = new Set<string | undefined>()
  return {
    roots,
    add(node, place) {
      const tag = tagOf(node.openingElement)
      const outer = place.ancestors.findLastIndex(({ type }) => type === "JSXElement")
      const isRepeated =
        Boolean(place.isRepeated) && place.ancestors.slice(outer + 1).some((ancestor) => "params" in ancestor)
      const props = readProps(node, place)
      // A component that `motion.create` or `styled` made is known only by its props.
      const isMotion =
        /^(motion|m)\.|^Motion(?!Config$)/.test(tag) ||
        (/^[A-Z]/.test(tag) && TELLING_PROPS.some((name) => isFields(props[name])))
      const selector = ownSelector(props)
      const key = selector && !selectors.has(selector) ? subjectAt(selector).key : node
      selectors.add(selector)
      const element: JsxElement = {
        node,
        key,
        tag,
        isMotion,
        props,
        isRepeated,
        children: waiting.get(node) ?? [],
      }
      for (const child of element.children) child.parent = element
      if (!isMotion && !element.children.length) return element
      // A fragment has no element, so its children are its parent's.
      const kept = /Fragment$/.test(tag)
        ? element.children.map((child) =>
            Object.assign(child, { parent: undefined, isRepeated: isRepeated || child.isRepeated }),
          )
        : [element]
      if (outer < 0) roots.push(...kept)
      else waiting.set(place.ancestors[outer], [...(waiting.get(place.ancestors[outer]) ?? []), ...kept])
      return element
    },
  }
}

function selectorByPlace({ node, parent }: JsxElement): string | undefined {
  const place = parent?.node.children.filter(({ type }) => type === "JSXElement").indexOf(node) ?? -1
  const around = parent && place >= 0 && subjectOf({ ...parent, parent: undefined }).selector
  return around ? `${around} > :nth-child(${place + 1})` : undefined
}

/** The layer that stands for `element`, named by its class, its id or its tag. */
export function subjectOf(element: JsxElement): Subject {
  const { key, props, tag, node } = element
  const selector = ownSelector(props)
  const name =
    (selector && subjectAt(selector).name) || tag.replace(/^\w+\.|^Motion/, "").replace(/^div$/, "box")
  const words = node.children.every(({ type }) => type === "JSXText")
    ? node.children.map((child) => (child as { value: string }).value.trim()).join(" ")
    : ""
  const isText = words && /\.(h\d|p|span)$/.test(tag)
  let parent = element.parent
  while (parent && !parent.isMotion) parent = parent.parent
  const look = isText
    ? { type: "text" as const, text: words }
    : typeof props.d === "string"
      ? { type: "path" as const, d: props.d }
      : {}
  return {
    key,
    name,
    selector: selector ?? selectorByPlace(element),
    parent: parent && subjectOf(parent),
    ...look,
  }
}
