// An animated SVG: the scene as shapes, and the style sheet of the CSS export to move them.
import type { KeyspringDocument, Layer, MarkupElement, MarkupNode } from "keyspring"
import { allFigures, assemble, figure, type Assembly, type Figure } from "../../figures/figure.ts"
import { groupBy } from "../../group-by.ts"
import { indexLayers, stageOf } from "../../scene/layers.ts"
import { safeAttribute } from "../../scene/safety.ts"
import { cssRules } from "../css/css.ts"
import { compactBlock, REDUCED_MOTION } from "../css/syntax.ts"
import { layOutScene, prefixOf, type Scene, type SceneOptions } from "../drawing/scene.ts"
import { FontSubsets } from "../fonts/subset.ts"
import { lookOf, lookRules } from "../look/look.ts"
import { dataLayerSelector } from "../plan/layers.ts"
import { planExport, type Note, type Plan } from "../plan/plan.ts"
import { drawOrEmbed, PLACEHOLDER, stageFontRules } from "./embedding.ts"
import { needsSmil, smilElement } from "./smil.ts"
import { tidy } from "./tidy.ts"
import { escapeXml, SVG_NAMESPACE, writeSheet, writeXml } from "./xml.ts"

/** CSS cannot stop SMIL. So a shape that morphs without end has a still twin, and one of the two is shown. */
const [MORPHING, STILL] = ["ks-morphing", "ks-still"]
const TWIN_RULES = [
  `.${STILL} { display: none }`,
  `${REDUCED_MOTION} { .${MORPHING} { display: none } .${STILL} { display: inline } }`,
]

/** What turns the nodes of the drawing into their final form. */
interface Finisher {
  scene: Scene
  smil: Map<string, Assembly["tracks"]>
  /** The HTML of the layers that are embedded, by id. */
  embedded: Map<string | undefined, MarkupNode>
  rules: Set<string>
}

function withSmil(element: MarkupElement, { scene, smil, rules }: Finisher): MarkupElement[] {
  const { attributes = {}, children = [] } = element
  const { width, height } = stageOf(scene.document)
  const tracks = (smil.get(element.layer ?? "") ?? []).filter(
    ({ clip = 0 }) => scene.clips[clip].duration > 0,
  )
  const animations = tracks.flatMap((track) => {
    const tolerance = track.property === "offset" ? 0.002 : Math.min(Math.max(width, height) / 2000, 0.15)
    const animation = smilElement(
      track,
      attributes[track.property] ?? "",
      scene.clips[track.clip ?? 0],
      tolerance,
    )
    return safeAttribute(element.tag, track.property, animation.attributes!.values) ? animation : []
  })
  const animated = { ...element, children: [...animations, ...children] }
  if (!tracks.some(({ property, clip = 0 }) => property === "d" && scene.clips[clip].repeat === "infinite"))
    return [animated]
  for (const rule of TWIN_RULES) rules.add(rule)
  const { id: _id, ...unnamed } = attributes
  return [
    { ...animated, attributes: { ...attributes, class: `${attributes.class} ${MORPHING}` } },
    { ...element, attributes: { ...unnamed, class: `${attributes.class} ${STILL}` } },
  ]
}

function finish(node: MarkupNode, finisher: Finisher): MarkupNode[] {
  if (typeof node === "string") return [node]
  const embedded = finisher.embedded.get(node.attributes?.[PLACEHOLDER])
  if (embedded) return [embedded]
  const children = node.children?.flatMap((child) => finish(child, finisher))
  if (node.layer === undefined) return [{ ...node, children }]
  // Inline, a style would outrank the rules that the clips set.
  const { style, ...attributes } = node.attributes ?? {}
  if (style) finisher.rules.add(compactBlock(`.${node.layer}`, [style]))
  return withSmil({ ...node, attributes, children }, finisher)
}

/** The plan that plays the drawing and the layers that stay HTML. The drawing is its first layer. */
function planOf(
  { document, clips }: Scene,
  drawing: Layer,
  tracks: Assembly["tracks"],
  embedded: Layer[],
  note: Note,
): Plan {
  const kept = indexLayers(embedded)
  const byClip = groupBy(tracks, ({ clip = 0 }) => clip)
  const played = clips.map(({ markers: _markers, ...clip }, index) => ({
    ...clip,
    tracks: [...(byClip.get(index) ?? []), ...clip.tracks.filter(({ layer }) => kept.has(layer))],
  }))
  const selectorOf = (layer: Layer): string => {
    if (!kept.has(layer.id)) return `.${layer.id}`
    return layer.pseudo
      ? `[data-layer-${layer.pseudo}=${JSON.stringify(layer.id)}]::${layer.pseudo}`
      : dataLayerSelector(layer)
  }
  const whole = { ...document, layers: [drawing, ...embedded], clips: played }
  return planExport(whole, { note, hasMarkup: true, selectorOf })
}

function noteSafariLimits(figures: Figure[], note: Note): void {
  for (const { tag, style, tracks } of allFigures(figures)) {
    const moved = tracks.map(({ property }) => property)
    if (tag !== "div" && (style.filter || moved.includes("filter")))
      note("Safari shows no CSS filter, such as a blur, on a shape.")
    if (tag.endsWith("Gradient") && moved.includes("transform")) note("Safari does not move a gradient.")
  }
}

function textIn(nodes: MarkupNode[] = []): string {
  return nodes.map((node) => (typeof node === "string" ? node : textIn(node.children))).join("")
}

/** One line for each rule, without the comments. */
function compact(rules: string[]): string {
  const lines = rules.map((rule) =>
    rule
      .replace(/^\/\*.*\*\/$/gm, "")
      .replace(/\s*\n\s*/g, " ")
      .trim(),
  )
  return lines.filter(Boolean).join("\n")
}

export function writeSvg(
  document: KeyspringDocument,
  options: Pick<SceneOptions, "note" | "isTransparent">,
): string {
  const { note } = options
  const prefix = prefixOf(document)
  const subsets = new FontSubsets(prefix)
  const scene = layOutScene(document, { ...options, subsets, blurs: true })
  const { figures, embedded } = drawOrEmbed(scene, note)
  noteSafariLimits(figures, note)

  const layers = embedded.map(({ layer }) => layer)
  const content = figure("svg", { children: tidy([...scene.background, ...figures], prefix) })
  const { nodes, parts, tracks } = assemble([content], new Set([prefix, ...indexLayers(layers).keys()]))
  const drawing: Layer = { id: prefix, type: "markup", nodes, children: parts }
  const plan = planOf(
    scene,
    drawing,
    tracks.filter((track) => !needsSmil(track)),
    layers,
    note,
  )
  const look = lookOf(plan)
  const [holder, ...html] = look.nodes as MarkupElement[]
  look.styles.delete(drawing)

  const finisher: Finisher = {
    scene,
    smil: groupBy(tracks.filter(needsSmil), ({ layer }) => layer),
    embedded: new Map(html.map((node) => [node.layer, node])),
    rules: new Set(),
  }
  const [root] = holder.children as MarkupElement[]
  const body = (root.children ?? []).flatMap((node) => finish(node, finisher)).map((node) => writeXml(node))
  const fonts = [...subsets.rules, ...stageFontRules(textIn(html))]
  const sheet = compact([
    ...finisher.rules,
    ...(html.length ? lookRules(look, plan) : []),
    ...cssRules(plan),
    ...fonts,
  ])
  const { width, height } = stageOf(document)
  return [
    `<svg xmlns="${SVG_NAMESPACE}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" text-rendering="geometricPrecision">`,
    `<title>${escapeXml(document.name)}</title>`,
    ...(sheet ? [`<style>\n${writeSheet(sheet)}\n</style>`] : []),
    ...body,
    "</svg>",
  ].join("\n")
}
