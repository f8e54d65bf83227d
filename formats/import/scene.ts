import type { KeyspringDocument, Layer } from "keyspring"
import { DEFAULT_STAGE, stageOf } from "../scene/layers.ts"
import type { Style } from "../scene/style.ts"

const COLORS = ["#7c8cff", "#3ddbb0", "#ffc266", "#ff6b81"]
const LARGEST_BOX = 120

function defaultLook({ type, style = {} }: Layer, size: number, color: string): Style {
  const box = { width: size, height: size }
  if (type === "text") return { fontSize: 20, fontWeight: 600 }
  if (type === "path") return { ...box, fill: "none", stroke: color, strokeWidth: 4, strokeLinecap: "round" }
  const isPainted = Object.keys(style).some((property) => /^(background|border(?!Radius))/.test(property))
  return isPainted ? box : { ...box, backgroundColor: color, borderRadius: Math.round(size / 8) }
}

/** Places `layers` in a grid that fills `width` by `height`, and gives a look to those that have none. */
function arrange(layers: Layer[], width: number, height: number, depth: number): Layer[] {
  const columns = Math.min(Math.ceil(Math.sqrt((layers.length * width) / height)), layers.length)
  const rows = Math.ceil(layers.length / columns)
  return layers.map((layer, index) => {
    const [cellWidth, cellHeight] = [width / columns, height / rows]
    const largest = layer.children ? 2 * LARGEST_BOX : LARGEST_BOX
    const size = Math.max(Math.round(Math.min(cellWidth * 0.7, cellHeight * 0.7, largest)), 1)
    const isText = layer.type === "text"
    const style = { ...defaultLook(layer, size, COLORS[depth % COLORS.length]), ...layer.style }
    const [ownWidth, ownHeight] = [style.width, style.height].map((side) =>
      typeof side === "number" ? side : size,
    )
    const left = Math.round(((index % columns) + 0.5) * cellWidth - ownWidth / 2)
    const top = Math.round((Math.floor(index / columns) + 0.5) * cellHeight - (isText ? 12 : ownHeight / 2))
    const children = layer.children && {
      children: arrange(layer.children, ownWidth || 1, ownHeight || 1, depth + 1),
    }
    return { ...layer, style: { left, top, ...style }, ...children }
  })
}

/** Elements no larger than this, such as the dots of a loader, would be lost on a whole stage. */
const TINY = 48

const isTiny = ({ style: { width, height } = {} }: Layer): boolean =>
  Number(width) <= TINY && Number(height) <= TINY

/** Gives imported animations a scene to play in: a box for each element, since code seldom says how they look. */
export function layOut(document: KeyspringDocument): KeyspringDocument {
  const { layers = [] } = document
  const shrink = layers.length < 8 && layers.every(isTiny) ? 2.5 : 1
  const [width, height] = [DEFAULT_STAGE.width / shrink, DEFAULT_STAGE.height / shrink]
  return {
    ...document,
    stage: { ...DEFAULT_STAGE, width, height },
    layers: arrange(layers, width, height, 0),
  }
}

/** The height of the row in which stand-ins wait below pasted markup. */
const STAND_IN_ROW = 80

/** Lays out the stand-ins that follow a markup layer, in a row at the foot of its stage. */
export function layOutBeside(document: KeyspringDocument): KeyspringDocument {
  const [markup, ...standIns] = document.layers!
  const { width, height } = stageOf(document)
  const lowered = arrange(standIns, width, STAND_IN_ROW, 0).map(({ style, ...layer }) => ({
    ...layer,
    style: { ...style, top: Number(style?.top) + height - STAND_IN_ROW },
  }))
  return { ...document, layers: [markup, ...lowered] }
}
