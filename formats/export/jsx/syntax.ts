import { code, Code, literal, SPREAD, string } from "../script/syntax.ts"
import { indent } from "../text.ts"

/** A prop whose name starts with `//` is written as a comment among the others. */
export type Props = Record<string, unknown>

export interface JsxNode {
  /** Empty for a fragment. */
  tag: string
  props: Props
  /** Elements, text, and expressions. */
  children: JsxChild[]
  /** Its children are a flow of text, in which a line break would lose a space. */
  isFlow?: boolean
}

export type JsxChild = JsxNode | string | Code

export const isJsxNode = (child: JsxChild): child is JsxNode =>
  typeof child === "object" && !(child instanceof Code)

/** The element that puts a component's `styles` in the page. */
export function styleElement(): JsxNode {
  return { tag: "style", props: {}, children: [code("styles")] }
}

function attribute(name: string, value: unknown): string {
  if (name === SPREAD) return `{...${literal(value)}}`
  if (value === true) return name
  if (typeof value === "string" && !/["&\\\p{Cc}<\u2028\u2029]/u.test(value)) return `${name}="${value}"`
  // React's type for a style has no variables.
  const hasVariables = name === "style" && Object.keys(value as Props).some((key) => key.startsWith("--"))
  return `${name}={${literal(value, 84 - name.length)}${hasVariables ? " as React.CSSProperties" : ""}}`
}

function writeChild(child: JsxChild): string {
  if (child instanceof Code) return `{${child.text}}`
  if (isJsxNode(child)) return jsxElement(child)
  return /[{}<>&\p{Cc}\u2028\u2029]|^\s*\/[/*]/u.test(child) ? `{${string(child)}}` : child
}

export function jsxElement({ tag, props, children, isFlow }: JsxNode): string {
  const attributes = Object.entries(props).flatMap(([name, value]) =>
    value === undefined ? [] : attribute(name, value),
  )
  const line = [tag, ...attributes].join(" ")
  const fits = line.length < 84 && !line.includes("\n") && !attributes.some((text) => text.startsWith("//"))
  const opening = fits ? `<${line}` : `<${tag}\n${indent(attributes.join("\n"))}\n`
  if (!children.length) return `${opening}${fits ? " " : ""}/>`
  // JSX keeps the spaces within a line, so a flow needs no `{" "}`.
  const content = children.map(writeChild).join(isFlow ? "" : "\n")
  const isShort = fits && line.length + content.length < 76 && !/[\n<]/.test(content)
  const hasOuterSpace = content !== content.trim()
  return isShort || hasOuterSpace
    ? `${opening}>${content}</${tag}>`
    : `${opening}>\n${indent(content)}\n</${tag}>`
}
