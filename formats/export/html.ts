import type { KeyspringDocument } from "keyspring"
import { toCssValue, type MarkupNode } from "keyspring/studio"
import { renderScene, sceneNodes, writeNode } from "../scene/html.ts"
import { withSafeClips } from "../scene/safe-clips.ts"
import { safeCss } from "../scene/safe-css.ts"
import { escapeHtml } from "../scene/safety.ts"
import { isPlaced, layerStyle } from "../scene/style.ts"
import { sceneLayers } from "../scene/layers.ts"
import { cssRules } from "./css/css.ts"
import { block, declarations } from "./css/syntax.ts"
import { dataLayerSelector, layersOf } from "./plan/layers.ts"
import { noteBrowserLimits } from "./plan/page-notes.ts"
import { planExport, type Plan } from "./plan/plan.ts"
import { createNamer, string } from "./script/syntax.ts"
import { listenFor } from "./script/triggers.ts"
import { indent } from "./text.ts"

/** Whatever the document holds, the page can load nothing. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; font-src data:"

const RESTART = `function restart(element, name) {
  element.classList.remove(name)
  // Reading the animations applies the removal, so that they start again.
  element.getAnimations()
  element.classList.add(name)
}`

/**
 * The scene's elements, and their looks as rules. An inline style would outrank the rule that a transition
 * leads to.
 */
export function sceneWithRules(
  document: KeyspringDocument,
  note: Plan["note"],
): { html: string; rules: string[] } {
  const layers = layersOf(document)
  const rules: string[] = []
  const isPlacedLayer = (node: MarkupNode): boolean =>
    typeof node !== "string" && node.layer !== undefined && isPlaced(layers.get(node.layer)!.layer)
  const write = (node: MarkupNode): string => {
    const entry = typeof node === "string" || node.layer === undefined ? undefined : layers.get(node.layer)
    if (typeof node === "string" || !entry || entry.isPart) return writeNode(node)
    const { style: inline, ...attributes } = node.attributes ?? {}
    const { layer } = entry
    const style = { ...(inline?.startsWith("d:") && { d: layer.d ?? "" }), ...layerStyle(layer, false) }
    const texts = Object.entries(style).map(([name, value]) => [name, safeCss(toCssValue(name, value))])
    rules.push(block(dataLayerSelector(layer), declarations(Object.fromEntries(texts), note)))
    const children = (node.children ?? []).map(write)
    // Between elements in the flow, a line break could show as a space.
    const content =
      node.children?.length && node.children.every(isPlacedLayer)
        ? `\n${children.join("\n")}\n`
        : children.join("")
    return writeNode({ ...node, attributes, children: [] }).replace(/(?=<\/\w+>$)/, () => content)
  }
  const html = sceneNodes(document).map(write).join("\n")
  return { html, rules: [...rules, renderScene(document).css].filter(Boolean) }
}

/** Starts the clips that CSS cannot start, by their class. A manual clip gets a button. */
function triggerScript(plan: Plan): { buttons: string[]; script: string } {
  const nameVariable = createNamer("restart", "entry", "observer")
  const buttons: string[] = []
  const sections = plan.clips.flatMap((clip) => {
    const { playClass } = clip
    if (!playClass) return []
    const holder = nameVariable(clip.holder.id)
    const [start, end] = ["add", "remove"].map((verb) => `${holder}.classList.${verb}(${string(playClass)})`)
    const restart = `restart(${holder}, ${string(playClass)})`
    const lines = [`const ${holder} = document.querySelector(${string(plan.selectorOf(clip.holder))})`]
    if (clip.trigger.type === "manual") {
      const button = `document.querySelectorAll("nav > button[data-clip]")[${buttons.length}]`
      buttons.push(`<button data-clip>Play ${escapeHtml(clip.name)}</button>`)
      return [...lines, ...listenFor({ type: "click" }, button, restart, end, "")].join("\n")
    }
    const repeats = clip.trigger.type === "click" && !clip.trigger.toggle
    return [
      ...lines,
      ...listenFor(clip.trigger, holder, repeats ? restart : start, end, nameVariable("is", clip.name, "on")),
    ].join("\n")
  })
  const script = [
    ...(sections.some((section) => section.includes("restart(")) ? [RESTART] : []),
    ...sections,
  ].join("\n\n")
  return { buttons, script }
}

export function writeHtml(given: KeyspringDocument, note: Plan["note"]): string {
  const document = withSafeClips({ ...given, layers: sceneLayers(given) })
  const plan = planExport(document, { note, selectorOf: dataLayerSelector })
  noteBrowserLimits(plan)
  const scene = sceneWithRules(document, note)
  const { buttons, script } = triggerScript(plan)
  const scrolls = plan.clips.some(({ trigger }) => /^(scroll|inView)$/.test(trigger.type))
  const page = block("body", [
    "display: grid;",
    "place-content: center;",
    "gap: 16px;",
    `min-height: ${scrolls ? 300 : 100}vh;`,
    "margin: 0;",
  ])
  // Unlike `hidden`, this makes no scroll container, which a view timeline would follow instead of the page.
  const stageStyle = renderScene(document).stageStyle.replace("overflow: hidden", "overflow: clip")
  const style = [page, ...scene.rules, ...cssRules(plan)].join("\n\n")
  return [
    "<!doctype html>",
    '<html lang="en">',
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    `<title>${escapeHtml(document.name)}</title>`,
    `<style>\n${style}\n</style>`,
    "</head>",
    "<body>",
    `<main style="${escapeHtml(stageStyle)}">\n${scene.html}\n</main>`,
    buttons.length && `<nav>\n${indent(buttons.join("\n"))}\n</nav>`,
    script && `<script type="module">\n${script}\n</script>`,
    "</body>",
    "</html>",
  ]
    .filter(Boolean)
    .join("\n")
}
