import {
  NodeTypes,
  parse,
  type DirectiveNode,
  type ElementNode,
  type TemplateChildNode,
} from "@vue/compiler-dom"
import { InputError } from "../../document/input-error.ts"
import { camelCase } from "../../names.ts"
import type { Report } from "../draft.ts"
import {
  joinScripts,
  jsxChoice,
  jsxElement,
  jsxList,
  jsxText,
  onItsLine,
  type Rewritten,
} from "./jsx-text.ts"

const isElement = (node?: TemplateChildNode): node is ElementNode => node?.type === NodeTypes.ELEMENT

function directiveOf({ props }: ElementNode, ...names: string[]): DirectiveNode | undefined {
  return props.find(
    (prop): prop is DirectiveNode => prop.type === NodeTypes.DIRECTIVE && names.includes(prop.name),
  )
}

const expressionOf = (directive?: DirectiveNode): string => directive?.exp?.loc.source ?? ""

function propsOf({ props }: ElementNode, note: Report): [string, string][] {
  return props.flatMap((prop): [string, string][] => {
    if (prop.type === NodeTypes.ATTRIBUTE)
      return [[prop.name, prop.value ? JSON.stringify(prop.value.content) : "true"]]
    const argument = prop.arg?.loc.source
    const expression = expressionOf(prop)
    if (prop.name === "bind") {
      const name = /^while-/.test(argument ?? "") ? camelCase(argument!) : (argument ?? "…")
      return [[name, expression || camelCase(name)]]
    }
    if (prop.name === "on")
      return [[`on:${argument}`, /^[\w$.]+$/.test(expression) ? expression : `() => { ${expression} }`]]
    if (prop.name === "text") return [["children", expression]]
    if (!/^(if|else(-if)?|for|show|slot|model|once|memo|cloak)$/.test(prop.name))
      note(prop.loc.start.line, `v-${prop.name} is left out`)
    return []
  })
}

function writeElement(element: ElementNode, note: Report): string {
  const { tag } = element
  const children = writeNodes(element.children, note)
  if (/^transition(-?group)?$/i.test(tag))
    note(element.loc.start.line, `The classes that <${tag}> adds as things enter and leave are not applied`)
  if (tag === "slot") return children || "{children}"
  const single = /^(template|transition|teleport)$/i.test(tag)
    ? children
    : jsxElement(tag, propsOf(element, note), children)
  const [, parameters, list] =
    /^\s*\(?([^]*?)\)?\s+(?:in|of)\s+([^]*)$/.exec(expressionOf(directiveOf(element, "for"))) ?? []
  // Vue also counts: `n in 3` is 1, 2 and 3.
  const items = `typeof (${list}) === "number" ? Array.from({ length: ${list} }, (_, index) => index + 1) : (${list})`
  return list ? jsxList(items, parameters, single) : single
}

/** The element at `index` if its condition holds, and else those of its chain of `v-else`. */
function writeBranch(nodes: TemplateChildNode[], index: number, note: Report): string {
  const element = nodes[index] as ElementNode
  const test = expressionOf(directiveOf(element, "if", "else-if", "show"))
  if (!test) return writeElement(element, note)
  const next = nodes.findIndex((node, other) => other > index && isElement(node))
  const otherwise =
    next > 0 && directiveOf(nodes[next] as ElementNode, "else", "else-if")
      ? writeBranch(nodes, next, note)
      : ""
  return jsxChoice(test, writeElement(element, note), otherwise)
}

function writeNodes(nodes: TemplateChildNode[], note: Report): string {
  const written = nodes.map((node, index) => {
    if (node.type === NodeTypes.TEXT) return jsxText(node.content)
    if (node.type === NodeTypes.INTERPOLATION) return `{${node.content.loc.source}}`
    return isElement(node) && !directiveOf(node, "else", "else-if") ? writeBranch(nodes, index, note) : ""
  })
  return written.join("")
}

function parseBlocks(source: string): ElementNode[] {
  const onError = ({ message, loc }: { message: string; loc?: { start: { line: number } } }): never => {
    throw new InputError(`The Vue component is not valid: ${message.replace(/\.$/, "")}`, {
      line: loc?.start.line,
    })
  }
  return parse(source, { parseMode: "sfc", onError }).children.filter(isElement)
}

export function rewriteVue(source: string, note: Report): Rewritten {
  const blocks = parseBlocks(source)
  const named = (name: string): ElementNode[] =>
    blocks.filter(({ tag, children }) => tag === name && children.length)
  const spanOf = ({ children: [{ loc }] }: ElementNode): { start: number; end: number } => ({
    start: loc.start.offset,
    end: loc.end.offset,
  })
  const markup = writeNodes(named("template")[0]?.children ?? [], note)
  const styles = named("style").map((block) => {
    const { start, end } = spanOf(block)
    const text = source.slice(start, end)
    if (text.includes("v-bind(")) note(block.loc.start.line, "The values of v-bind() in the CSS are left out")
    const language = block.props.find(({ name }) => name === "lang")
    return {
      text: onItsLine(text, source, start),
      language: language?.type === NodeTypes.ATTRIBUTE ? language.value?.content : undefined,
    }
  })
  return { script: joinScripts(named("script").map(spanOf), source, markup), styles }
}
