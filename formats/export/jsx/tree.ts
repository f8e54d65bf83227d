import type { MarkupElement, MarkupNode } from "keyspring"
import { createBreakTest, isElement } from "../look/markup.ts"
import { layersOf } from "../plan/layers.ts"
import type { Plan } from "../plan/plan.ts"
import type { JsxChild, JsxNode } from "./syntax.ts"

/** Gives the props of an element, and its tag and children if they are not its own. */
export type Describe = (element: MarkupElement) => Pick<JsxNode, "props"> & Partial<JsxNode>

/** A scene's element, and all in it, as JSX. */
export function toJsx(root: MarkupElement, plan: Plan, describe: Describe): JsxNode {
  const canBreak = createBreakTest(plan)
  const entries = layersOf(plan.document)

  const convert = (element: MarkupElement, isPasted: boolean): JsxNode => {
    const { tag, layer, children = [] } = element
    const collapses =
      tag !== "pre" && tag !== "textarea" && (isPasted || entries.get(layer ?? "")?.layer.type === "markup")
    // The line breaks of pasted markup are its layout as text, and show as single spaces.
    const convertChild = (node: MarkupNode): JsxChild =>
      isElement(node) ? convert(node, collapses) : collapses ? node.replace(/[ \t\r\n]+/g, " ") : node
    const isFlow = !canBreak(element)
    const described = describe(element)
    const shown = isFlow ? children.filter((node) => node !== "") : children.filter(isElement)
    return { tag, isFlow, ...described, children: described.children ?? shown.map(convertChild) }
  }
  return convert(root, false)
}
