import { parse, type AST } from "svelte/compiler"
import { InputError, placeOf } from "../../document/input-error.ts"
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

interface Source {
  text: string
  note: Report
}

/** The parser gives every node its place, though its types leave that out for expressions. */
const spanOf = (node: object): { start: number; end: number } => node as { start: number; end: number }
const textOf = (node: object, { text }: Source): string => text.slice(spanOf(node).start, spanOf(node).end)

const STYLE_BLOCK = /<style\b([^>]*)>([^]*?)<\/style\s*>/g

/** An attribute's value, which may be text with expressions in it, as one expression. */
function valueOf(value: AST.Attribute["value"], source: Source): string {
  if (value === true) return "true"
  const parts = [value].flat()
  if (parts.length === 1 && parts[0].type === "ExpressionTag") return textOf(parts[0].expression, source)
  const pieces = parts.map((part) =>
    part.type === "Text" ? part.data.replace(/[`\\$]/g, "\\$&") : `\${${textOf(part.expression, source)}}`,
  )
  return `\`${pieces.join("")}\``
}

function propsOf({ attributes }: AST.ElementLike, source: Source): [string, string][] {
  return attributes.flatMap((attribute): [string, string][] => {
    switch (attribute.type) {
      case "Attribute":
        return [[attribute.name, valueOf(attribute.value, source)]]
      case "SpreadAttribute":
        return [["…", textOf(attribute.expression, source)]]
      case "ClassDirective":
        return [["class", `{ ${JSON.stringify(attribute.name)}: ${textOf(attribute.expression, source)} }`]]
      case "StyleDirective":
        return [
          [
            "style",
            `\`${attribute.name}: \${${attribute.value === true ? attribute.name : valueOf(attribute.value, source)}}\``,
          ],
        ]
      case "OnDirective":
        return attribute.expression ? [[`on:${attribute.name}`, textOf(attribute.expression, source)]] : []
      case "BindDirective":
        return [[attribute.name === "this" ? "ref" : attribute.name, textOf(attribute.expression, source)]]
      default:
        source.note(
          placeOf(source.text, attribute.start).line,
          `${textOf(attribute, source).split("=")[0]} is left out`,
        )
        return []
    }
  })
}

function writeNode(node: AST.Fragment["nodes"][number], source: Source): string {
  switch (node.type) {
    case "Text":
      return jsxText(node.data)
    case "ExpressionTag":
      return `{${textOf(node.expression, source)}}`
    case "RegularElement":
    case "Component":
      return jsxElement(node.name, propsOf(node, source), writeFragment(node.fragment, source))
    case "IfBlock":
      return jsxChoice(
        textOf(node.test, source),
        writeFragment(node.consequent, source),
        writeFragment(node.alternate, source),
      )
    case "EachBlock": {
      const parameters = `${node.context ? textOf(node.context, source) : "_"}, ${node.index ?? "__index"}`
      const list = textOf(node.expression, source)
      // Svelte also takes anything with a length.
      return jsxList(`Array.from(${list})`, parameters, writeFragment(node.body, source))
    }
    case "KeyBlock":
      return writeFragment(node.fragment, source)
    case "SlotElement":
    case "RenderTag":
      return "{children}"
    case "Comment":
      return ""
    default:
      source.note(
        placeOf(source.text, node.start).line,
        `${textOf(node, source).split(/[\s>}]/)[0]} is left out`,
      )
      return ""
  }
}

function writeFragment(fragment: AST.Fragment | null | undefined, source: Source): string {
  return (fragment?.nodes ?? []).map((node) => writeNode(node, source)).join("")
}

function parseComponent(text: string): AST.Root {
  try {
    // The parser would refuse Sass, and the sheet has a reader of its own.
    return parse(
      text.replace(STYLE_BLOCK, (block) => block.replace(/[^\n]/g, " ")),
      { modern: true },
    )
  } catch (error) {
    const { message, start } = error as { message: string; start?: { line: number } }
    throw new InputError(`The Svelte component is not valid: ${message.split("\n")[0]}`, {
      line: start?.line,
    })
  }
}

export function rewriteSvelte(text: string, note: Report): Rewritten {
  const { module, instance, fragment } = parseComponent(text)
  const scripts = [module, instance].flatMap((script) => (script ? spanOf(script.content) : []))
  const styles = [...text.matchAll(STYLE_BLOCK)].map(({ 1: attributes, 2: sheet, index }) => ({
    text: onItsLine(sheet, text, index),
    language: /\blang=["']?(\w+)/.exec(attributes)?.[1],
  }))
  return { script: joinScripts(scripts, text, writeFragment(fragment, { text, note })), styles }
}
