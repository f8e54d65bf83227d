// A figure is an SVG element that carries its own tracks. Lottie is read into figures, and a scene is drawn as
// figures on its way out as SVG or Lottie.
import type { Layer, MarkupNode, Track } from "keyspring"
import { claimName, slug } from "../names.ts"
import { styleText, type Style } from "../scene/style.ts"

export interface FigureTrack extends Omit<Track, "layer" | "stagger"> {
  /** The place of its clip among those that play together. Defaults to the first. */
  clip?: number
  /** Its property is an attribute that CSS cannot move. */
  isAttribute?: boolean
}

export interface Figure {
  tag: string
  /** A figure that has a name or a track becomes a layer. */
  name?: string
  attributes: Record<string, string>
  style: Style
  tracks: FigureTrack[]
  children: Figure[]
  text?: string
}

export function figure(tag: string, fields: Partial<Figure> = {}): Figure {
  return { tag, attributes: {}, style: {}, tracks: [], children: [], ...fields }
}

export function group(children: Figure[], fields: Partial<Figure> = {}): Figure {
  return figure("g", { ...fields, children })
}

/** `figures` and all that is inside them. */
export function allFigures(figures: Figure[]): Figure[] {
  return figures.flatMap((each) => [each, ...allFigures(each.children)])
}

/** Whether `each` does nothing but hold its children. */
export function isBareGroup({ tag, attributes, style, tracks }: Figure): boolean {
  return tag === "g" && !tracks.length && !Object.keys({ ...attributes, ...style }).length
}

/** Figures as the content of a markup layer. */
export interface Assembly {
  nodes: MarkupNode[]
  parts: Layer[]
  tracks: (FigureTrack & Pick<Track, "layer">)[]
}

const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon)$/

/** `ids` holds the layer ids that are taken. */
export function assemble(figures: Figure[], ids: Set<string>): Assembly {
  const tracks: Assembly["tracks"] = []
  const nodeOf = (each: Figure, siblings: Layer[]): MarkupNode => {
    const { tag, name, style, text } = each
    const inner: Layer[] = []
    const isLayer = name !== undefined || each.tracks.length > 0
    const id = isLayer ? claimName(slug(name ?? tag, "layer").replace(/^\d/, "layer-$&"), ids) : undefined
    if (id) for (const track of each.tracks) tracks.push({ layer: id, ...track })
    const children = [
      ...(text ? [text] : []),
      ...each.children.map((child) => nodeOf(child, id ? inner : siblings)),
    ]

    const hasStyle = Object.keys(style).length > 0
    const attributes = { ...each.attributes, ...(!id && hasStyle && { style: styleText(style) }) }
    if (id) {
      const type = SHAPE.test(tag) ? "path" : "box"
      siblings.push({ id, name, type, ...(hasStyle && { style }), ...(inner.length && { children: inner }) })
    }
    return {
      tag,
      ...(id && { layer: id }),
      ...(Object.keys(attributes).length && { attributes }),
      ...(children.length && { children }),
    }
  }
  const parts: Layer[] = []
  return { nodes: figures.map((each) => nodeOf(each, parts)), parts, tracks }
}
