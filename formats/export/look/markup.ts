import type { MarkupElement, MarkupNode } from "keyspring"
import { LAYER_TYPES } from "../../scene/layer-types.ts"
import { escapeHtml } from "../../scene/safety.ts"
import { isPlaced } from "../../scene/style.ts"
import { layersOf } from "../plan/layers.ts"
import type { Plan } from "../plan/plan.ts"

/** How a template language differs from HTML. */
export interface Dialect {
  /** Keeps braces in the user's text from being read as code. */
  escapesBraces?: boolean
  /** Writes a text whose line breaks or runs of spaces the language would otherwise fold into one space. */
  keepSpaces?(text: string): string
  /** Written as it is in the opening tag of the outermost element. */
  rootAttribute?: string
  /** Starts each line. Indenting afterwards would also change the lines of a text. */
  margin?: string
}

const VOID_TAG = /^(area|br|col|hr|img|input|source|track|wbr)$/i

export const isElement = (node: MarkupNode): node is MarkupElement => typeof node !== "string"

/** Tells whether line breaks between an element's children would stay unseen. In a flow, they could show as spaces. */
export function createBreakTest({ document }: Plan): (element: MarkupElement) => boolean {
  const entries = layersOf(document)
  const isBlock = (node: MarkupNode): boolean => {
    const entry = isElement(node) && node.layer !== undefined ? entries.get(node.layer) : undefined
    if (!entry || entry.isPart) return false
    const { layer } = entry
    const isInline = LAYER_TYPES[layer.type].isInline || `${layer.style?.display}`.includes("inline")
    return !isInline || isPlaced(layer) || layer.style?.gridArea !== undefined
  }
  const isBlank = (node: MarkupNode): boolean => !isElement(node) && !node.trim()
  return ({ tag, children = [] }) => {
    if (/^(svg|g|defs)$/.test(tag))
      return children.some(isElement) && children.every((node) => isElement(node) || isBlank(node))
    return children.length > 0 && children.every(isBlock)
  }
}

/** `nodes` as indented HTML. */
export function writeMarkup(nodes: MarkupNode[], plan: Plan, dialect: Dialect = {}): string {
  const canBreak = createBreakTest(plan)
  const { margin: outerMargin = "" } = dialect
  const escape = (text: string): string =>
    dialect.escapesBraces
      ? escapeHtml(text).replaceAll("{", "&#123;").replaceAll("}", "&#125;")
      : escapeHtml(text)

  const entries = layersOf(plan.document)

  const write = (node: MarkupNode, margin: string, isInText: boolean, extra?: string): string => {
    if (!isElement(node))
      return (isInText && /[\n\t]| {2}/.test(node) && dialect.keepSpaces?.(node)) || escape(node)
    const isText = isInText || entries.get(node.layer ?? "")?.layer.type === "text"
    const { tag, attributes = {}, children = [] } = node
    const written = Object.entries(attributes).map(([name, value]) =>
      value === "" && name !== "alt" ? name : `${name}="${escape(value)}"`,
    )
    const opening = `<${[tag, ...(extra ? [extra] : []), ...written].join(" ")}>`
    if (VOID_TAG.test(tag)) return opening
    if (!canBreak(node))
      return `${opening}${children.map((child) => write(child, margin, isText)).join("")}</${tag}>`
    const lines = children
      .filter(isElement)
      .map((child) => `\n${margin}  ${write(child, `${margin}  `, isText)}`)
    return `${opening}${lines.join("")}\n${margin}</${tag}>`
  }
  return nodes.map((node) => outerMargin + write(node, outerMargin, false, dialect.rootAttribute)).join("\n")
}
