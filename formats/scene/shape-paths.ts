// Only a `<path>` has a `d` to animate. So where a pasted `<rect>`, `<circle>` or the like has a `d` track, it is
// written as the path of the same outline, and its author's selectors are made to find it still.
import type { KeyspringDocument, Layer, MarkupElement, MarkupNode } from "keyspring"
import { findElement, round } from "keyspring/studio"
import { indexLayers, markupLayerOf } from "./layers.ts"
import { rewriteCss } from "./rewrite-css.ts"

/** On a path that stands for a basic shape, this holds the shape's tag. */
export const SHAPE_ATTRIBUTE = "data-shape"

type Attributes = Record<string, string | undefined>

const GEOMETRY = /^(x|y|width|height|[cr][xy]|r|[xy][12]|points)$/

const lengthsOf = (attributes: Attributes, names: string): number[] =>
  names.split(" ").map((name) => parseFloat(attributes[name] ?? "") || 0)

/** Fills a template of path data, with each number rounded. */
function data(texts: TemplateStringsArray, ...numbers: number[]): string {
  return String.raw(texts, ...numbers.map((number) => round(number, 3)))
}

/** From the rightmost point and clockwise, as SVG draws it. */
export function ellipsePath(x: number, y: number, radiusX: number, radiusY: number): string {
  const arcTo = (toX: number, toY: number): string => data`A${radiusX} ${radiusY} 0 0 1 ${toX} ${toY}`
  const quarters = [
    arcTo(x, y + radiusY),
    arcTo(x - radiusX, y),
    arcTo(x, y - radiusY),
    arcTo(x + radiusX, y),
  ]
  return [data`M${x + radiusX} ${y}`, ...quarters, "Z"].join(" ")
}

/** From the top left corner and clockwise, as SVG draws it. */
export function rectanglePath([left, top, width, height]: number[], radiusX = 0, radiusY = radiusX): string {
  const [right, bottom] = [left + width, top + height]
  const [rx, ry] = [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2)]
  if (!rx || !ry) return data`M${left} ${top} H${right} V${bottom} H${left} Z`
  const arcTo = (x: number, y: number): string => data`A${rx} ${ry} 0 0 1 ${x} ${y}`
  return [
    data`M${left + rx} ${top} H${right - rx}`,
    arcTo(right, top + ry),
    data`V${bottom - ry}`,
    arcTo(right - rx, bottom),
    data`H${left + rx}`,
    arcTo(left, bottom - ry),
    data`V${top + ry}`,
    arcTo(left + rx, top),
    "Z",
  ].join(" ")
}

/** A radius that is not given is the same as the other. */
function radiiOf({ rx, ry }: Attributes): [number, number] {
  const [radiusX, radiusY] = lengthsOf({ rx: rx ?? ry, ry: ry ?? rx }, "rx ry")
  return [radiusX, radiusY]
}

function roundPath(attributes: Attributes): string {
  const [x, y] = lengthsOf(attributes, "cx cy")
  return ellipsePath(x, y, ...radiiOf(attributes))
}

const OUTLINES: Record<string, ((attributes: Attributes) => string) | undefined> = {
  path: ({ d = "" }) => d,
  rect: (attributes) => rectanglePath(lengthsOf(attributes, "x y width height"), ...radiiOf(attributes)),
  circle: ({ cx, cy, r }) => roundPath({ cx, cy, rx: r }),
  ellipse: roundPath,
  line: (attributes) => `M${lengthsOf(attributes, "x1 y1 x2 y2").join(" ")}`,
  polyline: ({ points = "0 0" }) => `M${points.trim()}`,
  polygon: ({ points = "0 0" }) => `M${points.trim()} Z`,
}

/** The outline of an SVG shape as path data. Other elements have none. */
export function pathDataOf({ tag, attributes = {} }: MarkupElement): string | undefined {
  return Object.hasOwn(OUTLINES, tag) ? OUTLINES[tag]?.(attributes) : undefined
}

/** `shape` as a `<path>` of the outline `d`. */
export function asPath(shape: MarkupElement, d: string): MarkupElement {
  if (shape.tag === "path") return { ...shape, attributes: { ...shape.attributes, d } }
  const kept = Object.entries(shape.attributes ?? {}).filter(([name]) => !GEOMETRY.test(name))
  return {
    ...shape,
    tag: "path",
    attributes: { ...Object.fromEntries(kept), [SHAPE_ATTRIBUTE]: shape.tag, d },
  }
}

/** A tag in a selector, and not a part of a class, an id or an attribute's value. */
const SHAPE_TAG = /(?<=^|[\s>+~,(])(path|rect|circle|ellipse|line|polyline|polygon)(?![\w-])/g

function findingPaths(selector: string): string {
  // An export rewrites its document, and then draws the scene of that.
  if (selector.includes(SHAPE_ATTRIBUTE)) return selector
  return selector.replace(SHAPE_TAG, (tag) =>
    tag === "path"
      ? `path:where(:not([${SHAPE_ATTRIBUTE}]))`
      : `:is(${tag}, :where([${SHAPE_ATTRIBUTE}=${tag}]))`,
  )
}

function withSelectorsFindingPaths(layer: Layer): Layer {
  const { selector, children } = layer
  return {
    ...layer,
    selector: selector && findingPaths(selector),
    children: children?.map(withSelectorsFindingPaths),
  }
}

function outlinesIn({ id, d, children = [] }: Layer): [string, string][] {
  return [...(d === undefined ? [] : [[id, d] as [string, string]]), ...children.flatMap(outlinesIn)]
}

function rewriteMarkup(layer: Layer, morphing: ReadonlySet<string>): Layer {
  const reshaped = new Map(outlinesIn(layer))
  const changedTags = new Set<string>()
  const rewrite = (node: MarkupNode): MarkupNode => {
    if (typeof node === "string") return node
    const id = node.layer ?? ""
    const d = reshaped.get(id) ?? (morphing.has(id) ? pathDataOf(node) : undefined)
    if (d === undefined) return { ...node, children: node.children?.map(rewrite) }
    changedTags.add(node.tag)
    return asPath(node, d)
  }
  const nodes = layer.nodes?.map(rewrite)
  if (!changedTags.size) return layer
  if ([...changedTags].every((tag) => tag === "path")) return { ...layer, nodes }
  const css = layer.css && rewriteCss(layer.css, { selector: findingPaths })
  return { ...layer, nodes, css, children: layer.children?.map(withSelectorsFindingPaths) }
}

/** `document` with each pasted shape that morphs, or whose part has a `d` of its own, written as a path. */
export function withShapesAsPaths(document: KeyspringDocument): KeyspringDocument {
  const tracks = document.clips.flatMap((clip) => clip.tracks)
  const morphing = new Set(tracks.filter(({ property }) => property === "d").map(({ layer }) => layer))
  const rewrite = (layer: Layer): Layer => {
    if (layer.nodes) return morphing.size || outlinesIn(layer).length ? rewriteMarkup(layer, morphing) : layer
    return layer.children ? { ...layer, children: layer.children.map(rewrite) } : layer
  }
  return document.layers ? { ...document, layers: document.layers.map(rewrite) } : document
}

/** The path data that the layer `id` has while no track moves it, if it is a path or a pasted shape. */
export function outlineOf({ layers = [] }: KeyspringDocument, id: string): string | undefined {
  const entry = indexLayers(layers).get(id)
  const node = entry?.isPart ? findElement(markupLayerOf(entry)?.nodes ?? [], id) : undefined
  return entry?.layer.d ?? (node && pathDataOf(node))
}
