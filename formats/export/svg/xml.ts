import type { MarkupNode } from "keyspring"
import { escapeHtml } from "../../scene/safety.ts"

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg"
const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml"

/** XML has no way to write most control characters, or half of a surrogate pair. */
const UNWRITABLE = /(?![\t\n\r])\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu

export function escapeXml(text: string): string {
  return escapeHtml(text.replace(UNWRITABLE, ""))
}

/** Elements whose children are on lines of their own, since space between those does not show. */
const CONTAINER = /^(svg|g|defs|mask)$/

/** `node` as XML, in which each element that begins HTML or SVG has to say so. `namespace` is the one that it is written in. */
export function writeXml(node: MarkupNode, outer = SVG_NAMESPACE, namespace = outer): string {
  if (typeof node === "string") return escapeXml(node)
  const { tag, attributes = {}, children = [] } = node
  const own = tag === "svg" ? SVG_NAMESPACE : namespace
  const written = Object.entries({ ...(own !== outer && { xmlns: own }), ...attributes })
  const opening = [tag, ...written.map(([name, value]) => `${name}="${escapeXml(value)}"`)].join(" ")
  if (!children.length && own === SVG_NAMESPACE) return `<${opening}/>`
  const content = children.map((child) =>
    writeXml(child, own, tag === "foreignObject" ? HTML_NAMESPACE : own),
  )
  return `<${opening}>${CONTAINER.test(tag) ? `\n${content.join("\n")}\n` : content.join("")}</${tag}>`
}

/** A style sheet as the content of `<style>`. */
export function writeSheet(css: string): string {
  const text = css.replace(UNWRITABLE, "")
  return /[<&]|\]\]>/.test(text) ? `/*<![CDATA[*/${text.replaceAll("]]>", "]]\\3e ")}/*]]>*/` : text
}
