import type { JSXElement, JSXFragment, JSXOpeningElement, Node } from "@babel/types"
import {
  createFields,
  fieldLines,
  initialOf,
  isFields,
  lineOf,
  Markup,
  Opaque,
  type Fields,
  type Known,
} from "./known.ts"
import { memberOf } from "./members.ts"
import { lookUp, valueOf, type Scope } from "./scope.ts"

function spellingOf(name: JSXOpeningElement["name"]): string {
  if (name.type === "JSXMemberExpression") return `${spellingOf(name.object)}.${name.property.name}`
  return name.type === "JSXNamespacedName" ? `${name.namespace.name}:${name.name.name}` : name.name
}

/** An element's tag as it is written. */
export function tagOf({ openingElement }: JSXElement): string {
  return spellingOf(openingElement.name)
}

/** What a tag stands for: the name of an HTML or SVG element, or else the value of its variable. */
function typeOf(tag: string, node: Node, scope: Scope): Known {
  if (/^[a-z][^.]*$/.test(tag)) return tag
  const [name, ...members] = tag.split(".")
  const root = lookUp(scope, name)?.() ?? new Opaque(name, node)
  return members.reduce<Known>((object, member) => memberOf(object, member, node), root)
}

/** JSX drops the white space around line breaks, and joins what is left of the lines with spaces. */
function textOf(raw: string): string {
  return raw.replace(/^[ \t]*\n[ \t\n]*|[ \t]*\n[ \t\n]*$/g, "").replace(/[ \t]*\n[ \t\n]*/g, " ")
}

function childrenOf({ children }: JSXElement | JSXFragment, scope: Scope): Known[] {
  return children.flatMap((child): Known[] => {
    if (child.type === "JSXText") return textOf(child.value) ? [textOf(child.value)] : []
    const isComment =
      child.type === "JSXExpressionContainer" && child.expression.type === "JSXEmptyExpression"
    return isComment ? [] : [valueOf(child, scope)]
  })
}

function propsOf({ attributes }: JSXOpeningElement, scope: Scope): Fields {
  let props = createFields()
  for (const attribute of attributes) {
    if (attribute.type === "JSXSpreadAttribute") {
      const spread = initialOf(valueOf(attribute.argument, scope))
      if (isFields(spread)) props = createFields(props, spread)
      // A spread that is not known stays in sight as a prop, so that it can be reported.
      else if (spread instanceof Opaque && (spread.module || spread.args)) props["…"] = spread
    } else {
      const name = spellingOf(attribute.name)
      props[name] = attribute.value ? valueOf(attribute.value, scope) : true
      fieldLines.get(props)?.set(name, lineOf(attribute))
    }
  }
  return props
}

export function evaluateJsx(node: JSXElement | JSXFragment, scope: Scope): Markup {
  const children = childrenOf(node, scope)
  const props = node.type === "JSXElement" ? propsOf(node.openingElement, scope) : createFields()
  if (children.length) props.children = children.length === 1 ? children[0] : children
  const tag = node.type === "JSXElement" ? tagOf(node) : ""
  return new Markup(tag && typeOf(tag, node, scope), tag, props, node)
}
