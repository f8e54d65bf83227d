// A scene as blocks: layers with their look as it varies, and with each stagger handed to the items that it moves.
import type { Layer } from "keyspring"
import { CHANNELS, restOf, toCssName, TRIMS, type Font } from "keyspring/studio"
import type { Figure, FigureTrack } from "../../figures/figure.ts"
import { playTrack } from "../../figures/tracks.ts"
import { constant, derive, type Varying } from "../../figures/varying.ts"
import { expand } from "../../import/markup/longhands.ts"
import { STAGE_TYPE } from "../../scene/html.ts"
import { layerStyle } from "../../scene/style.ts"
import { tracksOfItem, withoutTwins, type LayerTrack } from "./clips.ts"
import { lookOf, type Look } from "./look.ts"

export interface Block {
  layer: Layer
  look: Varying<Look>
  /** The tracks that change its look, and so its shapes. */
  lookTracks: FigureTrack[]
  /** The tracks that play as they are on the group of all that it draws. */
  groupTracks: FigureTrack[]
  /** The tracks of a path's shape and trim. */
  pathTracks: FigureTrack[]
  /** The staggered tracks that move its words or letters. */
  textTracks: LayerTrack[]
  children: Block[]
  /** The `<svg>` of pasted markup. */
  drawing?: Figure
}

/** What the blocks of one scene are made from. */
export interface Source {
  tracks: ReadonlyMap<string, LayerTrack[]>
  fonts?: Font[]
  /** The block for the `<svg>` that a markup layer holds, unless it holds anything else. */
  pastedBlock(layer: Layer, inherited: Varying<Look>): Block | undefined
}

const INHERITED =
  /^(color|font-.*|line-height|letter-spacing|text-(align|transform)|white-space|fill.*|stroke.*)$/

export const STAGE_LOOK: Varying<Look> = constant({
  color: STAGE_TYPE.color,
  "font-family": "Inter",
  "font-size": "16px",
  "line-height": "1.3",
})

export const isPathProperty = (property: string): boolean => /^(d|path[A-Z]\w+|trim[A-Z]\w+)$/.test(property)

function isGroupProperty(property: string): boolean {
  const isChannel = Object.hasOwn(CHANNELS, property) && !isPathProperty(property)
  return isChannel || /^(along|translate|opacity|filter|visibility)$/.test(property)
}

/** What a key of `null` stands for. A shorthand takes it from its first longhand. */
function ownValue(property: string, look: Look): string | undefined {
  const [[longhand]] = expand(toCssName(property), "initial")
  const initial = /color$/.test(longhand)
    ? longhand === "background-color"
      ? "transparent"
      : look.color
    : undefined
  return look[longhand] ?? initial
}

function lookOverTime(own: Look, tracks: FigureTrack[], inherited: Varying<Look>): Varying<Look> {
  const resting = { ...inherited.at(0), ...own }
  const played = tracks.map((track) =>
    derive([playTrack(track, ownValue(track.property, resting))], (value) =>
      lookOf({ [track.property]: value }),
    ),
  )
  return derive([inherited, constant(own), ...played], (...looks): Look => Object.assign({}, ...looks))
}

function inheritedPart(look: Look): Look {
  return Object.fromEntries(Object.entries(look).filter(([name]) => INHERITED.test(name)))
}

/** A still trim is played as a track of one key, so that trims are written one way. */
function stillTrims({ style = {} }: Layer): FigureTrack[] {
  const trimmed = TRIMS.filter((name) => name in style && style[name] !== restOf(name))
  return trimmed.map((property) => ({ property, clip: 0, keyframes: [{ time: 0, value: style[property] }] }))
}

/** The layer's style with the defaults of its type, but without what the stage adds to show a mask, a gradient or a trim. */
function ownLook(layer: Layer): Look {
  const { fill, stroke, ...style } = layer.style ?? {}
  for (const name of TRIMS) delete style[name]
  const plain = layerStyle({ ...layer, style, mask: undefined, children: undefined }, false)
  const isBareMask = layer.mask && layer.type === "box" && !style.backgroundColor && !style.backgroundImage
  return lookOf({ ...plain, fill, stroke, ...(isBareMask && { backgroundColor: "#fff" }) })
}

/** A block without children. `given` are all its tracks that are not staggered. */
export function createBlock(layer: Layer, own: Look, given: FigureTrack[], inherited: Varying<Look>): Block {
  const tracks = withoutTwins(given)
  const lookTracks = tracks.filter(({ property }) => !isGroupProperty(property) && !isPathProperty(property))
  return {
    layer,
    look: lookOverTime(own, lookTracks, inherited),
    lookTracks,
    groupTracks: tracks.filter(({ property }) => isGroupProperty(property)),
    pathTracks: tracks.filter(({ property }) => isPathProperty(property)),
    textTracks: [],
    children: [],
  }
}

/** The block of `layer`. `handed` are the tracks that a stagger on its parent gives it. */
export function blockOf(
  layer: Layer,
  source: Source,
  inherited = STAGE_LOOK,
  handed: FigureTrack[] = [],
): Block {
  const tracks = source.tracks.get(layer.id) ?? []
  const own = ownLook(layer)
  const plain = [...stillTrims(layer), ...tracks.filter(({ stagger }) => !stagger), ...handed]
  const block = createBlock(layer, own, plain, inherited)
  const passedOn = block.lookTracks.filter(({ property }) => INHERITED.test(toCssName(property)))
  const inside = lookOverTime(inheritedPart(own), passedOn, inherited)
  if (layer.type === "markup") {
    const pasted = source.pastedBlock(layer, inside)
    return { ...block, children: pasted ? [pasted] : [] }
  }

  const shown = (layer.children ?? []).filter(({ hidden }) => !hidden)
  const staggered = tracks.filter(({ stagger }) => stagger)
  const textTracks = staggered.filter(({ stagger }) => stagger?.by || !shown.length)
  const childTracks = staggered.filter((track) => !textTracks.includes(track))
  const children = shown.map((child, index) =>
    blockOf(child, source, inside, tracksOfItem(childTracks, index, shown.length)),
  )
  return { ...block, textTracks, children }
}

export function allBlocks(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...allBlocks(block.children)])
}
