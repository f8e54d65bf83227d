import { literal, string } from "../script/syntax.ts"
import { indent } from "../text.ts"

/** A prop whose name starts with `//` is written as a comment among the others. */
export type Props = Record<string, unknown>

function attribute(name: string, value: unknown): string {
  if (value === true) return name
  if (typeof value === "string" && !/["&\\\p{Cc}<\u2028\u2029]/u.test(value)) return `${name}="${value}"`
  return `${name}={${literal(value, 84 - name.length)}}`
}

/** Text between tags, in braces unless it is plain. */
export function jsxText(text: string): string {
  return /^\s|\s$|\s\s|[{}<>&\p{Cc}\u2028\u2029]|^\/[/*]/u.test(text) ? `{${string(text)}}` : text
}

export function jsxElement(tag: string, props: Props, children: string[] = []): string {
  const attributes = Object.entries(props).flatMap(([name, value]) =>
    value === undefined ? [] : attribute(name, value),
  )
  const line = [tag, ...attributes].join(" ")
  const fits = line.length < 84 && !line.includes("\n") && !attributes.some((text) => text.startsWith("//"))
  const opening = fits ? `<${line}` : `<${tag}\n${indent(attributes.join("\n"))}\n`
  if (!children.length) return `${opening}${fits ? " " : ""}/>`
  const content = children.join("\n")
  const isShort = fits && line.length + content.length < 76 && !/[\n<]/.test(content)
  return isShort ? `${opening}>${content}</${tag}>` : `${opening}>\n${indent(content)}\n</${tag}>`
}
